import RBush, { type BBox } from 'rbush';
import type { Insets, Point, Rect } from 'rxgraph';
import { distance, rectOf, rectOfEdges, shift, union, unionAll } from 'rxgraph/toolkit';
import type { Problem, Route, Solution } from '../problem';
import { FlowAxis } from './flow-axis';
import { boxAround, moved, type ObstaclesIn, shiftToFreePlace } from './free-place';
import { Units } from './units';

/**
 * Bends a solution of any algorithm so that the `fixed` nodes are at these rectangles. The rest follow the fixed nodes
 * that they are tied to, keep the order of the flow, and step aside from each other and from what is `outside`.
 */
export function keepFixed(
  problem: Problem,
  solution: Solution,
  fixed: ReadonlyMap<number, Rect>,
  outside: ObstaclesIn,
): Solution {
  const units = new Units(problem, new Set(fixed.keys()));
  const boxes = new Map<number, Rect>();
  units.unitOf.forEach((unit, node) => boxes.set(unit, union(boxes.get(unit), solution.rects[node])));
  const offsetOfFixed = (node: number) => {
    const [from, to] = [solution.rects[node], fixed.get(node) as Rect];
    return { x: to.x - from.x, y: to.y - from.y };
  };
  const offsets = units.offsetsFor(offsetOfFixed);
  const [first] = fixed.keys();
  for (const unit of units.loose) offsets.set(unit, offsetOfFixed(first));

  const hasFlow = solution.algorithm === 'layered' || solution.algorithm === 'tree';
  const flow = hasFlow ? new FlowAxis(problem.direction) : undefined;
  const placing = { problem, units, fixed, boxes, offsets };
  if (flow) keepOrder(placing, flow);
  const frames = separate(placing, flow, outside);

  const offsetOf = (node: number) => offsets.get(units.unitOf[node]);
  const rects = solution.rects.map((rect, node) =>
    rectOf(fixed.get(node) ?? frames.get(node) ?? moved(rect, offsetOf(node) as Point)),
  );
  const routes = solution.routes?.map((route, edge): Route => {
    const { source, target } = problem.edges[edge];
    const [from, to] = [offsetOf(source), offsetOf(target)];
    if (from && to && distance(from, to) < 1e-6)
      return { ...route, points: route.points.map((point) => moved(point, from)) };
    const runsForward = (all: readonly Rect[]) => flow && flow.gapBetween(all[source], all[target]) >= 0;
    return runsForward(solution.rects) && runsForward(rects) ? { ...route, points: [] } : { points: [] };
  });
  return { ...solution, rects, routes };
}

interface Placing {
  readonly problem: Problem;
  readonly units: Units;
  readonly fixed: ReadonlyMap<number, Rect>;
  /** By unit: its bounds in the solution, and how far it moves from there. */
  readonly boxes: ReadonlyMap<number, Rect>;
  readonly offsets: Map<number, Point>;
}

/** Moves units along the flow until each edge that ran forward still does, where the fixed ones leave room for that. */
function keepOrder({ problem, units, fixed, boxes, offsets }: Placing, flow: FlowAxis): void {
  const boxOf = (unit: number) => boxes.get(unit) as Rect;
  const order = [...units.nearestFixed.keys()].sort(
    (a, b) => flow.middleOf(boxOf(a)) - flow.middleOf(boxOf(b)),
  );
  // With each, how much nearer it may come than it is in the solution.
  const successors = new Map(order.map((unit) => [unit, [] as [next: number, slack: number][]]));
  for (const { source, target } of problem.edges) {
    const [from, to] = [units.unitOf[source], units.unitOf[target]];
    const gap = successors.has(to) ? flow.gapBetween(boxOf(from), boxOf(to)) : -1;
    if (gap >= 0) successors.get(from)?.push([to, Math.max(gap - problem.spacing, 0)]);
  }
  const advanceOf = (unit: number) => flow.sign * (offsets.get(unit) as Point)[flow.axis];
  const [least, most] = [-Infinity, Infinity].map((limit) =>
    new Float64Array(problem.nodes.length).fill(limit),
  );
  for (const unit of order.toReversed()) {
    for (const [next, slack] of successors.get(unit) ?? [])
      most[unit] = Math.min(most[unit], most[next] + slack);
    if (fixed.has(unit)) most[unit] = advanceOf(unit);
  }
  for (const unit of order) {
    const wanted = advanceOf(unit);
    // Where there is no room, it stays between the two that squeeze it.
    const [low, high] = [Math.min(least[unit], most[unit]), Math.max(least[unit], most[unit])];
    const advance = fixed.has(unit) ? wanted : Math.min(Math.max(wanted, low), high);
    offsets.set(unit, flow.advanced(offsets.get(unit) as Point, advance - wanted));
    for (const [next, slack] of successors.get(unit) ?? [])
      least[next] = Math.max(least[next], advance - slack);
  }
}

/** Puts each unit in the nearest free place, from the innermost groups out. Returns the frames of the held groups. */
function separate(
  { problem: { nodes, spacing }, units, fixed, boxes, offsets }: Placing,
  flow: FlowAxis | undefined,
  outside: ObstaclesIn,
): Map<number, Rect> {
  const taken = new RBush<BBox & { rect: Rect }>();
  const obstaclesIn = (area: Rect) => [
    ...taken.search(boxAround(area)).map(({ rect }) => rect),
    ...outside(area),
  ];
  const contents = new Map<number, Rect[]>([...units.held.keys(), -1].map((group) => [group, []]));
  const take = (node: number, rect: Rect) => {
    taken.insert({ ...boxAround(rect), rect });
    contents.get(nodes[node].parent)?.push(rect);
  };
  for (const [node, rect] of fixed) take(node, rect);

  const waiting = new Map([...contents.keys()].map((group) => [group, [] as number[]]));
  for (const unit of offsets.keys()) if (!fixed.has(unit)) waiting.get(nodes[unit].parent)?.push(unit);
  const frames = new Map<number, Rect>();
  for (const [group, members] of [...waiting].sort(([a], [b]) => b - a)) {
    const padding = group < 0 ? undefined : (nodes[group].padding as Insets);
    for (const unit of members) {
      const [box, offset] = [boxes.get(unit) as Rect, offsets.get(unit) as Point];
      const axes = flow && units.nearestFixed.has(unit) ? [flow.across] : undefined;
      const aside = shiftToFreePlace([moved(box, offset)], obstaclesIn, spacing, axes);
      offsets.set(unit, shift(offset, aside));
      take(unit, moved(box, shift(offset, aside)));
    }
    if (!padding) continue;
    const { x, y, width, height } = unionAll(contents.get(group) ?? []) as Rect;
    const frame = rectOfEdges(
      x - padding.left,
      y - padding.top,
      x + width + padding.right,
      y + height + padding.bottom,
    );
    frames.set(group, frame);
    take(group, frame);
  }
  return frames;
}
