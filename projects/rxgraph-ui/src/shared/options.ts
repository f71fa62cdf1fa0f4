import { computed, linkedSignal, type Signal, type TemplateRef, type WritableSignal } from '@angular/core';

/** A row of a list. */
export interface RxgOption {
  /** The text of the row, which is also what typed text is matched against. */
  readonly label: string;
  /** A caption at the end of the row. */
  readonly meta?: string;
  /** Goes before the label. It gets the option as `let-option`. */
  readonly icon?: TemplateRef<{ readonly $implicit: never }>;
  /** The row shows but cannot be picked, and the arrow keys skip it. */
  readonly disabled?: boolean;
}

const PAGE = 7;

/** Lower case with no accents, for matching what is typed. */
export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();
}

/** Which row of a list the keys are on. */
export class ActiveOption<Option extends RxgOption> {
  /** -1 for none. */
  readonly index: WritableSignal<number>;
  readonly option: Signal<Option | undefined> = computed(() => this.options()[this.index()]);

  /** @param first Where to start each time that the options change. It is told which option the keys were on. */
  constructor(
    private readonly options: () => readonly Option[],
    first: (options: readonly Option[], former: Option | undefined) => number = () => -1,
  ) {
    this.index = linkedSignal<readonly Option[], number>({
      source: options,
      computation: (now, before) => first(now, before?.source[before.value]),
    });
  }

  /** Returns whether the key is one that moves. Home and End are left to a text field, unless `ends`. */
  move(key: string, ends = false): boolean {
    const options = this.options();
    const [at, last] = [this.index(), options.length - 1];
    const moves: Record<string, readonly [to: number, direction: number] | false> = {
      ArrowDown: [at === last ? 0 : at + 1, 1],
      ArrowUp: [at <= 0 ? last : at - 1, -1],
      PageDown: [Math.min(at + PAGE, last), 1],
      PageUp: [Math.max(at - PAGE, 0), -1],
      Home: ends && [0, 1],
      End: ends && [last, -1],
    };
    const move = Object.hasOwn(moves, key) && moves[key];
    if (!move) return false;
    for (let tried = 0; tried <= last; tried++) {
      const index = (move[0] + move[1] * tried + options.length) % options.length;
      if (options[index].disabled) continue;
      this.index.set(index);
      break;
    }
    return true;
  }

  /** For `aria-activedescendant`. */
  idIn(listId: string): string | null {
    return this.option() ? `${listId}-${this.index()}` : null;
  }
}
