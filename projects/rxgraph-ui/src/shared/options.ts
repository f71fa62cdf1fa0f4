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

const PAGE_SIZE = 7;

/** Lower case with no accents, for matching what is typed. */
export function normalizeForSearch(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();
}

/** The highlighted row of a list, which the arrow keys move. */
export class ActiveOption<Option extends RxgOption> {
  /** -1 for none. */
  readonly index: WritableSignal<number>;
  readonly option: Signal<Option | undefined> = computed(() => this.options()[this.index()]);

  /** @param first Where to start each time that the options change. It is given the option that was highlighted. */
  constructor(
    private readonly options: () => readonly Option[],
    first: (options: readonly Option[], previous: Option | undefined) => number = () => -1,
  ) {
    this.index = linkedSignal<readonly Option[], number>({
      source: options,
      computation: (now, before) => first(now, before?.source[before.value]),
    });
  }

  /** Returns whether the key is one that moves. Home and End are left to a text field, unless `withHomeAndEnd`. */
  move(key: string, withHomeAndEnd = false): boolean {
    const options = this.options();
    const [at, last] = [this.index(), options.length - 1];
    const moves: Record<string, readonly [to: number, direction: number] | false> = {
      ArrowDown: [at === last ? 0 : at + 1, 1],
      ArrowUp: [at <= 0 ? last : at - 1, -1],
      PageDown: [Math.min(at + PAGE_SIZE, last), 1],
      PageUp: [Math.max(at - PAGE_SIZE, 0), -1],
      Home: withHomeAndEnd && [0, 1],
      End: withHomeAndEnd && [last, -1],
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
