import type { CameraState, CoreLayer, CoreLayerContext, Point } from 'rxgraph';
import { positionIn } from 'rxgraph/toolkit';
import { filter, fromEvent, map, merge, type Observable } from 'rxjs';
import { PeerView } from './peer-view';
import type { Presence } from './presence';

/** Shows the others over the graph, at every level. */
export function presenceLayer(presences$: Observable<readonly Presence[]>): CoreLayer {
  let presences: readonly Presence[] = [];
  let camera: CameraState | undefined;
  const views = new Map<number, PeerView>();
  return {
    type: 'html',
    space: 'screen',
    // Over blocks and handles, and under the widgets.
    zIndex: 16,
    attach({ graph, invalidate, onDetach }) {
      onDetach(graph.display.changed$.subscribe(() => presences.length && invalidate()));
      onDetach(presences$.subscribe((latest) => ((presences = latest), invalidate())));
      return () => views.clear();
    },
    update({ graph, element }) {
      const isStill = camera === (camera = graph.camera.state);
      for (const [id, view] of views)
        if (!presences.some((one) => one.id === id) && views.delete(id)) view.remove();
      for (const [i, presence] of presences.entries()) {
        const view = views.get(presence.id) ?? new PeerView(element, presence.id);
        views.set(presence.id, view);
        // Among a subset's own places, a point of the document's world would point at the wrong thing.
        const { id, name, color, selection } = presence;
        view.update(
          graph,
          graph.display.subset ? { id, name, color, selection } : presence,
          isStill,
          presences.slice(0, i),
        );
      }
    },
  };
}

/** Where the pointer is in the graph's element, and `undefined` when it leaves or a finger lifts. */
export function pointerIn({ root }: CoreLayerContext): Observable<Point | undefined> {
  // On the way down, since a gesture or a block's own control may stop the event.
  const on = (type: string) => fromEvent<PointerEvent>(root, type, { capture: true, passive: true });
  return merge(
    merge(on('pointermove'), on('pointerdown')).pipe(map((event) => positionIn(root, event))),
    on('pointerleave').pipe(
      filter(({ target }) => target === root),
      map(() => undefined),
    ),
  );
}
