import { linkedSignal, type Signal, type WritableSignal } from '@angular/core';
import type { RxgTokenFocus, RxgTokenKey, RxgTokenValue } from './tokens';

interface Moment<T> {
  readonly rows: readonly T[];
  readonly focus: RxgTokenFocus<T> | undefined;
}

const MAX_STEPS = 100;

/** The tokens as they are being typed, with the new one last, and the way back through each change. */
export class Draft<T extends RxgTokenValue<T>> {
  readonly rows: WritableSignal<readonly T[]>;

  private readonly steps = { undo: [] as Moment<T>[], redo: [] as Moment<T>[] };
  /** The field of the latest change. Typing on in it adds to that step. */
  private typingIn: string | undefined;
  private given: readonly T[] | undefined;

  constructor(
    tokens: Signal<readonly T[]>,
    private readonly keys: () => readonly RxgTokenKey<T>[],
    private readonly focus: () => RxgTokenFocus<T> | undefined,
  ) {
    this.rows = linkedSignal<readonly T[], readonly T[]>({
      source: tokens,
      computation: (source, previous) =>
        previous && source === this.given ? previous.value : [...source, this.blank()],
    });
  }

  /** The finished tokens. Handing these back as the value disturbs nothing that is being typed. */
  tokens(): readonly T[] {
    return (this.given = this.rows().slice(0, -1));
  }

  /** Drops what is being typed, and every step. */
  restart(tokens: readonly T[]): void {
    Object.assign(this.steps, { undo: [], redo: [] });
    this.typingIn = undefined;
    this.rows.set([...tokens, this.blank()]);
  }

  isBlank(token: T): boolean {
    return this.keys().every((key) => !token[key]?.trim());
  }

  blank(): T {
    return Object.fromEntries(this.keys().map((key) => [key, ''])) as T;
  }

  /** @param field Names the field, if this is typing. */
  change(rows: readonly T[], field?: string): void {
    if (!field || field !== this.typingIn)
      this.steps.undo = [...this.steps.undo.slice(-MAX_STEPS), { rows: this.rows(), focus: this.focus() }];
    this.steps.redo = [];
    this.typingIn = field;
    this.rows.set(rows);
  }

  /** Tidies a token that the caret leaves: a blank one goes, and the new one joins the rest. Returns whether it went. */
  finish(idx: number, format: (token: T) => T): boolean {
    const rows = this.rows();
    const isNew = idx === rows.length - 1;
    this.typingIn = undefined;
    if (!rows[idx] || (isNew && this.isBlank(rows[idx]))) return false;
    const goes = this.isBlank(rows[idx]);
    const tidy = goes ? rows.toSpliced(idx, 1) : rows.with(idx, format(rows[idx]));
    this.rows.set(isNew ? [...tidy, this.blank()] : tidy);
    return goes;
  }

  /** Returns where the caret was then, or `false` if there is no such step. */
  travel(way: 'undo' | 'redo'): RxgTokenFocus<T> | undefined | false {
    const moment = this.steps[way].pop();
    if (!moment) return false;
    this.steps[way === 'undo' ? 'redo' : 'undo'].push({ rows: this.rows(), focus: this.focus() });
    this.typingIn = undefined;
    this.rows.set(moment.rows);
    return moment.focus;
  }
}
