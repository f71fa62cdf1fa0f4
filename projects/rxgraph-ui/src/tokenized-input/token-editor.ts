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
import type { RxgFault } from '../shared/field-state';
import { ActiveOption, normalizeForSearch } from '../shared/options';
import { handleKey } from './handle-key';
import { type SuggestionResult, loadSuggestions, type SuggestionRequest } from './load-suggestions';
import { TokenDraft } from './token-draft';
import { RxgTokenOptions } from './token-options';
import type { RxgSuggestion, RxgToken, RxgTokenFocus, RxgTokenKey, RxgTokenValue } from './tokens';

/** The state of a tokenized input, and what can be done to it. A part of your own can inject it. */
@Directive()
export abstract class RxgTokenEditor<T extends RxgTokenValue<T>> extends RxgTokenOptions<T> {
  private readonly detector = inject(ChangeDetectorRef);
  private readonly suggestionRequests = new Subject<SuggestionRequest<T> | undefined>();
  private readonly keys = computed(() => this.fields().map(({ key }) => key));
  private readonly caretState = signal<RxgTokenFocus<T> | undefined>(undefined);
  private caretIsInNewToken = false;
  private readonly draft = new TokenDraft<T>(this.current, this.keys, this.caretState);

  /** The token and field that have the focus, with no `offset`; `undefined` while the focus is elsewhere. */
  readonly caret = this.caretState.asReadonly();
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
  readonly suggestionResult = signal<SuggestionResult<T> | undefined>(undefined);
  /** The current suggestions, after `filterSuggestions`. Empty while they are closed. */
  readonly suggestions = computed(() => {
    const { items = [], context } = this.suggestionResult() ?? {};
    const search = (context && this.shown()[context.idx]?.value[context.key]) ?? '';
    const matches = (item: RxgSuggestion<T>) =>
      normalizeForSearch(item.search ?? item.label).includes(normalizeForSearch(search.trim()));
    return this.filterSuggestions()?.(items, search) ?? items.filter(matches);
  });
  /** @internal */
  readonly active = new ActiveOption(this.suggestions, (items) =>
    items.findIndex(({ preselected }) => preselected),
  );
  /** @internal */
  readonly listId = `${this.uid}-list`;
  /** @internal */
  readonly isOpen = computed(() => {
    const { state = 'ready', hint } = this.suggestionResult() ?? {};
    return this.suggestions().length > 0 || !!hint || state !== 'ready';
  });

  constructor() {
    super();
    const errorHandler = inject(ErrorHandler);
    this.suggestionRequests.pipe(loadSuggestions(), takeUntilDestroyed()).subscribe((result) => {
      if (result?.state === 'failed') errorHandler.handleError(result.error);
      // The old items stay until the new ones arrive, so the list does not flicker.
      this.suggestionResult.update((last) => (result?.state === 'loading' ? { ...last, ...result } : result));
    });
    afterNextRender(() => this.autoFocus() && this.focus());
  }

  /** A `tokens` error with the first message that `validateToken` gives for any finished token. */
  override fault(): RxgFault | undefined {
    const validate = this.validateToken();
    const [message] = this.current().flatMap((token) =>
      Object.values<string | undefined>(validate?.(token) || {}).filter((one) => !!one),
    );
    return message ? { key: 'tokens', message } : undefined;
  }

