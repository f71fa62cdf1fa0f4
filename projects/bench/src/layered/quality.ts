import type { Path, Point, Rect } from 'rxgraph';
import type { Dag, Drawn } from './engines';

/** What a drawing is judged by. */
export interface Quality {
  /** `undefined` if there are too many lines to count. */
  readonly crossings: number | undefined;
  /** In square units, round the boxes and the lines. */
  readonly area: number;
  readonly overlaps: number;
  readonly backward: number;
}

const MAX_COUNTED_EDGES = 50_000;
/** A curved piece is taken as this many straight ones. */
const CURVE_STEPS = 8;
/** Lines are cut into upright strips of this width, and compared only within one. */
const STRIP = 64;

export function qualityOf(dag: Dag, { boxes, lines }: Drawn): Quality {
  const polylines = lines.map(polylineOf);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const points of [
    boxes,
    boxes.map(({ x, y, width, height }) => ({ x: x + width, y: y + height })),
    ...polylines,
  ]) {
    for (const { x, y } of points)
      [left, top, right, bottom] = [
        Math.min(left, x),
        Math.min(top, y),
        Math.max(right, x),
        Math.max(bottom, y),
      ];
  }
  return {
    crossings: dag.edges.length > MAX_COUNTED_EDGES ? undefined : countCrossings(dag, polylines),
    area: (right - left) * (bottom - top),
    overlaps: countOverlaps(boxes),
    backward: dag.edges.filter(([source, target]) => boxes[target].x <= boxes[source].x).length,
  };
}

function polylineOf({ shape, points }: Path): readonly Point[] {
  if (shape === 'line') return points;
  const result = [points[0]];
  for (let i = 0; i + 3 < points.length; i += 3) {
    const [a, b, c, d] = points.slice(i, i + 4);
    const isStraight = [b, c].every(
      ({ x, y }) =>
        Math.abs((x - a.x) * (d.y - a.y) - (y - a.y) * (d.x - a.x)) <= 0.1 * Math.hypot(d.x - a.x, d.y - a.y),
    );
    for (let step = isStraight ? CURVE_STEPS : 1; step <= CURVE_STEPS; step++) {
      const [t, u] = [step / CURVE_STEPS, 1 - step / CURVE_STEPS];
      const at = (axis: 'x' | 'y') =>
        u ** 3 * a[axis] + 3 * u * u * t * b[axis] + 3 * u * t * t * c[axis] + t ** 3 * d[axis];
      result.push({ x: at('x'), y: at('y') });
    }
  }
  return result;
}

/** The part of a straight piece that lies in one strip, with its top and bottom there. */
interface Piece {
  readonly edge: number;
  readonly from: Point;
  readonly to: Point;
  readonly top: number;
  readonly bottom: number;
}

/** Every point where two lines that share no node cross. */
function countCrossings({ edges }: Dag, polylines: readonly (readonly Point[])[]): number {
  const strips = new Map<number, Piece[]>();
  polylines.forEach((points, edge) => {
    for (let i = 1; i < points.length; i++) {
      const [from, to] =
        points[i - 1].x <= points[i].x ? [points[i - 1], points[i]] : [points[i], points[i - 1]];
      const heightAt = (x: number, end: Point) =>
        x <= from.x || x >= to.x ? end.y : from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x);
      for (let strip = Math.floor(from.x / STRIP); strip * STRIP <= to.x; strip++) {
        const heights = [
          heightAt(strip * STRIP, strip * STRIP < to.x || from.x === to.x ? from : to),
          heightAt((strip + 1) * STRIP, to),
        ];
        const piece = {
          edge,
          from,
          to,
          top: Math.min(...heights) - 1e-6,
          bottom: Math.max(...heights) + 1e-6,
        };
        if (!strips.get(strip)?.push(piece)) strips.set(strip, [piece]);
      }
    }
  });

  const sideOf = ({ from, to }: Piece, { x, y }: Point) =>
    (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
  let crossings = 0;
  for (const [strip, pieces] of strips) {
    pieces.sort((a, b) => a.top - b.top);
    pieces.forEach((a, i) => {
      for (let j = i + 1; j < pieces.length && pieces[j].top <= a.bottom; j++) {
        const b = pieces[j];
        if (b.from.x > a.to.x || a.from.x > b.to.x) continue;
        const [before, after] = [sideOf(a, b.from), sideOf(a, b.to)];
        if (before > 0 === after > 0 || sideOf(b, a.from) > 0 === sideOf(b, a.to) > 0) continue;
        const x = b.from.x + ((b.to.x - b.from.x) * before) / (before - after);
        if (Math.floor(x / STRIP) === strip && !edges[a.edge].some((node) => edges[b.edge].includes(node)))
          crossings++;
      }
    });
  }
  return crossings;
}

/** The boxes are all of one size, so those that overlap have their corners in neighbouring cells of that size. */
function countOverlaps(boxes: readonly Rect[]): number {
  const cells = new Map<string, Rect[]>();
  let overlaps = 0;
  for (const box of boxes) {
    const [column, row] = [Math.floor(box.x / box.width), Math.floor(box.y / box.height)];
    const near = [-1, 0, 1].flatMap((dx) =>
      [-1, 0, 1].flatMap((dy) => cells.get(`${column + dx} ${row + dy}`) ?? []),
    );
    overlaps += near.filter(
      ({ x, y }) => Math.abs(x - box.x) < box.width - 1 && Math.abs(y - box.y) < box.height - 1,
    ).length;
    if (!cells.get(`${column} ${row}`)?.push(box)) cells.set(`${column} ${row}`, [box]);
  }
  return overlaps;
}
