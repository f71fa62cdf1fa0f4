import { colourOr, DIMMED, lookUp, rgbaOf, show, textColourOn } from 'rxgraph/toolkit';
import { endOf, isRunning, type TimelineEvent } from '../data/entities';
import type { TimelinePaintState } from '../settings';
import type { Row } from '../view/layout';
import type { CoverageStrips } from './coverage-strips';
import { fillLabel, type PaintContext, tryPainter } from './paint-context';

/** An event narrower than this many CSS pixels is drawn in a coverage strip, without its shape or painter. */
const MIN_SHAPE_WIDTH = 8;
/** How far beyond the plot an event's box is cut off, so that its corners are out of sight. */
const OVERHANG = 8;

/** Paints the events in view. */
export function paintEvents(paintContext: PaintContext, strips: CoverageStrips): void {
  const { context, layout, ratio, theme, runtime } = paintContext;
  const { rows, plot } = layout;
  const width = Math.ceil(plot.width * ratio);
  context.font = `500 12px ${theme.fontFamily}`;
  context.textBaseline = 'middle';
  strips.begin(width, rows.length);
  const stripRows = rows.flatMap((row, index) => {
    paintRow(paintContext, row, strips);
    return strips.finish(index) ? { index, y: row.y } : [];
  });
  strips.draw(context, stripRows, plot.x, width / ratio, layout.eventHeight);

  const hovered = runtime.hovered$.value;
  const event = hovered?.kind === 'event' ? runtime.store.shownEvent(hovered.id) : undefined;
  if (event) strokeOutline(paintContext, event, layout.rectOf(event, paintContext.now).y, 0.45);
}

function paintRow(paintContext: PaintContext, { axis, track, y }: Row, strips: CoverageStrips): void {
  const { layout, ratio, theme, runtime, now } = paintContext;
  const { start, end } = layout.range;
  const { starts, ends, events, packedColours } = track;
  const selected = runtime.selection.events.ids;
  const highlighted = runtime.highlighted$.value;
  const fallback = colourOr(axis.color, theme.blockFar);
  const fallbackRgba = rgbaOf(fallback) as number;
  const deviceScale = layout.scale * ratio;
  const minDuration = MIN_SHAPE_WIDTH / layout.scale;
  const { first, last } = track.span(start - minDuration, end + minDuration);
  const hasRoomForPoints = (last - first) * MIN_SHAPE_WIDTH < layout.plot.width;

  for (let i = first; i < last; i++) {
    const from = starts[i];
    const to = ends[i] === Infinity ? Math.max(now, from) : ends[i];
    if (to < start - minDuration) continue;
    const opacity = !highlighted || highlighted.has(events[i].id) ? 1 : DIMMED;
    if (to - from >= minDuration || (ends[i] === from && hasRoomForPoints && events[i].to === undefined)) {
      paintContext.context.globalAlpha = opacity;
      paintEvent(paintContext, events[i], y, fallback, i + 1 < events.length ? starts[i + 1] : Infinity);
      paintContext.context.globalAlpha = 1;
      continue;
    }
    if (packedColours[i] === -1) packedColours[i] = (rgbaOf(events[i].color) ?? 0) >>> 0;
    const left = (from - start) * deviceScale;
    const width = (to - from) * deviceScale;
    // In a sparse row it is at least 2 pixels wide. In a dense one it is shortened, to leave a gap before the next.
    strips.add(
      left,
      left + (hasRoomForPoints ? Math.max(width, 2 * ratio) : width - Math.min(width / 5, ratio)),
      packedColours[i] || fallbackRgba,
      opacity,
    );
  }
  if (!selected.size) return;
  // Search the selection if it is small, and otherwise the row's visible events.
  const inRow = (event: TimelineEvent | undefined) =>
    event?.axisId === axis.id &&
    event.from <= end &&
    endOf(event) >= start &&
    layout.rectOf(event, now).y === y;
  const selectedInRow =
    selected.size < 50
      ? Array.from(selected, (id) => runtime.store.events.get(id)).filter(inRow)
      : events.slice(first, last).filter(({ id }) => selected.has(id));
  for (const event of selectedInRow) strokeOutline(paintContext, event as TimelineEvent, y, 1);
}

