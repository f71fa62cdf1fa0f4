import {
  afterNextRender,
  ChangeDetectorRef,
  computed,
  Directive,
  ErrorHandler,
  inject,
  signal,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Subject } from 'rxjs';
import type { RxgFault } from '../shared/field';
import { ActiveOption, folded } from '../shared/options';
import { Draft } from './draft';
import { handleKey } from './handle-key';
import { type Answer, answers, type Question } from './suggesting';
import { RxgTokenOptions } from './token-options';
import type { RxgSuggestion, RxgToken, RxgTokenFocus, RxgTokenKey, RxgTokenValue } from './tokens';

/** The state of a tokenized input, and what can be done to it. A part of your own can inject it. */
@Directive()
export abstract class RxgTokenEditor<T extends RxgTokenValue<T>> extends RxgTokenOptions<T> {
  private readonly detector = inject(ChangeDetectorRef);
  private readonly questions = new Subject<Question<T> | undefined>();
  private readonly keys = computed(() => this.fields().map(({ key }) => key));
  private readonly place = signal<RxgTokenFocus<T> | undefined>(undefined);
  private readonly draft = new Draft<T>(this.value, this.keys, this.place);

  /** The token and field that have the focus, with no `offset`; `undefined` while the focus is elsewhere. */
  readonly caret = this.place.asReadonly();
  /** The tokens as they are being typed, with the new one last. */
  readonly shown = computed((): readonly RxgToken<T>[] => {
    const rows = this.draft.rows();
    const transformed = this.transformTokens()?.(rows.slice(0, -1));
    return rows.map((value, idx) => {
      const isNew = idx === rows.length - 1;
      return {
        value,
        kind: isNew ? 'new' : 'regular',
        options: transformed?.[idx]?.options,
        errors: (!isNew && this.validateToken()?.(value)) || undefined,
      };
    });
  });
  /** @internal */
  readonly answer = signal<Answer<T> | undefined>(undefined);
  /** The current suggestions, after `filterSuggestions`. Empty while they are closed. */
  readonly suggestions = computed(() => {
    const { items = [], context } = this.answer() ?? {};
    const search = (context && this.shown()[context.idx]?.value[context.key]) ?? '';
    const holds = (item: RxgSuggestion<T>) =>
      folded(item.search ?? item.label).includes(folded(search.trim()));
    return this.filterSuggestions()?.(items, search) ?? items.filter(holds);
  });
  /** @internal */
  readonly active = new ActiveOption(this.suggestions, (items) =>
    items.findIndex(({ preselected }) => preselected),
  );
  /** @internal */
  readonly listId = `${this.uid}-list`;
  /** @internal */
  readonly isOpen = computed(() => {
    const { state = 'ready', hint } = this.answer() ?? {};
    return this.suggestions().length > 0 || !!hint || state !== 'ready';
  });

  constructor() {
    super();
    const errorHandler = inject(ErrorHandler);
    this.questions.pipe(answers(), takeUntilDestroyed()).subscribe((answer) => {
      if (answer?.state === 'failed') errorHandler.handleError(answer.error);
      // What is there stays until the new answer comes, so the list does not flicker.
      this.answer.update((last) => (answer?.state === 'loading' ? { ...last, ...answer } : answer));
    });
    afterNextRender(() => this.autoFocus() && this.focus());
  }

  /** A `tokens` error with the first message that `validateToken` gives for any finished token. */
  override fault(): RxgFault | undefined {
    const validate = this.validateToken();
    const [message] = this.value().flatMap((token) =>
      Object.values<string | undefined>(validate?.(token) || {}).filter((one) => !!one),
    );
    return message ? { key: 'tokens', message } : undefined;
  }

  /** For Angular's forms: replaces the tokens, and discards what is being typed and the undo history. */
  override writeValue(value: readonly T[] | null | undefined): void {
    super.writeValue(value);
    // A form writes its first value before the fields are known.
    if (this.host.querySelector('[data-token]')) this.draft.restart(this.value());
  }

  /** Whether a field cannot be typed in: the control is not editable, or the token has it in `readOnlyFields`. */
  isLocked(idx: number, key: RxgTokenKey<T>): boolean {
    return !this.isEditable() || !!this.shown()[idx]?.options?.readOnlyFields?.includes(key);
  }

  /**
   * Sets some fields of a token in `shown`, as one undo step. `value` follows later, when the caret leaves a token.
   */
  changeToken(idx: number, fields: Partial<T>): void {
    const rows = this.draft.rows();
    this.draft.change(rows.with(idx, { ...rows[idx], ...fields }));
  }

  /**
   * Removes a token, or empties the new one. It does nothing if the control is not editable or the token is
   * `notRemovable`.
   */
  removeToken(idx: number): void {
    const [rows, caret] = [this.draft.rows(), this.caret()];
    if (!this.isEditable() || !rows[idx] || this.shown()[idx].options?.notRemovable) return;
    this.draft.change(idx === rows.length - 1 ? rows.with(idx, this.draft.blank()) : rows.toSpliced(idx, 1));
    const isElsewhere = caret && caret.idx !== idx;
    this.land(
      isElsewhere
        ? { ...caret, idx: caret.idx - +(caret.idx > idx) }
        : { idx, key: this.keys()[0], offset: 0 },
    );
  }

  /** Goes back to `defaultTokens`, and keeps those that are not removable. */
  clear(): void {
    const defaults = new Set(this.defaultTokens().map((token) => JSON.stringify(token)));
    const kept = this.shown().flatMap(({ value, options }) =>
      options?.notRemovable && !defaults.has(JSON.stringify(value)) ? value : [],
    );
    this.draft.change([...this.defaultTokens(), ...kept, this.draft.blank()]);
    this.land({ idx: Infinity, key: this.keys()[0] });
  }

