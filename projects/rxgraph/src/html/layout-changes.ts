import { descendantsOf, pathUpTo } from 'rxgraph/toolkit';
import { fromEvent, merge, Observable } from 'rxjs';

const MOVING_EVENTS = ['scroll', 'load', 'transitionend', 'animationend'];

/** The elements in a view that are marked as anchors. */
export function anchorElementsIn(view: HTMLElement): Element[] {
  return descendantsOf(view).filter((element) => element.hasAttribute('data-rxg-anchor'));
}

/**
 * Emits when a view is resized and, with `followsAnchors`, when its anchors may have moved inside it. The browser does not
 * report a move, so this reports its causes: a change to the DOM, a neighbour that is resized, a scroll or a transition.
 */
export function layoutChanges(view: HTMLElement, followsAnchors: boolean): Observable<void> {
  return new Observable((subscriber) => {
    const resizes = new ResizeObserver(() => subscriber.next());
    resizes.observe(view);
    subscriber.add(() => resizes.disconnect());
    if (!followsAnchors) return;

    const known = new WeakSet<Node>([view]);
    const isNew = (node: Node) => !known.has(node) && known.add(node);
    const watchTree = (tree: Node) => {
      mutations.observe(tree, { subtree: true, childList: true, attributes: true, characterData: true });
      const events$ = merge(...MOVING_EVENTS.map((type) => fromEvent(tree, type, { capture: true })));
      subscriber.add(events$.subscribe(() => subscriber.next()));
    };
    const watchContent = () => {
      for (const { shadowRoot } of descendantsOf(view))
        if (shadowRoot && isNew(shadowRoot)) watchTree(shadowRoot);
      const parents = anchorElementsIn(view).flatMap((anchorElement) =>
        pathUpTo(view, anchorElement)?.map(({ parentNode }) => parentNode),
      );
      for (const parent of new Set(parents))
        for (const child of parent?.children ?? []) if (isNew(child)) resizes.observe(child);
    };
    const mutations = new MutationObserver((records) => {
      // The view's own style is where the graph puts it.
      if (records.every(({ target, attributeName }) => target === view && attributeName === 'style')) return;
      if (records.some(({ type }) => type === 'childList')) watchContent();
      subscriber.next();
    });
    subscriber.add(() => mutations.disconnect());
    watchTree(view);
    watchContent();
  });
}
