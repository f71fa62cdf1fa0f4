import type { Graph, Id, Layer } from 'rxgraph';
import type { Timeline } from 'rxgraph/timeline';
import { isolatorOf } from '../explore/isolator';

/**
 * Gives a graph and a timeline one selection, one hover and one highlight. The graph owns the selection and the highlight.
 * The `meta` of an event is the id of its block, and `eventsOf` goes the other way.
 */
export function linkViews(
  graph: Graph,
  timeline: Timeline<string>,
  eventsOf: (blockIds: ReadonlySet<Id>) => Id[],
): void {
  const blockOf = (eventId: Id) => timeline.events.get(eventId)?.meta as string;
  let mirroring = false;
  graph.selection.blocks.ids$.subscribe((ids) => {
    mirroring = true;
    timeline.selection.events.select(eventsOf(ids));
    mirroring = false;
  });
  graph
    .on('click')
    .subscribe(({ detail: { target } }) => target?.kind === 'block' && timeline.reveal(target.id));
  timeline.on('selection-change').subscribe(({ detail, cancelable, preventDefault }) => {
    if (mirroring || !cancelable) return;
    // Select in the graph instead. That is mirrored back here, with every event of each block.
    preventDefault();
    const blockIds = [...new Set(Array.from(detail.ids, blockOf))];
    isolatorOf(graph).reveal(blockIds);
    graph.selection.select({ blocks: blockIds });
    if (blockIds.length === 1) graph.focus.set({ kind: 'block', id: blockIds[0] });
  });

  graph.highlight.lit$.subscribe((lit) => timeline.highlight(lit && eventsOf(lit.blocks)));
  graph
    .on('enter')
    .subscribe(({ detail: { target } }) =>
      timeline.setHovered(target.kind === 'block' ? target.id : undefined),
    );
  graph.on('leave').subscribe(() => timeline.setHovered(undefined));
  graph.addLayer(hoverRing(timeline));
}

/** Outlines the block whose event is hovered. */
function hoverRing(timeline: Timeline<string>): Layer {
  let hovered: Id | undefined;
  return {
    type: 'html',
    space: 'screen',
    attach: ({ element, invalidate, onDetach }) => {
      element.appendChild(document.createElement('div')).className = 'hover-ring';
      const hover = (id: Id | undefined) => ((hovered = id), invalidate());
      onDetach(
        timeline.on('hover').subscribe(({ detail }) => hover(timeline.events.get(detail.target.id)?.meta)),
      );
      onDetach(timeline.on('leave').subscribe(() => hover(undefined)));
    },
    update: ({ element, graph: { geometry, camera } }) => {
      const ring = element.firstElementChild as HTMLElement;
      const block = hovered === undefined ? undefined : geometry.boundsOf('blocks', hovered);
      ring.hidden = !block;
      if (!block) return;
      const [{ x, y }, { scale }] = [camera.toScreen(block), camera.state];
      Object.assign(ring.style, {
        translate: `${x}px ${y}px`,
        width: `${block.width * scale}px`,
        height: `${block.height * scale}px`,
      });
    },
  };
}
