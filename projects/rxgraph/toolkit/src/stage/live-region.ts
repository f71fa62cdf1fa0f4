import type { Rect } from '../geometry/shapes';
import { cssColour } from '../theme/theme-source';

const VISUALLY_HIDDEN =
  'position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap';

/** Unique in the page, even with two copies of the library in it. */
const uniqueId = () => `rxg-${Math.random().toString(36).slice(2)}`;

function set(on: Element, name: string, value: string | undefined): void {
  if (value === undefined) on.removeAttribute(name);
  else if (on.getAttribute(name) !== value) on.setAttribute(name, value);
}

/** Draws a ring along SVG path data in `element`, in place of its border, or with `undefined` removes it. */
function showOutline(element: HTMLElement, data: string | undefined): void {
  if (!data) return element.firstChild?.remove();
  const add = (parent: Element, name: string) =>
    parent.firstElementChild ??
    parent.appendChild(parent.ownerDocument.createElementNS('http://www.w3.org/2000/svg', name));
  const svg = add(element, 'svg') as SVGElement;
  svg.style.cssText = `position: absolute; left: -2px; top: -2px; overflow: visible; fill: none; stroke: ${cssColour('blockText')}; stroke-width: 2`;
  set(add(svg, 'path'), 'd', data);
}

/** What has the focus inside the canvas. */
interface ActiveDescendant {
  /** Compared by identity: a new object is announced anew. */
  readonly target: { readonly kind: string };
  readonly label: string;
  /** On screen. */
  readonly rect: Rect;
  readonly radius: number;
  /** SVG path data for a ring that is no rectangle, from the corner of `rect`. */
  readonly outline?: string;
  readonly showsRing: boolean;
}

/** Makes a canvas accessible: a name, a live region, and an active descendant that is also the focus ring. */
export class LiveRegion {
  private readonly help: HTMLElement;
  private readonly live: HTMLElement;
  private proxy: { readonly element: HTMLElement; readonly target: unknown } | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly holder: HTMLElement,
  ) {
    this.help = Object.assign(this.add('display: none'), { id: uniqueId() });
    this.live = this.add(VISUALLY_HIDDEN);
    set(this.live, 'aria-live', 'polite');
    set(this.live, 'aria-atomic', 'true');
    // The active descendant shows the focus from here on.
    root.style.outline = 'none';
    set(root, 'role', 'application');
    set(root, 'aria-describedby', this.help.id);
  }

  setLabel(name: string, help: string): void {
    set(this.root, 'aria-label', name);
    if (this.help.textContent !== help) this.help.textContent = help;
  }

  setActiveDescendant(at: ActiveDescendant | undefined): void {
    // A new element for each thing: that is what makes a screen reader read it.
    if (this.proxy?.target !== at?.target) {
      this.proxy?.element.remove();
      this.proxy = at && {
        element: Object.assign(this.add(`position: absolute; box-sizing: border-box; border: 2px solid`), {
          id: uniqueId(),
          role: 'img',
        }),
        target: at.target,
      };
      set(this.root, 'aria-activedescendant', this.proxy?.element.id);
    }
    if (!at || !this.proxy) return;
    const { element } = this.proxy;
    const [left, top, width, height, borderRadius] = [
      at.rect.x,
      at.rect.y,
      at.rect.width,
      at.rect.height,
      at.radius,
    ].map((length) => `${length}px`);
    Object.assign(element.style, {
      left,
      top,
      width,
      height,
      borderRadius,
      borderColor: at.outline ? 'transparent' : cssColour('blockText'),
      opacity: at.showsRing ? '1' : '0',
    });
    showOutline(element, at.outline);
    set(element, 'data-rxg-focus', at.target.kind);
    set(element, 'aria-label', at.label);
  }

  announce(message: string): void {
    // The same words twice would be no change, and would not be read.
    if (message) this.live.textContent = message === this.live.textContent ? `${message}\u00a0` : message;
  }

  private add(style: string): HTMLElement {
    const child = this.holder.appendChild(this.root.ownerDocument.createElement('div'));
    child.style.cssText = style;
    return child;
  }
}