  /** For Angular's forms: replaces the tokens, and discards what is being typed and the undo history. */
  override writeValue(value: readonly T[] | null | undefined): void {
    super.writeValue(value);
    this.draft.forgetHistory();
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
    this.publishAndFocus(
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
    this.publishAndFocus({ idx: Infinity, key: this.keys()[0] });
  }

  /**
   * Reverts the last change; a run of typing in one field is one change. It does nothing unless the control is
   * editable.
   */
  undo(): void {
    this.stepHistory('undo');
  }

  /** Applies the last undone change again. Any new change discards what could be redone. */
  redo(): void {
    this.stepHistory('redo');
  }

  /** Moves the caret, which finishes the token that it leaves. Past the last token is the new one. */
  moveTo({ idx, key, offset = -1 }: RxgTokenFocus<T>): void {
    const target = {
      idx: Math.min(Math.max(idx - this.finishTokenUnlessAt(idx), 0), this.shown().length - 1),
      key,
    };
    this.setCaret(target);
    // Rendered at once, since the next key may come before change detection and needs the field to exist.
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
    this.suggestionRequests.next({
      context: { idx, key, value: token[key] ?? '', token, tokens: this.current() },
      suggest,
      delay,
    });
  }

  /** Hides the suggestions, and cancels a request for them that is pending. */
  closeSuggestions(): void {
    this.suggestionRequests.next(undefined);
  }

  /** @internal */
  placeholderOf(idx: number, key: RxgTokenKey<T>): string {
    const [placeholder, token, field] = [this.placeholder(), this.shown()[idx], this.keys().indexOf(key)];
    if (typeof placeholder === 'function')
      return (token && placeholder(token.kind ?? 'regular', token.value, field)) ?? '';
    return (token?.kind === 'new' && field === 0 && placeholder) || '';
  }

  /** @internal */
  onFieldFocus(idx: number, key: RxgTokenKey<T>): void {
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
    handleKey<T>(this, event, field, this.arrowDirection(event));
  }

  /** @internal */
  elementOf({ idx, key }: RxgTokenFocus<T>): HTMLInputElement | undefined {
    return [...this.host.querySelectorAll<HTMLInputElement>(`[data-token="${idx}"]`)].find(
      ({ dataset }) => dataset['field'] === key,
    );
  }

  /** @internal */
  protected override onFocusOut(event: FocusEvent): void {
    if (this.shouldAllowBlur()?.(event) !== false) super.onFocusOut(event);
  }

  /** @internal */
  protected discardEdit(): void {
    const [caret, tokens] = [this.caret(), this.current()];
    this.draft.restart(tokens);
    // With the focus here, a new value is most likely the app's tidied copy of the user's own edit.
    if (!this.hasFocus()) this.draft.forgetHistory();
    const leavesToken = caret && (this.caretIsInNewToken || caret.idx >= tokens.length);
    if (leavesToken) {
      this.caretState.set({ idx: tokens.length, key: this.keys()[0] });
      this.caretIsInNewToken = true;
    }
    if (this.isOpen()) this.ask(true);
    else if (!this.isEditable() || this.caret()?.idx !== caret?.idx) this.closeSuggestions();
  }

  /**
   * Fields are reused by position, so the one with the focus may now belong to another token.
   * @internal
   */
  protected override restoreFocus(): void {
    if (this.host.querySelector('[data-token][tabindex="-1"]:focus')) this.focus();
    else super.restoreFocus();
  }

  /** @internal */
  protected finishEditing(): void {
    this.finishTokenUnlessAt(-1);
    this.caretState.set(undefined);
    this.closeSuggestions();
  }

  /** Finishes the caret's token unless it is `idx`. Returns 1 if that removed a token before `idx`. */
  private finishTokenUnlessAt(idx: number): number {
    const from = this.caret()?.idx;
    if (from === undefined || from === idx || !this.isEditable()) return 0;
    const wasRemoved = this.draft.finish(from, this.formatToken() ?? ((token) => token));
    this.publish();
    return +(wasRemoved && from < idx);
  }

  private setCaret(target: RxgTokenFocus<T>): void {
    const isFirst = !this.caret();
    this.caretState.set(target);
    this.caretIsInNewToken = target.idx === this.shown().length - 1;
    this.closeSuggestions();
    this.ask(isFirst || this.debounceFlushStrategy() === 'focus-field');
  }

  private stepHistory(direction: 'undo' | 'redo'): void {
    const focus = this.isEditable() && this.draft.stepHistory(direction);
    if (focus !== false) this.publishAndFocus(focus ?? { idx: Infinity, key: this.keys()[0] });
  }

  /** For after the rows have been replaced: the old caret is dropped, so no token is finished. */
  private publishAndFocus(focus: RxgTokenFocus<T>): void {
    this.caretState.set(undefined);
    this.publish();
    if (this.hasFocus()) this.moveTo(focus);
  }

  private publish(): void {
    const tokens = this.draft.tokens();
    if (JSON.stringify(tokens) !== JSON.stringify(this.current())) this.commit(tokens);
  }
}
