/** A directed graph as two columns: arc `i` runs from `tails[i]` to `heads[i]`. */
export interface Arcs {
  readonly nodeCount: number;
  readonly tails: ArrayLike<number>;
  readonly heads: ArrayLike<number>;
}

/** Numbers sorted into buckets: those of bucket `b` are `values[starts[b]]` up to `values[starts[b + 1]]`. */
export interface Buckets {
  readonly starts: Int32Array;
  readonly values: Int32Array;
}

/** Sorts the indexes of `keys` into a bucket for each key. Within one they rise, or else follow `order`. */
export function bucketsOf(keys: ArrayLike<number>, bucketCount: number, order?: ArrayLike<number>): Buckets {
  const starts = new Int32Array(bucketCount + 1);
  for (let i = 0; i < keys.length; i++) starts[keys[i] + 1]++;
  for (let bucket = 0; bucket < bucketCount; bucket++) starts[bucket + 1] += starts[bucket];
  const next = starts.slice();
  const values = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const index = order ? order[i] : i;
    values[next[keys[index]]++] = index;
  }
  return { starts, values };
}

export function bucket({ starts, values }: Buckets, key: number): Int32Array {
  return values.subarray(starts[key], starts[key + 1]);
}

/** The numbers from 0 up to `length`. */
export function range(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

/** For each number in `order`, where it is there. */
export function placesIn(order: ArrayLike<number>): Int32Array {
  const places = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) places[order[i]] = i;
  return places;
}

/** The nodes of an acyclic graph, each before all that it leads to. */
export function topologicalOrder(
  { nodeCount, tails, heads }: Arcs,
  outgoing = bucketsOf(tails, nodeCount),
): Int32Array {
  const waiting = new Int32Array(nodeCount);
  for (let arc = 0; arc < heads.length; arc++) waiting[heads[arc]]++;
  const order = new Int32Array(nodeCount);
  let end = 0;
  for (let node = 0; node < nodeCount; node++) if (!waiting[node]) order[end++] = node;
  for (let at = 0; at < end; at++) {
    for (let i = outgoing.starts[order[at]]; i < outgoing.starts[order[at] + 1]; i++) {
      const head = heads[outgoing.values[i]];
      if (!--waiting[head]) order[end++] = head;
    }
  }
  return order;
}

/** Visits all that `roots` lead to, depth first. Gives the nodes as they are entered and as they are left, and the root and the parent of each. */
export function depthFirst(
  { nodeCount, tails, heads }: Arcs,
  roots: Iterable<number>,
  outgoing = bucketsOf(tails, nodeCount),
): { entered: Int32Array; left: Int32Array; rootOf: Int32Array; parents: Int32Array } {
  const [entered, left, stack] = [0, 1, 2].map(() => new Int32Array(nodeCount));
  const rootOf = new Int32Array(nodeCount).fill(-1);
  const parents = rootOf.slice();
  const next = outgoing.starts.slice();
  let [enteredCount, leftCount, depth] = [0, 0, 0];
  for (const root of roots) {
    if (rootOf[root] >= 0) continue;
    rootOf[root] = entered[enteredCount++] = stack[depth++] = root;
    while (depth) {
      const node = stack[depth - 1];
      if (next[node] === outgoing.starts[node + 1]) {
        left[leftCount++] = stack[--depth];
        continue;
      }
      const head = heads[outgoing.values[next[node]++]];
      if (rootOf[head] >= 0) continue;
      rootOf[head] = root;
      parents[head] = node;
      entered[enteredCount++] = stack[depth++] = head;
    }
  }
  return { entered, left, rootOf, parents };
}
