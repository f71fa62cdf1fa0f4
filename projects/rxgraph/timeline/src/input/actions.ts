import type { StoredMarker, TimelineTarget } from '../data/entities';
import type { Runtime } from '../runtime';

/** Handles a click or Enter: zooms into a cluster, or selects the target. `toggles` keeps the rest of the selection. */
export function activate(target: TimelineTarget | undefined, toggles: boolean, runtime: Runtime): void {
  if (target?.kind === 'cluster') return zoomInto(target.markers, runtime);
  const ids = target && target.kind !== 'section' ? { [`${target.kind}s`]: [target.id] } : {};
  runtime.selection.select(ids, toggles ? 'toggle' : 'replace');
}

function zoomInto(
  markers: readonly StoredMarker[],
  { settings, viewport, events, selection }: Runtime,
): void {
  const [first, last] = [markers[0].time, markers[markers.length - 1].time];
  const padded = (last - first) * (1 + 2 * settings.groupZoomPadding);
  const maxSpan = viewport.span * settings.groupZoomMaxFactor;
  const span = Math.min(padded || maxSpan, maxSpan);
  const range = { start: (first + last - span) / 2, end: (first + last + span) / 2 };
  if (!events.propose('group-marker-click', { markers, range })) return;
  // Zooming cannot separate markers that have the same time, so they are selected together.
  if (settings.groupZoomEnabled && first < last) viewport.setRange(range);
  else selection.select({ markers: markers.map(({ id }) => id) });
}

export function movePlayhead(time: number, { events, playhead$ }: Runtime): void {
  if (time !== playhead$.value && events.propose('playhead-change', { time })) playhead$.next(time);
}
