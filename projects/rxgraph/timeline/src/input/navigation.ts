import type { TimelineTarget } from '../data/entities';
import { indexFor } from '../data/track';
import type { Runtime } from '../runtime';

/** Things in a row, in order of time. */
interface Line {
  readonly kind: 'event' | 'marker';
  readonly entities: readonly { readonly id: TimelineTarget['id'] }[];
  readonly times: readonly number[];
}

/** Where an arrow key leads from the focus: along a track or the markers, or to the nearest in time on the next. */
export function neighbour(dx: number, dy: number, runtime: Runtime): TimelineTarget | undefined {
  const { store, layout, viewport } = runtime;
  const { markers, times } = store.markersByTime;
  const tracks = layout.bands.flatMap((band) => band.tracks);
  const lines = [
    { kind: 'marker', entities: markers, times } satisfies Line,
    ...tracks.map(({ events, starts }): Line => ({ kind: 'event', entities: events, times: starts })),
  ].filter((line) => line.times.length);

  const focused = runtime.focused$.value;
  const event = focused?.kind === 'event' ? store.events.get(focused.id) : undefined;
  const marker = focused?.kind === 'marker' ? store.markers.get(focused.id) : undefined;
  const track = event && store.packing.tracksOf(event.axisId)[store.packing.trackOf(event)];
  const at = lines.findIndex(({ entities }) => entities === (track?.events ?? (marker && markers)));
  if (at < 0) return nearest(lines.find(({ kind }) => kind === 'event') ?? lines[0], viewport.range.start);

  const index = event && track ? track.indexOf(event) : markers.findIndex((other) => other === marker);
  return dy ? nearest(lines[at + dy], lines[at].times[index]) : targetAt(lines[at], index + dx);
}

function nearest(line: Line | undefined, time: number): TimelineTarget | undefined {
  if (!line) return undefined;
  const next = indexFor(line.times, time);
  const isEarlierNearer = next === line.times.length || time - line.times[next - 1] < line.times[next] - time;
  return targetAt(line, isEarlierNearer ? next - 1 : next);
}

function targetAt({ kind, entities }: Line, index: number): TimelineTarget | undefined {
  return index in entities ? { kind, id: entities[index].id } : undefined;
}
