import { GraphError, type Id } from 'rxgraph';
import type { Direction } from 'rxgraph/layout';
import { isId, isObject } from 'rxgraph/toolkit';
import { A_FLAG, AN_AMOUNT, checkOptions } from '../check-options';
import { LINEAGE_RULES, type LineageOptions } from '../lineage/options';
import { DEFAULT_WORDS, type IsolationWords } from './words';

/** What to isolate, and how to show it. With `around` alone, it goes one step each way. */
export interface IsolateOptions<B = unknown> extends Partial<LineageOptions<B>> {
  /** In place of `around`: shows the paths from one of these two blocks to the other. */
  readonly between?: readonly [Id, Id];
  /** The most blocks to show at first, the nearest ones, and to add on each `expand`. 1,000 by default. */
  readonly limit?: number;
  /** The way that connections run. By default it is the way that nearly all of them run now, or else `right`. */
  readonly direction?: Direction;
  /** The length of the glide in milliseconds; 400 by default. There is none with reduced motion, or with no element. */
  readonly duration?: number;
  /** Whether the camera goes to what is shown, and back at the end. `true` by default. */
  readonly moveCamera?: boolean;
  /** Translations of what is said to screen readers and on the buttons. */
  readonly words?: Partial<IsolationWords>;
}

export function checkIsolateOptions(options: IsolateOptions): void {
  checkOptions('isolate', options, {
    ...LINEAGE_RULES,
    between: [
      'the ids of two blocks',
      (value) => Array.isArray(value) && value.length === 2 && value.every(isId),
    ],
    limit: [
      'a whole number from 1 up',
      (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
    ],
    direction: [
      'right, down, left or up',
      (value) => ['right', 'down', 'left', 'up'].includes(value as string),
    ],
    duration: AN_AMOUNT,
    moveCamera: A_FLAG,
    words: [
      `an object with any of ${Object.keys(DEFAULT_WORDS).join(', ')}`,
      (value) =>
        isObject(value) &&
        Object.entries(value).every(
          ([name, word]) => typeof word === typeof DEFAULT_WORDS[name as keyof IsolationWords],
        ),
    ],
  });
  if (!options.around === !options.between)
    throw new GraphError(
      'invalid-argument',
      'isolate needs to know what to show. Give it either around or between.',
    );
}
