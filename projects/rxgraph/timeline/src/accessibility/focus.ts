import type { Rect } from 'rxgraph';
import { isRunning } from '../data/entities';
import type { Runtime } from '../runtime';
import { MARKER_ROW_HEIGHT } from '../view/layout';

/** The screen bounds of the focused event or marker, clipped horizontally to the plot. */
export function focusRect({ focused$, store, layout, now }: Runtime): Rect | undefined {
  const { kind, id = '' } = focused$.value ?? {};
  const event = kind === 'event' ? store.events.get(id) : undefined;
  const marker = kind === 'marker' ? store.markers.get(id) : undefined;
  const rect = event
    ? layout.rectOf(event, now)
    : marker && {
        x: layout.xOf(marker.time),
        y: layout.rulerHeight + 2,
        width: 0,
        height: MARKER_ROW_HEIGHT - 4,
      };
  if (!rect) return undefined;
  const padding = rect.width < 8 ? 5 : 0;
  const x = Math.max(rect.x - padding, layout.plot.x);
  return { ...rect, x, width: Math.max(Math.min(rect.x + rect.width + padding, layout.size.width) - x, 0) };
}

/** The accessible name of the focused event or marker. */
export function describeFocus({ focused$, store, selection, ruler, words }: Runtime): string | undefined {
  const { kind, id = '' } = focused$.value ?? {};
  const event = kind === 'event' ? store.events.get(id) : undefined;
  const marker = kind === 'marker' ? store.markers.get(id) : undefined;
  if (marker)
    return words.marker({
      label: marker.label ?? '',
      time: ruler.describe(marker.time),
      selected: selection.markers.ids.has(id),
    });
  return (
    event &&
    words.event({
      label: event.label ?? String(id),
      axis: store.axes.get(event.axisId)?.label ?? '',
      from: ruler.describe(event.from),
      to: event.to === undefined ? undefined : ruler.describe(event.to),
      running: isRunning(event),
      selected: selection.events.ids.has(id),
    })
  );
}
