import { descendantsOf } from 'rxgraph/toolkit';
import type { ConnectEnd, CoreLayer, CoreLayerContext, GraphCore, Id } from '../../core-api';

/** How a connection in the making stands. */
export interface DraftState {
  readonly from: ConnectEnd;
  /** The end that it has come to, whether it may end there or not. */
  readonly over: ConnectEnd | undefined;
  /** The blocks in view, unless they are too many to mark. */
  readonly blockIds: readonly Id[];
  accepts(end: ConnectEnd): boolean;
}

const listeners = /* @__PURE__ */ new WeakMap<GraphCore, (state: DraftState) => void>();

/** Has the page's elements show this state, until the next one or the end of the gesture. */
export function publishDraft(graph: GraphCore, state: DraftState): void {
  listeners.get(graph)?.(state);
}

const sameEnd = (a: ConnectEnd, b: ConnectEnd | undefined) =>
  a.blockId === b?.blockId && a.anchorId === b?.anchorId;

/** The elements that stand for the ends on a block: those of its anchors, or its own if it has none. */
function endElementsOf(graph: GraphCore, blockId: Id): [Element, ConnectEnd][] {
  const [view, anchors] = [graph.htmlElements.get('blocks', blockId), graph.blocks.get(blockId)?.anchors];
  if (!view) return [];
  if (!anchors?.length) return [[view, { blockId }]];
  return descendantsOf(view).flatMap((element): [Element, ConnectEnd][] => {
    const name = element.getAttribute('data-rxg-anchor');
    const anchor = name !== null && anchors.find(({ id }) => String(id) === name);
    return anchor ? [[element, { blockId, anchorId: anchor.id }]] : [];
  });
}

function markElements({ graph, root, onDetach }: CoreLayerContext): void {
  let marked = new Set<Element>();
  const write = (element: Element, name: string, value: string | undefined) => {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  };
  const show = (state?: DraftState) => {
    const verdictOn = (end: ConnectEnd) => (state?.accepts(end) ? 'valid' : 'refused');
    const ends = new Map(state?.blockIds.flatMap((id) => endElementsOf(graph, id)));
    for (const element of new Set([...marked, ...ends.keys()])) {
      const end = ends.get(element);
      write(element, 'data-rxg-connect', end && (sameEnd(end, state?.from) ? 'from' : verdictOn(end)));
      write(element, 'data-rxg-connect-over', end && sameEnd(end, state?.over) ? '' : undefined);
    }
    marked = new Set(ends.keys());
    write(root, 'data-rxg-connecting', state && (state.over ? verdictOn(state.over) : ''));
  };
  listeners.set(graph, show);
  onDetach(graph.gesturing$.subscribe((gesturing) => gesturing || show()));
  onDetach(() => {
    listeners.delete(graph);
    show();
  });
}

/** A layer that puts the state of a connection in the making on the elements of the graph and its anchors, for CSS. */
export function draftAttributes(): CoreLayer {
  return { type: 'behavior', attach: markElements };
}
