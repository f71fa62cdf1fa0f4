import { clamp, cssColour, isComposing } from 'rxgraph/toolkit';
import type { Rect } from '../../core-api';
import type { NamePlace } from './name-place';

/** What a field starts with, and whom it tells when the user has finished. */
export interface NameFieldOptions {
  readonly text: string;
  /** Its accessible name. */
  readonly label: string;
  /** Whether Shift+Enter breaks the line. */
  readonly multiline: boolean;
  /** `text` is `undefined` if the user cancelled or changed nothing. */
  readonly onEnd: (text: string | undefined) => void;
}

/** The text field in which one name is edited. Enter, Tab or leaving it keeps the text, and Escape drops it. */
export class NameField {
  private readonly element: HTMLTextAreaElement;
  /** As the element gives it back, which is with other line breaks than a name may have. */
  private readonly initial: string;
  private readonly listeners = new AbortController();

  constructor(
    parent: HTMLElement,
    private readonly options: NameFieldOptions,
  ) {
    const element = (this.element = parent.appendChild(parent.ownerDocument.createElement('textarea')));
    Object.assign(element, { value: options.text, rows: 1, dir: 'auto', enterKeyHint: 'done' });
    element.setAttribute('aria-label', options.label);
    element.setAttribute('data-rxg-rename', '');
    element.style.cssText = `
      position: absolute; box-sizing: border-box; margin: 0; padding: 3px 6px; border: 0; border-radius: 5px;
      font: inherit; line-height: 1.25; resize: none; scrollbar-width: none;
      pointer-events: auto; user-select: text; -webkit-user-select: text;
      background: ${cssColour('blockFill')}; color: ${cssColour('blockText')}; outline: 2px solid ${cssColour('accent')}`;
    this.initial = element.value;

    const { signal } = this.listeners;
    element.addEventListener('keydown', (event) => this.handleKey(event), { signal });
    // A field that is still the active one has only lost the window, as when the user goes to copy something.
    element.addEventListener('blur', () => this.isActive || this.end(true), { signal });
  }

  /** Whether it has the focus within its page. */
  get isActive(): boolean {
    return (this.element.getRootNode() as Document | ShadowRoot).activeElement === this.element;
  }

  /** Takes the focus, with all of the text selected. */
  focus(): void {
    this.element.focus({ preventScroll: true });
    this.element.select();
  }

  /** Moves it, makes it as high as its text, and keeps it inside `area`. */
  place({ left, width, middle, fontSize, align }: NamePlace, area: Rect): void {
    const { element } = this;
    const { style } = element;
    Object.assign(style, {
      left: `${left}px`,
      width: `${width}px`,
      height: '0',
      fontSize: `${fontSize}px`,
      textAlign: align,
    });
    const height = Math.min(element.scrollHeight, area.height);
    style.height = `${height}px`;
    style.top = `${clamp(middle - height / 2, area.y, area.y + area.height - height)}px`;
  }

  remove(): void {
    this.listeners.abort();
    this.element.remove();
  }

  /** Reports the outcome, once. */
  end(keeps: boolean): void {
    const { value } = this.element;
    if (this.listeners.signal.aborted) return;
    this.listeners.abort();
    this.options.onEnd(keeps && value !== this.initial ? value.trim() : undefined);
  }

  private handleKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const breaksLine = key === 'Enter' && shiftKey && this.options.multiline;
    if (isComposing(event) || breaksLine || !['Enter', 'Tab', 'Escape'].includes(key)) return;
    // The key is used up, or it would also select, deselect or close a dialog round the graph.
    event.preventDefault();
    event.stopPropagation();
    this.end(key !== 'Escape');
  }
}
