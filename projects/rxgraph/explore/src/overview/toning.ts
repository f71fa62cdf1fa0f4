import type { CoreLayerContext, GraphCore, StoredConnection, Tone } from 'rxgraph';
import { centerOf, sameRect } from 'rxgraph/toolkit';
import { auditTime, filter, merge, startWith, type Subscription, tap } from 'rxjs';
import { type Chord, toneFor } from './density';

/** Fewer connections than this cannot fill anything in. */
const MIN_CONNECTIONS = 100;
/** So many tell the density as well as all. */
const MAX_SAMPLE = 20_000;

/** Keeps dense connections toned. The density is measured again once about a tenth of the graph has changed. */
export function keepToned({ graph, frames }: CoreLayerContext): Subscription {
  const { display, connections } = graph;
  let changes = Infinity;
  let whole: Tone | undefined;
  let shown: Tone | undefined;
  const isDue = () => changes > connections.size / 10 && !graph.gesturing;
  const edited$ = graph.changes$.pipe(
    tap((change) => {
      changes += change.connections.length;
      for (const { before, after } of change.blocks) if (!sameRect(before, after)) changes++;
    }),
  );
  const subscription = merge(merge(edited$, graph.gesturing$).pipe(filter(isDue)), display.changed$)
    .pipe(startWith(undefined), auditTime(0, frames))
    .subscribe(() => {
      const { subset } = display;
      if (!subset && isDue()) [whole, changes] = [measure(graph, connections.all()), 0];
      const tone = subset
        ? measure(
            graph,
            [...subset.connections].flatMap((id) => connections.get(id) ?? []),
          )
        : whole;
      if (tone !== shown) display.tone((shown = tone));
    });
  subscription.add(() => display.tone(undefined));
  return subscription;
}

function measure({ geometry }: GraphCore, connections: readonly StoredConnection[]): Tone | undefined {
  const count = Math.min(connections.length, MAX_SAMPLE);
  const chords: Chord[] = [];
  for (let i = 0; i < count; i++) {
    const { sourceBlockId, targetBlockId } = connections[Math.floor((i * connections.length) / count)];
    const [from, to] = [geometry.shownBlock(sourceBlockId), geometry.shownBlock(targetBlockId)];
    if (from && to && !from.hidden && !to.hidden) chords.push([centerOf(from), centerOf(to)]);
  }
  return chords.length < MIN_CONNECTIONS ? undefined : toneFor(chords, count / connections.length);
}
