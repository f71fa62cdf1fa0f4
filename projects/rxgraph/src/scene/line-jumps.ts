import { type Point, rectOfEdges } from 'rxgraph/toolkit';
import { LIVE, OFFSET } from './flags';
import type { Scene } from './scene';

/** The radius of a hop, in world units. */
const RADIUS = 5;
/** The angles of the points on each quarter circle of a hop. */
const ANGLES = [0, 0.39, 0.79, 1.18, 1.57];
/** A run that comes near more lines than this gets no hops: it would be all hops, and slow. */
const MAX_NEIGHBOURS = 400;

/**
 * A connection's line with a hop wherever a level run of it crosses an upright run of another. Lines that are being
 * dragged are not hopped over, since the cached picture would have to change on every move.
 */
export function withJumps(scene: Scene, slot: number, points: readonly Point[]): Point[] {
  const result = [points[0]];
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    const way = Math.sign(to.x - from.x);
    const isLevel = Math.abs(to.y - from.y) < 0.01 && Math.abs(to.x - from.x) > 2 * RADIUS;
    const xs = isLevel ? crossingsOf(scene, slot, from, to).sort((a, b) => (a - b) * way) : [];
    const quarter = (x: number, side: number) =>
      ANGLES.map((angle) => ({
        x: x + side * way * RADIUS * Math.cos(angle),
        y: from.y - RADIUS * Math.sin(angle),
      }));
    // Crossings that are close together share one long hop.
    const isApart = (a: number | undefined, b: number) => a === undefined || Math.abs(a - b) > 2 * RADIUS;
    xs.forEach((x, at) => {
      if (isApart(xs[at - 1], x)) result.push(...quarter(x, -1));
      if (isApart(xs[at + 1], x)) result.push(...quarter(x, 1).reverse());
    });
    result.push(to);
  }
  return result;
}

function crossingsOf(scene: Scene, slot: number, from: Point, to: Point): number[] {
  const [left, right, y] = [Math.min(from.x, to.x) + RADIUS, Math.max(from.x, to.x) - RADIUS, from.y];
  const near = scene.indexes().connections.search(rectOfEdges(left, y, right, y), MAX_NEIGHBOURS);
  const xs: number[] = [];
  for (const other of near.length > MAX_NEIGHBOURS ? [] : near) {
    if (other === slot || scene.view.flags.connections.has(other, LIVE | OFFSET)) continue;
    const path =
      scene.store.connections.at(other).style?.opacity === 0 ? undefined : scene.shownPathOf(other);
    if (path?.shape !== 'line') continue;
    path.points.forEach((a, i) => {
      const b = path.points[i + 1] ?? a;
      const spans = Math.min(a.y, b.y) < y - RADIUS && Math.max(a.y, b.y) > y + RADIUS;
      if (spans && Math.abs(a.x - b.x) < 0.01 && a.x >= left && a.x <= right) xs.push(a.x);
    });
  }
  return xs;
}
