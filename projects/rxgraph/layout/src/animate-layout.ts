import type { Block, GraphCore, Patch, Places, Rect } from 'rxgraph';
import {
  animationFrames,
  defer,
  ignoreElements,
  type Observable,
  takeUntil,
  takeWhile,
  tap,
  timer,
} from 'rxjs';

/** Shows the graph gliding to where a patch would put it. It edits nothing, and shows the document again when it ends. */
export function animateLayout(graph: GraphCore, patch: Patch, duration: number): Observable<never> {
  return defer(() => {
    const placesAt = placesTowards(graph, patch);
    const shown = graph.showAt(placesAt(0));
    const end = () => shown.end();
    return animationFrames().pipe(
      takeWhile(({ elapsed }) => elapsed < duration),
      // A hidden tab gets no frames.
      takeUntil(timer(duration + 250)),
      tap({
        next: ({ elapsed }) => shown.update(placesAt((1 - Math.cos((Math.PI * elapsed) / duration)) / 2)),
        // Not `finalize`, which would come after the patch has been applied.
        complete: end,
        error: end,
        unsubscribe: end,
      }),
      ignoreElements(),
    );
  });
}

/** The places at each fraction of the way from the document to a patch. */
function placesTowards(graph: GraphCore, patch: Patch): (progress: number) => Places {
  const blocks = (patch.blocks?.update ?? []).map((to) => [graph.blocks.get(to.id) as Block, to] as const);
  const groups = (patch.groups?.update ?? []).flatMap(({ id, rect: to }) => {
    const from = graph.groups.get(id)?.rect;
    return from && to ? { id, from, to } : [];
  });
  // Waypoints would be in the wrong place while the blocks are moving.
  const connections = (patch.connections?.update ?? []).map(({ id }) => ({ id, points: undefined }));
  return (progress) => {
    const between = (from: Rect, to: Partial<Rect>, field: keyof Rect) =>
      from[field] + ((to[field] ?? from[field]) - from[field]) * progress;
    return {
      blocks: blocks.map(([from, to]) => ({
        id: from.id,
        x: between(from, to, 'x'),
        y: between(from, to, 'y'),
      })),
      groups: groups.map(({ id, from, to }) => {
        const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map((field) =>
          between(from, to, field),
        );
        return { id, rect: { x, y, width, height } };
      }),
      connections,
    };
  };
}
