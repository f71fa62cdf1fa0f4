import { linkedSignal, type Signal, type WritableSignal } from '@angular/core';
import type { RxgTokenFocus, RxgTokenKey, RxgTokenValue } from './tokens';

interface Snapshot<T> {
  readonly rows: readonly T[];
  readonly focus: RxgTokenFocus<T> | undefined;
}

const MAX_STEPS = 100;

/** The tokens as they are being typed, with the new one last, and their undo history. */
export class TokenDraft<T extends RxgTokenValue<T>> {
  readonly rows: WritableSignal<readonly T[]>;

  private readonly steps = { undo: [] as Snapshot<T>[], redo: [] as Snapshot<T>[] };
  /** The field of the latest change. Typing on in it adds to that step. */
  private lastTypedField: string | undefined;
  private lastEmitted: readonly T[] | undefined;

  constructor(
    tokens: Signal<readonly T[]>,
    private readonly keys: () => readonly RxgTokenKey<T>[],
    private readonly focus: () => RxgTokenFocus<T> | undefined,
  ) {
    this.rows = linkedSignal<readonly T[], readonly T[]>({
      source: tokens,
      computation: (source, previous) =>
        previous && source === this.lastEmitted ? previous.value : [...source, this.blank()],
    });
  }

  /** The finished tokens. Setting this array as the value does not reset what is being typed. */
  tokens(): readonly T[] {
    return (this.lastEmitted = this.rows().slice(0, -1));
  }

  forgetHistory(): void {
    Object.assign(this.steps, { undo: [], redo: [] });
  }

  /** Drops what is being typed. */
  restart(tokens: readonly T[]): void {
    this.lastTypedField = undefined;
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
    if (!field || field !== this.lastTypedField)
      this.steps.undo = [...this.steps.undo.slice(-MAX_STEPS), { rows: this.rows(), focus: this.focus() }];
    this.steps.redo = [];
    this.lastTypedField = field;
    this.rows.set(rows);
  }

  /** Formats a token that the caret leaves, or removes it if it is blank. Returns whether it was removed. */
  finish(idx: number, format: (token: T) => T): boolean {
    const rows = this.rows();
    const isNew = idx === rows.length - 1;
    this.lastTypedField = undefined;
    if (!rows[idx] || (isNew && this.isBlank(rows[idx]))) return false;
    const isRemoved = this.isBlank(rows[idx]);
    const finished = isRemoved ? rows.toSpliced(idx, 1) : rows.with(idx, format(rows[idx]));
    this.rows.set(isNew ? [...finished, this.blank()] : finished);
    return isRemoved;
  }

  /** Undoes or redoes one step. Returns the caret saved with it, or `false` if there is no such step. */
  stepHistory(direction: 'undo' | 'redo'): RxgTokenFocus<T> | undefined | false {
    const snapshot = this.steps[direction].pop();
    if (!snapshot) return false;
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push({ rows: this.rows(), focus: this.focus() });
    this.lastTypedField = undefined;
    this.rows.set(snapshot.rows);
    return snapshot.focus;
  }
}
