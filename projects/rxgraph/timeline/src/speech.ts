import { cssColour, inflate, LiveRegion } from 'rxgraph/toolkit';
import type { Runtime } from './runtime';
import { describeFocus, focusRect } from './view/focus';

/** The timeline as a screen reader meets it. Returns what keeps that up to date, for each frame. */
export function speak(
  root: HTMLElement,
  runtime: Runtime,
): { readonly say: (saying: string) => void; readonly update: () => void } {
  const holder = root.appendChild(root.ownerDocument.createElement('div'));
  holder.style.cssText = 'position: absolute; inset: 0; pointer-events: none';
  const liveRegion = new LiveRegion(root, holder);
  return {
    say: (saying) => liveRegion.announce(saying),
    update: () => {
      const [target, rect, label] = [runtime.focused$.value, focusRect(runtime), describeFocus(runtime)];
      const hasKeys = root.matches(':focus-visible');
      liveRegion.setLabel(runtime.words.timeline, runtime.words.help);
      liveRegion.setActiveDescendant(
        target && rect && label !== undefined
          ? { target, rect: inflate(rect, 3), label, ringed: hasKeys, radius: 6 }
          : undefined,
      );
      holder.style.boxShadow = hasKeys && !rect ? `inset 0 0 0 2px ${cssColour('accent')}` : '';
    },
  };
}
