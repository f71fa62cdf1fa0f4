import type { Point, Rect, Size } from 'rxgraph';
import { ancestryOf, subtask, type Problem, type Solution, type Work } from '../problem';
import {
  breadthFirst,
  typicalEdge,
  type AdjacencyList,
  adjacencyOf,
  quotient,
  scaleBy,
} from './adjacency-list';
import { pack } from '../pack';
import { separate } from './separate';
import { springLayout } from './spring-layout';

interface Arrangement {
  readonly corners: Point[];
  readonly size: Size;
}

/** Lays a graph out by forces, with no overlap. Each group is laid out first, and is then one large node among its neighbours. */
export function* organic({ nodes, edges, spacing }: Problem): Work<Solution> {
  const containers = new Map<number, { members: number[]; ends: number[] }>();
  const memberIndexes = nodes.map(({ parent }, node) => {
    if (!containers.has(parent)) containers.set(parent, { members: [], ends: [] });
    return (containers.get(parent)?.members.push(node) as number) - 1;
  });
  for (const { source, target } of edges) {
    // An edge is lifted to the innermost group that contains both ends, and joins the two members that contain them.
    const [from, to] = [ancestryOf(source, nodes), ancestryOf(target, nodes)];
    while (from.length && from.at(-1) === to.at(-1)) [from, to].forEach((ancestry) => ancestry.pop());
    const [a, b] = [from.at(-1), to.at(-1)];
    if (a !== undefined && b !== undefined)
      containers.get(nodes[a].parent)?.ends.push(memberIndexes[a], memberIndexes[b]);
  }

  const sizes: Size[] = nodes.map(({ width, height }) => ({ width, height }));
  const offsets: Point[] = [];
  let done = 0;
  for (const [parent, { members, ends }] of [...containers].sort(([a], [b]) => b - a)) {
    const work = arrange(
      adjacencyOf(members.length, ends),
      members.map((node) => sizes[node]),
      spacing,
    );
    const { corners, size } = yield* subtask(
      done / nodes.length,
      (done += members.length) / nodes.length,
      work,
    );
    const { top = 0, right = 0, bottom = 0, left = 0 } = nodes[parent]?.padding ?? {};
    members.forEach((node, i) => (offsets[node] = { x: corners[i].x + left, y: corners[i].y + top }));
    if (parent >= 0) sizes[parent] = { width: size.width + left + right, height: size.height + top + bottom };
  }

  const rects: Rect[] = [];
  for (const [node, { parent }] of nodes.entries()) {
    rects.push({
      x: offsets[node].x + (rects[parent]?.x ?? 0),
      y: offsets[node].y + (rects[parent]?.y ?? 0),
      ...sizes[node],
    });
  }
  return { algorithm: 'organic', rects };
}

/** Lays each component out by itself, and packs them. */
function* arrange(adjacency: AdjacencyList, sizes: readonly Size[], spacing: number): Work<Arrangement> {
  const steps = new Int32Array(adjacency.size).fill(-1);
  const indexInComponent = new Int32Array(adjacency.size);
  const components: (Arrangement & { nodes: number[] })[] = [];
  let done = 0;
  for (let start = 0; start < adjacency.size; start++) {
    if (steps[start] >= 0) continue;
    const nodes = breadthFirst(adjacency, start, steps);
    nodes.forEach((node, i) => (indexInComponent[node] = i));
    const work = arrangeConnected(
      quotient(adjacency, nodes, indexInComponent, nodes.length),
      nodes.map((node) => sizes[node]),
      spacing,
    );
    components.push({
      nodes,
      ...(yield* subtask(done / adjacency.size, (done += nodes.length) / adjacency.size, work)),
    });
  }

  const packed = pack(
    components.map(({ size }) => size),
    Math.max(spacing, 2),
  );
  const corners: Point[] = [];
  components.forEach((component, c) => {
    const { x, y } = packed.corners[c];
    component.nodes.forEach(
      (node, i) => (corners[node] = { x: x + component.corners[i].x, y: y + component.corners[i].y }),
    );
  });
  return { corners, size: packed.size };
}

function* arrangeConnected(
  adjacency: AdjacencyList,
  sizes: readonly Size[],
  spacing: number,
): Work<Arrangement> {
  if (adjacency.size === 1) return { corners: [{ x: 0, y: 0 }], size: sizes[0] };
  const positions = yield* subtask(0, 0.7, springLayout(adjacency));
  // At least 2, so that rounding positions to whole units cannot make neighbours touch.
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Float64Array.from(sizes, (size) => size[side] + Math.max(spacing, 2)),
  );
  scaleBy(positions, (width.toSorted()[width.length >> 1] + spacing) / typicalEdge(adjacency, positions));
  yield* subtask(0.7, 1, separate({ ...positions, width, height }));

  const corners = sizes.map((size, i) => ({
    x: positions.x[i] - size.width / 2,
    y: positions.y[i] - size.height / 2,
  }));
  const extent = (axis: 'x' | 'y', side: keyof Size) =>
    corners.reduce(
      ([min, max], corner, i) => [Math.min(min, corner[axis]), Math.max(max, corner[axis] + sizes[i][side])],
      [Infinity, -Infinity],
    );
  const [[left, right], [top, bottom]] = [extent('x', 'width'), extent('y', 'height')];
  return {
    corners: corners.map(({ x, y }) => ({ x: x - left, y: y - top })),
    size: { width: right - left, height: bottom - top },
  };
}
