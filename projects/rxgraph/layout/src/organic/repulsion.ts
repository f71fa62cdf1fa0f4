import type { Positions } from './adjacency-list';

const LEAF_SIZE = 10;
/** A cell counts as one body from this many times the two radii away. */
const FAR = 1.2;

interface Cell {
  readonly from: number;
  readonly to: number;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly halves: readonly [Cell, Cell] | undefined;
}

/**
 * Adds to `force` how every node pushes every other away, by the inverse square of their distance. Far cells of
 * a k-d tree act as one body, and on a whole leaf at once (after Barnes and Hut), which makes it n log n.
 *
 * @param order Any ordering of the nodes. It is rearranged, and is quicker to arrange the next time.
 */
export function addRepulsion({ x, y }: Positions, force: Positions, order: Int32Array): void {
  const leaves: Cell[] = [];
  const root = build(x, y, order, 0, order.length, leaves);
  const stack: Cell[] = [];

  for (const leaf of leaves) {
    let farX = 0;
    let farY = 0;
    for (let cell: Cell | undefined = root; cell; cell = stack.pop()) {
      const dx = leaf.x - cell.x;
      const dy = leaf.y - cell.y;
      const distance = Math.sqrt(dx * dx + dy * dy);
      if (distance > FAR * (leaf.radius + cell.radius)) {
        const push = (cell.to - cell.from) / (distance * distance * distance);
        farX += dx * push;
        farY += dy * push;
      } else if (cell.halves) {
        stack.push(cell.halves[0], cell.halves[1]);
      } else {
        pushLeaf(x, y, force, order, leaf, cell);
      }
    }
    for (let at = leaf.from; at < leaf.to; at++) {
      force.x[order[at]] += farX;
      force.y[order[at]] += farY;
    }
  }
}

function pushLeaf(
  x: Float64Array,
  y: Float64Array,
  force: Positions,
  order: Int32Array,
  leaf: Cell,
  by: Cell,
): void {
  for (let at = leaf.from; at < leaf.to; at++) {
    const node = order[at];
    let sumX = 0;
    let sumY = 0;
    for (let other = by.from; other < by.to; other++) {
      const dx = x[node] - x[order[other]];
      const dy = y[node] - y[order[other]];
      const square = dx * dx + dy * dy + 1e-6;
      const push = 1 / (square * Math.sqrt(square));
      sumX += dx * push;
      sumY += dy * push;
    }
    force.x[node] += sumX;
    force.y[node] += sumY;
  }
}

function build(
  x: Float64Array,
  y: Float64Array,
  order: Int32Array,
  from: number,
  to: number,
  leaves: Cell[],
): Cell {
  let sumX = 0;
  let sumY = 0;
  let left = Infinity;
  let right = -Infinity;
  let top = Infinity;
  let bottom = -Infinity;
  for (let at = from; at < to; at++) {
    const nodeX = x[order[at]];
    const nodeY = y[order[at]];
    sumX += nodeX;
    sumY += nodeY;
    if (nodeX < left) left = nodeX;
    if (nodeX > right) right = nodeX;
    if (nodeY < top) top = nodeY;
    if (nodeY > bottom) bottom = nodeY;
  }
  const middleX = sumX / (to - from);
  const middleY = sumY / (to - from);

  let halves: [Cell, Cell] | undefined;
  if (to - from > LEAF_SIZE) {
    const axis = right - left > bottom - top ? x : y;
    const pivot = axis === x ? middleX : middleY;
    let cut = from;
    for (let at = from; at < to; at++) {
      const node = order[at];
      if (axis[node] >= pivot) continue;
      order[at] = order[cut];
      order[cut++] = node;
    }
    if (cut === from || cut === to) cut = (from + to) >> 1;
    halves = [build(x, y, order, from, cut, leaves), build(x, y, order, cut, to, leaves)];
  }
  const cell = {
    from,
    to,
    x: middleX,
    y: middleY,
    radius: Math.sqrt((right - left) ** 2 + (bottom - top) ** 2) / 2,
    halves,
  };
  if (!halves) leaves.push(cell);
  return cell;
}
