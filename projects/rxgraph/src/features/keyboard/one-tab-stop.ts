import { distinctUntilChanged, fromEvent, map } from 'rxjs';
import type { CoreLayer } from '../../core-api';

/**
 * Makes the graph one tab stop, however many controls its HTML blocks hold; F2 is the way into those. This
 * element follows them in the page. Tab leaves from it, and coming onto it from either side leads to the graph.
 */
export function oneTabStop(): CoreLayer {
  return {
    type: 'html',
    space: 'screen',
    zIndex: 11,
    attach: ({ graph, root, element, listen, onDetach }) => {
      // With no HTML views there is nothing to skip.
      const tabIndex$ = graph.htmlElements.count$.pipe(
        map((count) => (count ? 0 : -1)),
        distinctUntilChanged(),
      );
      onDetach(tabIndex$.subscribe((tabIndex) => (element.tabIndex = tabIndex)));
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
  };
}
