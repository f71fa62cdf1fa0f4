import type { GraphCore, PlacesHandle } from 'rxgraph';
import { finalize, type Observable, type Subscription } from 'rxjs';
import type { Presence } from './presence';

/** Shows what others are dragging where they have it. The document hears of it on their drop. */
export function showDrags(graph: GraphCore, presences$: Observable<readonly Presence[]>): Subscription {
  const shown = new Map<number, { presence: Presence; readonly handle: PlacesHandle }>();
  const follow = (presences: readonly Presence[]) => {
    // A subset, such as an isolated neighbourhood, has places of its own, among which the document's mean nothing.
    const dragging = graph.display.subset ? [] : presences.filter(({ places }) => places);
    for (const [id, { presence, handle }] of shown)
      if (!dragging.some((one) => one.id === id && one.gesture === presence.gesture) && shown.delete(id))
        handle.end();
    for (const presence of dragging) {
      const { id, places = {} } = presence;
      const known = shown.get(id);
      if (known?.presence === presence) continue;
      known?.handle.update(places);
      shown.set(id, { presence, handle: known?.handle ?? graph.showAt(places) });
    }
  };
  return presences$.pipe(finalize(() => follow([]))).subscribe(follow);
}
