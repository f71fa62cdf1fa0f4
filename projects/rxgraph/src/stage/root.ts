import { cssColour } from '../theme/theme-source';

// `clip`, not `hidden`: the browser would scroll that to bring a focused input into view.
const STYLE = `
  position: relative; width: 100%; height: 100%; overflow: clip; isolation: isolate; outline: none;
  touch-action: none; user-select: none; -webkit-user-select: none; background: ${cssColour('background')}`;

/** Adds the element that fills a host, takes its input, and holds all that is shown. */
export function createRoot(host: HTMLElement): HTMLElement {
  const root = host.appendChild(host.ownerDocument.createElement('div'));
  root.setAttribute('data-rxg-root', '');
  root.style.cssText = STYLE;
  root.tabIndex = 0;
  return root;
}
