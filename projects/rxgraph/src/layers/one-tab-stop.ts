import { fromEvent, merge } from 'rxjs';
import type { Scene } from '../scene/scene';
import type { HtmlLayerOf } from './layer';

/**
 * Makes the graph one tab stop, however many controls its HTML blocks hold; F2 is the way into those. This
 * element follows them in the page. Tab leaves from it, and coming onto it from either side leads to the graph.
 */
export function oneTabStop({ view: { htmlElements } }: Scene): HtmlLayerOf<unknown> {
  return {
    type: 'html',
    space: 'screen',
    zIndex: 11,
    attach: ({ root, element, listen, onDetach, invalidate }) => {
      onDetach(merge(...Object.values(htmlElements).map(({ changed$ }) => changed$)).subscribe(invalidate));
      let leaving = false;
      onDetach(
        fromEvent(element, 'focus').subscribe(() => {
          if (!leaving) root.focus({ preventScroll: true });
        }),
      );
      listen('keydown').subscribe(({ key, shiftKey, target }) => {
        if (key !== 'Tab' || shiftKey || target !== root || element.tabIndex < 0) return;
        leaving = true;
        element.focus({ preventScroll: true });
        leaving = false;
      });
    },
    update: ({ element }) => {
      // With no HTML views there is nothing to skip.
      const wanted = Object.values(htmlElements).some(({ size }) => size) ? 0 : -1;
      if (element.tabIndex !== wanted) element.tabIndex = wanted;
    },
  };
}
