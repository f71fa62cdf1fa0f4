import { merge, type Observable, share, Subscription } from 'rxjs';
import type { Size } from '../geometry/shapes';
import type { Frames } from '../streams/frames';
import { cssColour, ThemeSource } from '../theme/theme-source';
import { fillParent } from './fill-parent';
import { pixelRatioChanges, resizesOf } from './viewport';

/** What a stage needs of the graph or timeline that it shows. */
export interface StageOwner {
  readonly frames: Frames;
  readonly settings$: Observable<{ readonly theme: 'auto' | 'light' | 'dark' }>;
  /** Takes the size of the root, and returns whether it differs from the last. */
  resize(size: Size): boolean;
}

// `clip`, not `hidden`: the browser would scroll that to bring a focused input into view.
const STYLE = `
  position: relative; width: 100%; height: 100%; overflow: clip; isolation: isolate; outline-offset: -2px;
  touch-action: none; user-select: none; -webkit-user-select: none`;

/** The element that fills a host and takes its input, kept in step with the page's size, theme and pixel ratio. */
export class StageRoot {
  readonly element: HTMLElement;
  readonly window: Window;
  readonly themes: ThemeSource;
  /** Emits when the theme, a font or the pixel ratio has changed. */
  readonly restyled$: Observable<unknown>;
  /** Whatever is added to this ends with the stage, before the element leaves the page. */
  readonly subscription = new Subscription();

  constructor(
    host: HTMLElement,
    private readonly owner: StageOwner,
  ) {
    const { subscription } = this;
    const element = (this.element = host.appendChild(host.ownerDocument.createElement('div')));
    element.setAttribute('data-rxg-root', '');
    element.style.cssText = `${STYLE}; background: ${cssColour('background')}`;
    element.tabIndex = 0;
    this.window = host.ownerDocument.defaultView as Window;
    subscription.add(fillParent(element));
    this.themes = new ThemeSource(element);
    this.restyled$ = merge(this.themes.changed$, pixelRatioChanges(this.window)).pipe(share());
    subscription.add(
      owner.settings$.subscribe(({ theme }) => (element.style.colorScheme = theme === 'auto' ? '' : theme)),
    );
    // Now rather than next frame, or the newly exposed part of the element would show empty.
    subscription.add(
      resizesOf(element).subscribe(() => this.measure() && owner.frames.run(performance.now())),
    );
  }

  /** Applies changes to size and theme that the browser has not yet announced. Returns whether the size changed. */
  measure(): boolean {
    this.themes.refresh();
    return this.owner.resize({ width: this.element.clientWidth, height: this.element.clientHeight });
  }

  destroy(): void {
    this.subscription.unsubscribe();
    this.themes.destroy();
    this.element.remove();
  }
}
