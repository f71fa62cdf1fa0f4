import type { Id, Rect, Size } from 'rxgraph';
import { scaleToFit, unionAll } from 'rxgraph/toolkit';

/** World units between neighbours in a layer, between the parts of a wrapped layer, and between layers. */
export const [GAP, PART_GAP, LAYER_GAP] = [24, 72, 128];
/** A layer of no more blocks than this is never wrapped. */
const MIN_WRAPPED = 8;
/** A layout that fits the screen at this scale is left as it is. */
const READABLE = 0.45;
/** Wrapping loses the routes of the lines, so it has to make blocks this many times as large on screen. */
const MIN_GAIN = 1.4;

/** How long a column may be, for these boxes to fill about the shape of the screen. */
export function columnLengthFor(rects: readonly Rect[], screen: Size): number {
  const area = rects.reduce((sum, { width, height }) => sum + (width + PART_GAP) * (height + GAP), 0);
  return Math.sqrt((area * screen.height) / screen.width);
}

/** Splits a column into parts of about equal length, none much longer than `length`. */
export function partsOf<T extends { readonly rect: Rect }>(column: readonly T[], length: number): T[][] {
  const total = column.reduce((sum, { rect }) => sum + rect.height + GAP, 0);
  const count = column.length <= MIN_WRAPPED ? 1 : Math.ceil(total / length);
  const size = Math.ceil(column.length / count);
  return Array.from({ length: Math.ceil(column.length / size) }, (_, i) =>
    column.slice(i * size, (i + 1) * size),
  );
}

/**
 * A hub's hundred neighbours make one layer that no screen can show. This sets such a layer in several columns, in the
 * same order. Boxes are as `toFlow` gives them. It returns `undefined` for a layout that is compact as it is.
 */
export function wrapLayers(rects: ReadonlyMap<Id, Rect>, screen: Size): Map<Id, Rect> | undefined {
  const scaleOf = (layout: typeof rects) => scaleToFit(unionAll([...layout.values()]) as Rect, screen);
  if (scaleOf(rects) >= READABLE) return undefined;
  const length = columnLengthFor([...rects.values()], screen);

  const layers: { id: Id; rect: Rect }[][] = [];
  let end = -Infinity;
  for (const [id, rect] of [...rects].sort(([, a], [, b]) => a.x - b.x)) {
    if (rect.x >= end) layers.push([]);
    layers[layers.length - 1].push({ id, rect });
    end = Math.max(end, rect.x + rect.width);
  }
  if (layers.every((layer) => layer.length <= MIN_WRAPPED)) return undefined;

  const wrapped = new Map<Id, Rect>();
  let x = 0;
  for (const layer of layers) {
    for (const part of partsOf(
      layer.sort((a, b) => a.rect.y - b.rect.y),
      length,
    )) {
      let y = -part.reduce((sum, { rect }) => sum + rect.height + GAP, 0) / 2;
      for (const { id, rect } of part) {
        wrapped.set(id, { ...rect, x, y });
        y += rect.height + GAP;
      }
      x += Math.max(...part.map(({ rect }) => rect.width)) + PART_GAP;
    }
    x += LAYER_GAP - PART_GAP;
  }
  return scaleOf(wrapped) >= MIN_GAIN * scaleOf(rects) ? wrapped : undefined;
}