function boxOf(
  { layout, now }: PaintContext,
  event: TimelineEvent,
): { x: number; width: number; isPoint: boolean } {
  const isPoint = event.to === undefined && !event.running;
  const left = layout.xOf(event.from);
  if (isPoint) return { x: left - layout.eventHeight / 2, width: layout.eventHeight, isPoint };
  const x = Math.round(Math.max(left, layout.plot.x - OVERHANG));
  const right = Math.min(layout.xOf(event.to ?? Math.max(now, event.from)), layout.size.width + OVERHANG);
  return { x, width: Math.max(Math.round(right) - x - 1, 2), isPoint };
}

/** Paints one event. A point's label goes to its right, up to `nextStart`, the start of the track's next event. */
function paintEvent(
  paintContext: PaintContext,
  event: TimelineEvent,
  y: number,
  fallback: string,
  nextStart: number,
): void {
  const { context, runtime, layout, theme } = paintContext;
  const { x, width, isPoint } = boxOf(paintContext, event);
  const height = layout.eventHeight;
  const selected = runtime.selection.events.ids.has(event.id);
  const color = colourOr(selected ? event.selectedColor : undefined, colourOr(event.color, fallback));
  const painter = lookUp(runtime.settings.eventPainters, event.is);
  if (painter) {
    const hovered = runtime.hovered$.value?.kind === 'event' && runtime.hovered$.value.id === event.id;
    const state: TimelinePaintState = { width, height, selected, hovered, color, theme };
    if (
      tryPainter(paintContext, painter, `the painter for ${show(event.is)}`, x, y, () =>
        painter(context, event, state),
      )
    )
      return;
  }

  context.fillStyle = color;
  if (!isPoint && width < 24) return context.fillRect(x, y, width, height);
  traceShape(paintContext, event, y, 0);
  context.fill();
  const left = isPoint ? x + width + 2 : Math.max(x, layout.plot.x) + 6;
  const labelWidth = isPoint
    ? Math.min(layout.xOf(nextStart) - height / 2, layout.size.width) - left
    : x + width - left - (isRunning(event) ? 10 : 4);
  if (!event.label || labelWidth < 14 || height < 14) return;
  context.fillStyle = (isPoint ? undefined : textColourOn(color)) ?? theme.blockText;
  fillLabel(paintContext, event.label, left, y + height / 2 + 0.5, labelWidth);
}

/** Makes the path of an event: a diamond for a point, a bar for an interval, a pointed bar if it is running. */
function traceShape(paintContext: PaintContext, event: TimelineEvent, y: number, outset: number): void {
  const { context, layout } = paintContext;
  const { x, width, isPoint } = boxOf(paintContext, event);
  const [top, middle, bottom] = [y - outset, y + layout.eventHeight / 2, y + layout.eventHeight + outset];
  const [left, right] = [x - outset, x + width + outset];
  const radius = layout.eventHeight * 0.35 + outset * 1.4;
  const centre = x + width / 2;
  const corners = isPoint
    ? [
        [centre - radius, middle],
        [centre, middle - radius],
        [centre + radius, middle],
        [centre, middle + radius],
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
  if (!corners) return context.roundRect(left, top, right - left, bottom - top, 3 + outset);
  for (const [cornerX, cornerY] of corners) context.lineTo(cornerX, cornerY);
  context.closePath();
}

function strokeOutline(paintContext: PaintContext, event: TimelineEvent, y: number, opacity: number): void {
  const { context, theme } = paintContext;
  traceShape(paintContext, event, y, 1);
  context.lineWidth = 2;
  context.strokeStyle = theme.blockText;
  context.globalAlpha = opacity;
  context.stroke();
  context.globalAlpha = 1;
}
