import { clipText, colourOr, DIMMED, inkFor, lookUp, rgbaOf, show } from 'rxgraph/toolkit';
import { endOf, isRunning, type TimelineEvent } from '../data/entities';
import type { TimelinePaintState } from '../settings';
import type { Row } from '../view/layout';
import { type Easel, tryPainter } from './easel';
import type { Strips } from './strips';

/** An event narrower than this many CSS pixels is a speck: a patch of its colour, with no painter. */
const SPECK = 8;
/** How far beyond the plot an event's box is cut off, so that its corners are out of sight. */
const OVERHANG = 8;

/** Paints the events in view. */
export function paintEvents(easel: Easel, strips: Strips): void {
  const { context, layout, ratio, theme, runtime } = easel;
  const { rows, plot } = layout;
  const width = Math.ceil(plot.width * ratio);
  context.font = `500 12px ${theme.fontFamily}`;
  context.textBaseline = 'middle';
  strips.begin(width, rows.length);
  const specked = rows.flatMap((row, index) => {
    paintRow(easel, row, strips);
    return strips.finish(index) ? { index, y: row.y } : [];
  });
  strips.draw(context, specked, plot.x, width / ratio, layout.eventHeight);

  const hovered = runtime.hovered$.value;
  const event = hovered?.kind === 'event' ? runtime.store.events.get(hovered.id) : undefined;
  if (event) outline(easel, event, layout.rectOf(event, easel.now).y, 0.45);
}

function paintRow(easel: Easel, { axis, track, y }: Row, strips: Strips): void {
  const { layout, ratio, theme, runtime, now } = easel;
  const { start, end } = layout.range;
  const { starts, ends, events, tints } = track;
  const selected = runtime.selection.events.ids;
  const lit = runtime.lit$.value;
  const fallback = colourOr(axis.color, theme.blockFar);
  const plain = rgbaOf(fallback) as number;
  const zoom = layout.scale * ratio;
  const limit = SPECK / layout.scale;
  const { first, last } = track.span(start - limit, end + limit);
  const hasRoomForPoints = (last - first) * SPECK < layout.plot.width;

  for (let i = first; i < last; i++) {
    const from = starts[i];
    const to = ends[i] === Infinity ? Math.max(now, from) : ends[i];
    if (to < start - limit) continue;
    const opacity = !lit || lit.has(events[i].id) ? 1 : DIMMED;
    if (to - from >= limit || (ends[i] === from && hasRoomForPoints && events[i].to === undefined)) {
      easel.context.globalAlpha = opacity;
      paintOne(easel, events[i], y, fallback, i + 1 < events.length ? starts[i + 1] : Infinity);
      easel.context.globalAlpha = 1;
      continue;
    }
    if (tints[i] === -1) tints[i] = (rgbaOf(events[i].color) ?? 0) >>> 0;
    const left = (from - start) * zoom;
    const width = (to - from) * zoom;
    // With room to spare it is a whole pixel or two, and otherwise a little short, to part it from the next.
    strips.add(
      left,
      left + (hasRoomForPoints ? Math.max(width, 2 * ratio) : width - Math.min(width / 5, ratio)),
      tints[i] || plain,
      opacity,
    );
  }
  if (!selected.size) return;
  // Whichever is fewer is looked through.
  const inRow = (event: TimelineEvent | undefined) =>
    event?.axisId === axis.id &&
    event.from <= end &&
    endOf(event) >= start &&
    layout.rectOf(event, now).y === y;
  const marked =
    selected.size < 50
      ? Array.from(selected, (id) => runtime.store.events.get(id)).filter(inRow)
      : events.slice(first, last).filter(({ id }) => selected.has(id));
  for (const event of marked) outline(easel, event as TimelineEvent, y, 1);
}

function boxOf({ layout, now }: Easel, event: TimelineEvent): { x: number; width: number; isPoint: boolean } {
  const isPoint = event.to === undefined && !event.running;
  const left = layout.xOf(event.from);
  if (isPoint) return { x: left - layout.eventHeight / 2, width: layout.eventHeight, isPoint };
  const x = Math.round(Math.max(left, layout.plot.x - OVERHANG));
  const right = Math.min(layout.xOf(event.to ?? Math.max(now, event.from)), layout.size.width + OVERHANG);
  return { x, width: Math.max(Math.round(right) - x - 1, 2), isPoint };
}

/** A point has its label beside it, in the room before `next`, when the next event of its track starts. */
function paintOne(easel: Easel, event: TimelineEvent, y: number, fallback: string, next: number): void {
  const { context, runtime, layout, theme } = easel;
  const { x, width, isPoint } = boxOf(easel, event);
  const height = layout.eventHeight;
  const selected = runtime.selection.events.ids.has(event.id);
  const color = colourOr(selected ? event.selectedColor : undefined, colourOr(event.color, fallback));
  const painter = lookUp(runtime.settings.eventPainters, event.is);
  if (painter) {
    const hovered = runtime.hovered$.value?.kind === 'event' && runtime.hovered$.value.id === event.id;
    const state: TimelinePaintState = { width, height, selected, hovered, color, theme };
    if (
      tryPainter(easel, painter, `the painter for ${show(event.is)}`, x, y, () =>
        painter(context, event, state),
      )
    )
      return;
  }

  context.fillStyle = color;
  if (!isPoint && width < 24) return context.fillRect(x, y, width, height);
  trace(easel, event, y, 0);
  context.fill();
  const left = isPoint ? x + width + 2 : Math.max(x, layout.plot.x) + 6;
  const room = isPoint
    ? Math.min(layout.xOf(next) - height / 2, layout.size.width) - left
    : x + width - left - (isRunning(event) ? 10 : 4);
  if (!event.label || room < 14 || height < 14) return;
  context.fillStyle = (isPoint ? undefined : inkFor(color)) ?? theme.blockText;
  context.fillText(clipText(context, event.label, room), left, y + height / 2 + 0.5);
}

/** A diamond for a point, a bar for an interval, and a bar with a tip for what is running. */
function trace(easel: Easel, event: TimelineEvent, y: number, grow: number): void {
  const { context, layout } = easel;
  const { x, width, isPoint } = boxOf(easel, event);
  const [top, middle, bottom] = [y - grow, y + layout.eventHeight / 2, y + layout.eventHeight + grow];
  const [left, right] = [x - grow, x + width + grow];
  const reach = layout.eventHeight * 0.35 + grow * 1.4;
  const centre = x + width / 2;
  const corners = isPoint
    ? [
        [centre - reach, middle],
        [centre, middle - reach],
        [centre + reach, middle],
        [centre, middle + reach],
      ]
    : isRunning(event) &&
      width > 12 && [
        [left, top],
        [right - 7, top],
        [right, middle],
        [right - 7, bottom],
        [left, bottom],
      ];
  context.beginPath();
  if (!corners) return context.roundRect(left, top, right - left, bottom - top, 3 + grow);
  for (const [cornerX, cornerY] of corners) context.lineTo(cornerX, cornerY);
  context.closePath();
}

function outline(easel: Easel, event: TimelineEvent, y: number, opacity: number): void {
  const { context, theme } = easel;
  trace(easel, event, y, 1);
  context.lineWidth = 2;
  context.strokeStyle = theme.blockText;
  context.globalAlpha = opacity;
  context.stroke();
  context.globalAlpha = 1;
}
