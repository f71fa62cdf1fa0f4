import type { Point, Rect, Size } from 'rxgraph';
import { lineOf, part, type Problem, type Solution, type Work } from '../problem';
import { explore, typicalEdge, type Network, networkOf, quotient, scaleBy } from './network';
import { pack } from './pack';
import { separate } from './separate';
import { springLayout } from './spring-layout';

interface Arrangement {
  readonly corners: Point[];
  readonly size: Size;
}

/** Lays a graph out by forces, with no overlap. Each group is laid out first, and is then one large node among its neighbours. */
export function* organic({ nodes, edges, spacing }: Problem): Work<Solution> {
  const containers = new Map<number, { members: number[]; ends: number[] }>();
  const places = nodes.map(({ parent }, node) => {
    if (!containers.has(parent)) containers.set(parent, { members: [], ends: [] });
    return (containers.get(parent)?.members.push(node) as number) - 1;
  });
  for (const { source, target } of edges) {
    // An edge counts between the two members, of the innermost group round both ends, that hold those ends.
    const [from, to] = [lineOf(source, nodes), lineOf(target, nodes)];
    while (from.length && from.at(-1) === to.at(-1)) [from, to].forEach((line) => line.pop());
    const [a, b] = [from.at(-1), to.at(-1)];
    if (a !== undefined && b !== undefined) containers.get(nodes[a].parent)?.ends.push(places[a], places[b]);
  }

  const sizes: Size[] = nodes.map(({ width, height }) => ({ width, height }));
  const offsets: Point[] = [];
  let done = 0;
  for (const [parent, { members, ends }] of [...containers].sort(([a], [b]) => b - a)) {
    const work = arrange(
      networkOf(members.length, ends),
      members.map((node) => sizes[node]),
      spacing,
    );
    const { corners, size } = yield* part(done / nodes.length, (done += members.length) / nodes.length, work);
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
function* arrange(network: Network, sizes: readonly Size[], spacing: number): Work<Arrangement> {
  const steps = new Int32Array(network.size).fill(-1);
  const placeOf = new Int32Array(network.size);
  const components: (Arrangement & { nodes: number[] })[] = [];
  let done = 0;
  for (let start = 0; start < network.size; start++) {
    if (steps[start] >= 0) continue;
    const nodes = explore(network, start, steps);
    nodes.forEach((node, i) => (placeOf[node] = i));
    const work = arrangeConnected(
      quotient(network, nodes, placeOf, nodes.length),
      nodes.map((node) => sizes[node]),
      spacing,
    );
    components.push({
      nodes,
      ...(yield* part(done / network.size, (done += nodes.length) / network.size, work)),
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

function* arrangeConnected(network: Network, sizes: readonly Size[], spacing: number): Work<Arrangement> {
  if (network.size === 1) return { corners: [{ x: 0, y: 0 }], size: sizes[0] };
  const places = yield* part(0, 0.7, springLayout(network));
  // At least 2, so that rounding the places to whole units cannot make neighbours touch.
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Float64Array.from(sizes, (size) => size[side] + Math.max(spacing, 2)),
  );
  scaleBy(places, (width.toSorted()[width.length >> 1] + spacing) / typicalEdge(network, places));
  yield* part(0.7, 1, separate({ ...places, width, height }));

  const corners = sizes.map((size, i) => ({
    x: places.x[i] - size.width / 2,
    y: places.y[i] - size.height / 2,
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
