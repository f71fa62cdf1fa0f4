import { GraphError } from 'rxgraph';
import { isObject, show } from 'rxgraph/toolkit';

/** What an option must be, in words, and the test of it. */
export type OptionRule = readonly [wanted: string, test: (value: unknown) => boolean];

export const A_FLAG: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
export const A_FUNCTION: OptionRule = ['a function', (value) => typeof value === 'function'];
export const AN_AMOUNT: OptionRule = [
  'a number from 0 up',
  (value) => typeof value === 'number' && value >= 0,
];

/** Throws a `GraphError` that names the first option that is unknown or wrong. */
export function checkOptions<Options extends object>(
  caller: string,
  options: Options,
  rules: Readonly<Record<keyof Options, OptionRule>>,
): void {
  if (!isObject(options))
    throw new GraphError('invalid-argument', `${caller} got ${show(options)}. Give it options.`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name))
      throw new GraphError(
        'invalid-argument',
        `${caller} has no option ${show(name)}. Give it any of ${Object.keys(rules).join(', ')}.`,
      );
    const [wanted, test] = rules[name as keyof Options];
    if (value !== undefined && !test(value))
      throw new GraphError(
        'invalid-argument',
        `the option ${name} of ${caller} is ${show(value)}. Give it ${wanted}.`,
      );
  }
}
