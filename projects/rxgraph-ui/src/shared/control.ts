import { _IdGenerator } from '@angular/cdk/a11y';
import { computed, Directive, ElementRef, inject, input } from '@angular/core';
import { type RxgUiWords, WORDS } from './words';

/** The base of the controls. `data-rxg-native` keeps an enclosing graph from handling their pointer events. */
@Directive({ host: { 'data-part': 'root', 'data-rxg-native': '' } })
export abstract class RxgControl {
  /** Translations for this control alone. They override those of `provideRxgUiWords`. */
  readonly translations = input<Partial<RxgUiWords>>();

  /** @internal */
  protected readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** @internal */
  readonly uid = inject(_IdGenerator).getId('rxg-');
  private readonly provided = inject(WORDS);
  /** @internal */
  readonly words = computed(() => ({ ...this.provided, ...this.translations() }));

  /**
   * The direction of an arrow key in reading order: 1 forward, -1 back, and 0 for any other key.
   * @internal
   */
  arrowDirection({ key }: KeyboardEvent): number {
    const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
    return step && this.isRightToLeft() ? -step : step;
  }

  /** @internal */
  protected isRightToLeft(): boolean {
    return this.host.ownerDocument.defaultView?.getComputedStyle?.(this.host).direction === 'rtl';
  }
}

/** Whether a key belongs to an input method. Safari sends the last one after the composition has ended. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** The value to bind to a boolean attribute: `''` sets it, and `null` removes it. */
export const flag = (on: unknown): '' | null => (on ? '' : null);
