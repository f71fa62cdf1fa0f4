import { cssColour, inflate, LiveRegion } from 'rxgraph/toolkit';
import type { Runtime } from '../runtime';
import { describeFocus, focusRect } from './focus';

/** Adds the live region and the focus ring. Call `update` after each paint. */
export function createAccessibility(
  root: HTMLElement,
  runtime: Runtime,
): { readonly announce: (message: string) => void; readonly update: () => void } {
  const overlay = root.appendChild(root.ownerDocument.createElement('div'));
  overlay.style.cssText = 'position: absolute; inset: 0; pointer-events: none';
  const liveRegion = new LiveRegion(root, overlay);
  return {
    announce: (message) => liveRegion.announce(message),
    update: () => {
      const [target, rect, label] = [runtime.focused$.value, focusRect(runtime), describeFocus(runtime)];
      const isFocusVisible = root.matches(':focus-visible');
      liveRegion.setLabel(runtime.words.timeline, runtime.words.help);
      liveRegion.setActiveDescendant(
        target && rect && label !== undefined
          ? { target, rect: inflate(rect, 3), label, showsRing: isFocusVisible, radius: 6 }
          : undefined,
      );
      overlay.style.boxShadow = isFocusVisible && !rect ? `inset 0 0 0 2px ${cssColour('accent')}` : '';
    },
  };
}
