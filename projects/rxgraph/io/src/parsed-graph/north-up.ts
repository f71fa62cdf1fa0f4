import type { Point } from 'rxgraph';
import type { ReadContext } from '../imported-graph';
import { type Fields, numberOf } from '../text/fields';
import type { ParsedNode } from './parsed-graph';

const LATITUDE = /^lat(itude)?$/i;
/** Layouts that keep within this distance of the origin are common, and maps that do are not. */
const UNIT_LAYOUT = 1.5;

/**
 * Mirrors the nodes' centres if their y goes up, as on a map, where on the screen it goes down.
 *
 * @param graph The attributes of the graph as a whole.
 * @param mayGuess Whether numbers that could be degrees are enough to go by.
 */
export function turnNorthUp(
  nodes: readonly ParsedNode[],
  graph: Fields,
  mayGuess: boolean,
  { yAxis, warn }: ReadContext,
): void {
  const placed = nodes.filter(
    (node): node is ParsedNode & { center: Point } => !!node.center && !node.corner,
  );
  if (!placed.length || yAxis === 'down') return;
  if (!yAxis && !('crs' in graph) && !placed.every(hasLatitudeAsY)) {
    if (!mayGuess || !couldBeDegrees(placed.map(({ center }) => center))) return;
    warn(
      'Positions were read as longitude and latitude, with north up. Give the yAxis option to change that.',
    );
  }
  for (const node of placed) node.center = { x: node.center.x, y: 0 - node.center.y };
}

function hasLatitudeAsY({ meta = {}, center }: ParsedNode): boolean {
  return Object.keys(meta).some((name) => LATITUDE.test(name) && numberOf(meta[name]) === center?.y);
}

/** Whole numbers are more likely pixels or the cells of a grid. */
function couldBeDegrees(points: readonly Point[]): boolean {
  return (
    points.every(({ x, y }) => Math.abs(x) <= 180 && Math.abs(y) <= 90) &&
    points.some(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > UNIT_LAYOUT) &&
    points.some(({ x, y }) => !Number.isInteger(x) || !Number.isInteger(y))
  );
}
