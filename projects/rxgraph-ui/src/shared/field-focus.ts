import { computed, Directive, signal, untracked } from '@angular/core';
import { type RxgFieldIds, RxgFieldOptions } from './field-options';

/** Treats the parts of a control as one place for the focus. */
@Directive({
  host: {
    '(focusin)': 'onFocusIn($event)',
    '(focusout)': 'onFocusOut($event)',
    '(keydown)': 'stopClaimedKey($event)',
  },
})
export abstract class RxgFieldFocus<Ids extends RxgFieldIds> extends RxgFieldOptions<Ids> {
  private claimedKey: KeyboardEvent | undefined;

  /**
   * `undefined` until the control has had the focus.
   * @internal
   */
  protected lastFocused: Element | undefined;
  /** @internal */
  readonly hasFocus = signal(false);
  /** @internal */
  readonly focusTargetId = computed(() => this.ids()?.input ?? this.inputId());

  /** Focuses the control's text field or button, without scrolling the page. */
  focus(): void {
    this.focusTarget()?.focus({ preventScroll: true });
  }

  /**
   * For a press in the control's box.
   * @internal
   */
  focusOnPress(_event: MouseEvent): void {
    this.focus();
  }

  /** @internal */
  focusTarget(): HTMLElement | null {
    return this.host.querySelector(`[id=${JSON.stringify(this.focusTargetId())}]`);
  }

  /**
   * Keeps a key from what is round the control. A CDK dialog closes on an Escape even if its default is prevented.
   * @internal
   */
  claimKey(event: KeyboardEvent): void {
    this.claimedKey = event;
  }

  /**
   * The key is stopped here, and not at its target, so that the app's listeners on the control still hear it.
   * @internal
   */
  protected stopClaimedKey(event: KeyboardEvent): void {
    if (event === this.claimedKey) event.stopPropagation();
  }

  /** @internal */
  protected abstract onFocusLeft(): void;

  /** @internal */
  protected onFocusIn({ target }: FocusEvent): void {
    this.lastFocused = target as Element;
    if (!this.hasFocus()) this.focused.emit();
    untracked(() => this.hasFocus.set(true));
  }

  /** @internal */
  protected onFocusOut({ relatedTarget, target }: FocusEvent): void {
    if (this.host.contains(relatedTarget as Node | null)) return;
    // Deferred: a focused element that change detection removes fires `focusout` before another is focused.
    queueMicrotask(() => {
      if (!(target as Element).isConnected || this.host.matches(':focus-within')) return;
      if ((target as Element).matches(':disabled')) this.loseFocus();
      else this.leave();
    });
  }

  /**
   * For a control that has been disabled: not every browser fires `focusout` then.
   * @internal
   */
  protected loseFocus(): void {
    if (this.hasFocus()) this.leave();
  }

  /**
   * Takes the focus back if the part that had it has been removed.
   * @internal
   */
  protected restoreFocus(): void {
    const { activeElement, body } = this.host.ownerDocument;
    if (!this.hasFocus() || this.lastFocused?.isConnected) return;
    if (activeElement === body) this.focus();
    else this.leave();
  }

  private leave(): void {
    this.hasFocus.set(false);
    this.onFocusLeft();
    this.blurred.emit();
  }
}