  /**
   * Reverts the last change; a run of typing in one field is one change. It does nothing unless the control is
   * editable.
   */
  undo(): void {
    this.travel('undo');
  }

  /** Applies the last undone change again. Any new change discards what could be redone. */
  redo(): void {
    this.travel('redo');
  }

  /** Moves the caret, which finishes the token that it leaves. Past the last token is the new one. */
  moveTo({ idx, key, offset = -1 }: RxgTokenFocus<T>): void {
    const target = { idx: Math.min(Math.max(idx - this.leaveFor(idx), 0), this.shown().length - 1), key };
    this.settleOn(target);
    // Now, since the next key may come before the next check, and must find the field there.
    this.detector.detectChanges();
    const field = this.elementOf(target);
    const at = offset < 0 ? (field?.value.length ?? 0) : offset;
    field?.focus({ preventScroll: true });
    field?.setSelectionRange(at, at);
  }

  /** Fills in the token at the caret, or else the new one, from a suggestion, and moves the caret on. */
  pick({ value, focus }: RxgSuggestion<T>): void {
    const { idx } = this.caret() ?? { idx: this.shown().length - 1 };
    const next = this.keys()[this.keys().findLastIndex((key) => key in value) + 1] as
      RxgTokenKey<T> | undefined;
    this.changeToken(idx, value);
    this.moveTo(
      focus ? { idx, ...focus } : next ? { idx, key: next } : { idx: Infinity, key: this.keys()[0] },
    );
  }

  /** Requests suggestions for the field that has the focus, after `debounceDelay` unless `atOnce` is set. */
  ask(atOnce = false): void {
    const [caret, suggest, delays] = [this.caret(), this.suggest(), this.debounceDelay()];
    const token = caret && this.shown()[caret.idx]?.value;
    if (!token || !suggest || this.isLocked(caret.idx, caret.key)) return this.closeSuggestions();
    const { idx, key } = caret;
    const delay = atOnce ? 0 : typeof delays === 'number' ? delays : (delays[key] ?? 150);
    this.questions.next({
      context: { idx, key, value: token[key] ?? '', token, tokens: this.value() },
      suggest,
      delay,
    });
  }

  /** Hides the suggestions, and cancels a request for them that is pending. */
  closeSuggestions(): void {
    this.questions.next(undefined);
  }

  /** @internal */
  placeholderOf(idx: number, key: RxgTokenKey<T>): string {
    const [placeholder, token, field] = [this.placeholder(), this.shown()[idx], this.keys().indexOf(key)];
    if (typeof placeholder === 'function')
      return (token && placeholder(token.kind ?? 'regular', token.value, field)) ?? '';
    return (token?.kind === 'new' && field === 0 && placeholder) || '';
  }

  /** @internal */
  arrive(idx: number, key: RxgTokenKey<T>): void {
    const caret = this.caret();
    if (caret?.idx !== idx || caret.key !== key)
      this.moveTo({ idx, key, offset: this.elementOf({ idx, key })?.selectionStart ?? -1 });
  }

  /** @internal */
  type(idx: number, key: RxgTokenKey<T>, text: string, composing: boolean): void {
    const rows = this.draft.rows();
    this.draft.change(rows.with(idx, { ...rows[idx], [key]: text }), `${idx} ${key}`);
    if (!composing) this.ask();
  }

  /** @internal */
  onKey(event: KeyboardEvent, field: HTMLInputElement): void {
    handleKey<T>(this, event, field, this.stepOf(event));
  }

  /** @internal */
  elementOf({ idx, key }: RxgTokenFocus<T>): HTMLInputElement | undefined {
    return [...this.host.querySelectorAll<HTMLInputElement>(`[data-token="${idx}"]`)].find(
      ({ dataset }) => dataset['field'] === key,
    );
  }

  /** @internal */
  protected override leave(event: FocusEvent): void {
    if (this.shouldAllowBlur()?.(event) !== false) super.leave(event);
  }

  /** @internal */
  protected finish(): void {
    this.leaveFor(-1);
    this.place.set(undefined);
    this.closeSuggestions();
  }

  /** Finishes the caret's token unless it is `idx`. Returns 1 if that took out a token before `idx`. */
  private leaveFor(idx: number): number {
    const from = this.caret()?.idx;
    if (from === undefined || from === idx || !this.isEditable()) return 0;
    const went = this.draft.finish(from, this.formatToken() ?? ((token) => token));
    this.publish();
    return +(went && from < idx);
  }

  private settleOn(target: RxgTokenFocus<T>): void {
    const isFirst = !this.caret();
    this.place.set(target);
    this.closeSuggestions();
    this.ask(isFirst || this.debounceFlushStrategy() === 'focus-field');
  }

  private travel(way: 'undo' | 'redo'): void {
    const focus = this.isEditable() && this.draft.travel(way);
    if (focus !== false) this.land(focus ?? { idx: Infinity, key: this.keys()[0] });
  }

  /** After the rows have been replaced, when there is no token to finish. */
  private land(focus: RxgTokenFocus<T>): void {
    this.place.set(undefined);
    this.publish();
    if (this.hasFocus()) this.moveTo(focus);
  }

  private publish(): void {
    const tokens = this.draft.tokens();
    if (JSON.stringify(tokens) !== JSON.stringify(this.value())) this.commit(tokens);
  }
}
