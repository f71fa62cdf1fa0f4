import type { TimelineTarget } from '../data/entities';
import { bisect } from '../data/track';
import type { Runtime } from '../runtime';

/** The events of one track, or the markers, sorted by time. */
interface FocusRow {
  readonly kind: 'event' | 'marker';
  readonly entities: readonly { readonly id: TimelineTarget['id'] }[];
  readonly times: readonly number[];
}

/** The target that an arrow key focuses: the next in the same row, or the nearest in time in the row above or below. */
export function nextFocusTarget(dx: number, dy: number, runtime: Runtime): TimelineTarget | undefined {
  const { store, layout, viewport } = runtime;
  const { markers, times } = store.markersByTime;
  const tracks = layout.bands.flatMap((band) => band.tracks);
  const rows = [
    { kind: 'marker', entities: markers, times } satisfies FocusRow,
    ...tracks.map(({ events, starts }): FocusRow => ({ kind: 'event', entities: events, times: starts })),
  ].filter((row) => row.times.length);

  const focused = runtime.focused$.value;
  const event = focused?.kind === 'event' ? store.events.get(focused.id) : undefined;
  const marker = focused?.kind === 'marker' ? store.markers.get(focused.id) : undefined;
  const track = event && store.packing.tracksOf(event.axisId)[store.packing.trackOf(event)];
  const at = rows.findIndex(({ entities }) => entities === (track?.events ?? (marker && markers)));
  if (at < 0) return nearest(rows.find(({ kind }) => kind === 'event') ?? rows[0], viewport.range.start);

  const index = event && track ? track.indexOf(event) : markers.findIndex((other) => other === marker);
  return dy ? nearest(rows[at + dy], rows[at].times[index]) : targetAt(rows[at], index + dx);
}

function nearest(row: FocusRow | undefined, time: number): TimelineTarget | undefined {
  if (!row) return undefined;
  const next = bisect(row.times, time);
  const isEarlierNearer = next === row.times.length || time - row.times[next - 1] < row.times[next] - time;
  return targetAt(row, isEarlierNearer ? next - 1 : next);
}

function targetAt({ kind, entities }: FocusRow, index: number): TimelineTarget | undefined {
  return index in entities ? { kind, id: entities[index].id } : undefined;
}
