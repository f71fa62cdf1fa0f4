import { descendantsOf } from 'rxgraph/toolkit';
import { Observable } from 'rxjs';

const CHANGING_EVENTS = ['input', 'scroll', 'load', 'error'];
const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };

/** Emits when what a view shows may have changed: its DOM, what is typed or scrolled in it, or an image. */
export function viewChanges(view: HTMLElement): Observable<void> {
  return new Observable((subscriber) => {
    const emit = () => subscriber.next();
    const trees = new Set<Node>();
    const watchTrees = () => {
      for (const tree of [view, ...descendantsOf(view).flatMap(({ shadowRoot }) => shadowRoot ?? [])]) {
        if (trees.has(tree)) continue;
        trees.add(tree);
        mutations.observe(tree, EVERYTHING);
        for (const type of CHANGING_EVENTS) tree.addEventListener(type, emit, true);
      }
    };
    const mutations = new MutationObserver((records) => {
      if (records.some(({ type }) => type === 'childList')) watchTrees();
      // The view's own attributes are the graph's doing.
      if (records.some(({ target, type }) => target !== view || type !== 'attributes')) emit();
    });
    watchTrees();
    return () => {
      mutations.disconnect();
      for (const tree of trees)
        for (const type of CHANGING_EVENTS) tree.removeEventListener(type, emit, true);
    };
  });
}

/** The state of a view's controls, which a script can change with no event and no mutation. */
export function controlStateOf(view: HTMLElement): string {
  const controls = view.querySelectorAll<HTMLInputElement>('input, textarea, select');
  return Array.from(controls, ({ value, checked }) => `${value} ${checked}`).join();
}

/** Whether a view has yet to get its content: it says that it is busy, or has an image that may resize it. */
export function isLoading(view: HTMLElement): boolean {
  const isUnsized = (image: HTMLImageElement) => !image.complete && !(image.width && image.height);
  return !!view.querySelector('[aria-busy=true]') || [...view.querySelectorAll('img')].some(isUnsized);
}

/** Skips to the end of each transition and animation that has one, so that a card that fades in is read as it will be. */
export function finishAnimations(element: HTMLElement): void {
  for (const animation of element.getAnimations({ subtree: true }))
    if (animation.playbackRate && Number.isFinite(animation.effect?.getComputedTiming().endTime))
      animation.finish();
}
