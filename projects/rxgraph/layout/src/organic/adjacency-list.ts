/** An undirected graph in two arrays: the neighbours of `i` are `neighbours[starts[i]]` up to `neighbours[starts[i + 1]]`. */
export interface Network {
  readonly size: number;
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
}

/** The place of each node of a network. */
export interface Places {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export const placesFor = (size: number): Places => ({ x: new Float64Array(size), y: new Float64Array(size) });

/** From the ends of edges, in pairs. Loops and repeats are dropped. */
export function networkOf(size: number, ends: readonly number[]): Network {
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

/** Visits all that can be reached from `start` and is still at -1 in `steps`, nearest first, noting how far each is. */
export function explore({ starts, neighbours }: Network, start: number, steps: Int32Array): number[] {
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

/** The network between the parts that nodes are put in, or with `partOf` one to one, the same network renumbered. */
export function quotient(
  { starts, neighbours }: Network,
  nodes: Iterable<number>,
  partOf: Int32Array,
  parts: number,
): Network {
  const ends: number[] = [];
  for (const node of nodes) {
    for (let at = starts[node]; at < starts[node + 1]; at++)
      if (partOf[node] < partOf[neighbours[at]]) ends.push(partOf[node], partOf[neighbours[at]]);
  }
  return networkOf(parts, ends);
}

/** The length of the edge in the middle, by length, unless most are next to nothing, as those of a star can be. */
export function typicalEdge({ size, starts, neighbours }: Network, { x, y }: Places): number {
  const lengths = new Float64Array(neighbours.length);
  for (let node = 0; node < size; node++) {
    for (let at = starts[node]; at < starts[node + 1]; at++)
      lengths[at] = Math.sqrt((x[node] - x[neighbours[at]]) ** 2 + (y[node] - y[neighbours[at]]) ** 2);
  }
  const mean = lengths.reduce((sum, length) => sum + length, 0) / lengths.length;
  return Math.max(lengths.sort()[lengths.length >> 1], mean / 4) || 1;
}

export function scaleBy({ x, y }: Places, factor: number): void {
  for (const axis of [x, y]) for (let i = 0; i < axis.length; i++) axis[i] *= factor;
}

/** Numbers from -0.5 to 0.5 that are the same on every run, so that a layout is too. */
export function jitter(): () => number {
  let seed = 1;
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
}
