import { distance, inflate, NORMALS, SIDES } from './rect';
import type { PathEnd, Point } from './shapes';

const CLEARANCE = 28;

/**
 * Waypoints that lead a connection from a block back to the same block, round its outside. Every kind
 * of connection passes through waypoints, so every kind, custom ones too, gets a visible loop.
 */
export function loopWaypoints(source: PathEnd, target: PathEnd, extraClearance: number): Point[] {
  const clearance = CLEARANCE + extraClearance;
  const out = (end: PathEnd, along = 0): Point => {
    const { x, y } = NORMALS[end.side];
    return { x: end.x + x * clearance - y * along, y: end.y + y * clearance + x * along };
  };
  if (source.side === target.side) {
    const spread = distance(source, target) < 1 ? clearance / 2 : 0;
    return [out(source, -spread), out(target, spread)];
  }

  const ring = inflate(source.rect, clearance);
  // The corner that follows each side, going clockwise.
  const corners = [
    { x: ring.x + ring.width, y: ring.y },
    { x: ring.x + ring.width, y: ring.y + ring.height },
    { x: ring.x, y: ring.y + ring.height },
    { x: ring.x, y: ring.y },
  ];
  const [from, to] = [SIDES.indexOf(source.side), SIDES.indexOf(target.side)];
  const turns = (to - from + 4) % 4;
  if (turns === 2) return [corners[(from + 3) % 4], corners[to]];
  return [corners[turns === 1 ? from : to]];
}
