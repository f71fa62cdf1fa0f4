import { type Arcs, bucket, bucketsOf, depthFirst, placesIn, range } from './arcs';

/** The greedy order is taken only if it turns this much fewer arcs round, since the other is what a reader expects. */
const GREEDY_ADVANTAGE = 0.75;

/**
 * A place for each node in a row, such that few arcs point back, and none that is on no cycle.
 *
 * @param preferred Where the nodes are now. Within a cycle it decides which arcs point back.
 */
export function acyclicPlaces(arcs: Arcs, preferred?: ArrayLike<number>): Int32Array {
  const { nodeCount, tails, heads } = arcs;
  const hasIncoming = new Uint8Array(nodeCount);
  for (let arc = 0; arc < heads.length; arc++) hasIncoming[heads[arc]] = 1;
  const nodes = range(nodeCount);
  // A search from the sources turns round just the arcs that loop back to where a cycle was entered.
  const searched = depthFirst(arcs, [...nodes.filter((node) => !hasIncoming[node]), ...nodes]).left.reverse();
  const places = placesIn(searched);
  const backward = countBackward(arcs, places);
  if (!backward) return places;

  // Kosaraju: each root of a search against the arcs, in that order, stands for one strongly connected component.
  const { rootOf } = depthFirst({ nodeCount, tails: heads, heads: tails }, searched);
  const orderedBy = (keys: ArrayLike<number>) =>
    placesIn(
      nodes.toSorted(
        (a, b) => places[rootOf[a]] - places[rootOf[b]] || keys[a] - keys[b] || places[a] - places[b],
      ),
    );
  if (preferred) return orderedBy(preferred);
  const inner = range(tails.length).filter(
    (arc) => rootOf[tails[arc]] === rootOf[heads[arc]] && tails[arc] !== heads[arc],
  );
  const greedy = orderedBy(
    greedyPlaces({ nodeCount, tails: inner.map((arc) => tails[arc]), heads: inner.map((arc) => heads[arc]) }),
  );
  return countBackward(arcs, greedy) < GREEDY_ADVANTAGE * backward ? greedy : places;
}

export function countBackward({ tails, heads }: Arcs, places: ArrayLike<number>): number {
  let count = 0;
  for (let arc = 0; arc < tails.length; arc++) if (places[tails[arc]] > places[heads[arc]]) count++;
  return count;
}

/** Eades, Lin and Smyth 1993: sinks go to the end, sources to the start, and then the node that most outweighs its inputs. */
function greedyPlaces({ nodeCount, tails, heads }: Arcs): Int32Array {
  const [outgoing, incoming] = [bucketsOf(tails, nodeCount), bucketsOf(heads, nodeCount)];
  const [outs, ins] = [outgoing, incoming].map(({ starts }) =>
    range(nodeCount).map((node) => starts[node + 1] - starts[node]),
  );
  const places = new Int32Array(nodeCount).fill(-1);
  // By out-degree less in-degree, with sinks and sources above all. A node is listed anew on each change.
  const queues = new Map<number, number[]>();
  const ends: number[] = [];
  let highest = -Infinity;
  const enqueue = (node: number) => {
    if (!outs[node] || !ins[node]) return void ends.push(node);
    const surplus = outs[node] - ins[node];
    if (!queues.get(surplus)?.push(node)) queues.set(surplus, [node]);
    highest = Math.max(highest, surplus);
  };
  for (let node = nodeCount - 1; node >= 0; node--) enqueue(node);

  for (let [front, back] = [0, nodeCount - 1]; front <= back;) {
    const isEnd = ends.length > 0;
    const node = isEnd ? ends.pop() : queues.get(highest)?.pop();
    if (node === undefined) highest--;
    if (node === undefined || places[node] >= 0 || (!isEnd && outs[node] - ins[node] !== highest)) continue;
    places[node] = outs[node] ? front++ : back--;
    for (const arc of bucket(outgoing, node)) {
      ins[heads[arc]]--;
      if (places[heads[arc]] < 0) enqueue(heads[arc]);
    }
    for (const arc of bucket(incoming, node)) {
      outs[tails[arc]]--;
      if (places[tails[arc]] < 0) enqueue(tails[arc]);
    }
  }
  return places;
}
