/** An undirected graph in two arrays: the neighbours of `i` are `neighbours[starts[i]]` up to `neighbours[starts[i + 1]]`. */
export interface AdjacencyList {
  readonly size: number;
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
}

/** The coordinates of each node. */
export interface Positions {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export const createPositions = (size: number): Positions => ({
  x: new Float64Array(size),
  y: new Float64Array(size),
});

/** From the ends of edges, in pairs. Loops and repeats are dropped. */
export function adjacencyOf(size: number, ends: readonly number[]): AdjacencyList {
  const starts = new Int32Array(size + 1);
  for (const end of ends) starts[end + 1]++;
  for (let i = 0; i < size; i++) starts[i + 1] += starts[i];
  const all = new Int32Array(ends.length);
  const filled = starts.slice();
  ends.forEach((end, i) => (all[filled[end]++] = ends[i ^ 1]));

  const seenFrom = new Int32Array(size).fill(-1);
  let kept = 0;
  for (let node = 0, from = 0; node < size; node++) {
    seenFrom[node] = node;
    for (const end = starts[node + 1]; from < end; from++) {
      if (seenFrom[all[from]] !== node) seenFrom[(all[kept++] = all[from])] = node;
    }
    filled[node] = kept;
  }
  starts.set(filled.subarray(0, size), 1);
  return { size, starts, neighbours: all.subarray(0, kept) };
}

/**
 * Breadth-first search from `start` over the nodes that are -1 in `steps`. Writes their distances there, and
 * returns them.
 */
export function breadthFirst(
  { starts, neighbours }: AdjacencyList,
  start: number,
  steps: Int32Array,
): number[] {
  const reached = [start];
  steps[start] = 0;
  for (const node of reached) {
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      if (steps[neighbours[at]] >= 0) continue;
      steps[neighbours[at]] = steps[node] + 1;
      reached.push(neighbours[at]);
    }
  }
  return reached;
}

/** The quotient graph, in which the nodes of each part are merged. If `partOf` is one to one, it only renumbers. */
export function quotient(
  { starts, neighbours }: AdjacencyList,
  nodes: Iterable<number>,
  partOf: Int32Array,
  parts: number,
): AdjacencyList {
  const ends: number[] = [];
  for (const node of nodes) {
    for (let at = starts[node]; at < starts[node + 1]; at++)
      if (partOf[node] < partOf[neighbours[at]]) ends.push(partOf[node], partOf[neighbours[at]]);
  }
  return adjacencyOf(parts, ends);
}

/** The median edge length, but at least a quarter of the mean, since most edges of a star can be near 0. */
export function typicalEdge({ size, starts, neighbours }: AdjacencyList, { x, y }: Positions): number {
  const lengths = new Float64Array(neighbours.length);
  for (let node = 0; node < size; node++) {
    for (let at = starts[node]; at < starts[node + 1]; at++)
      lengths[at] = Math.sqrt((x[node] - x[neighbours[at]]) ** 2 + (y[node] - y[neighbours[at]]) ** 2);
  }
  const mean = lengths.reduce((sum, length) => sum + length, 0) / lengths.length;
  return Math.max(lengths.sort()[lengths.length >> 1], mean / 4) || 1;
}

export function scaleBy({ x, y }: Positions, factor: number): void {
  for (const axis of [x, y]) for (let i = 0; i < axis.length; i++) axis[i] *= factor;
}

/** Numbers from -0.5 to 0.5 that are the same on every run, so that a layout is too. */
export function seededRandom(): () => number {
  let seed = 1;
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
}
