import type { Work } from '../problem';
import { type Arcs, bucketsOf, depthFirst, placesIn, range } from './arcs';
import { sortWithinGroups } from './group-order';
import type { LayerGraph } from './layer-graph';

/** A graph with fewer links than this for each item is nearly a tree. */
const MAX_TREE_DENSITY = 1.1;
const TREE_ROUNDS = 8;
/** A link pulls on no more than this many of the branches that its end is in. */
const MAX_PULL_DEPTH = 32;

/**
 * The items as a depth-first search meets them, which draws a tree with no crossings. The first attempt goes forward and
 * the second backward, in the document's order, and later ones in a shuffled order.
 */
export function* initialOrder(graph: LayerGraph, attempt: number): Work<Int32Array> {
  const [pass, other] = attempt % 2 ? [graph.backward, graph.forward] : [graph.forward, graph.backward];
  const count = graph.kinds.length;
  const arcs = { nodeCount: count, tails: pass.origins, heads: other.origins };
  const hasPorts = pass.originShares.some(Boolean);
  const search = (links: Int32Array, items: Int32Array) => {
    if (hasPorts) links.sort((a, b) => pass.originShares[a] - pass.originShares[b]);
    const roots = bucketsOf(
      pass.begins.map((layer) => (pass.step > 0 ? layer : graph.layerCount - 1 - layer)),
      graph.layerCount,
      items,
    );
    return depthFirst(arcs, roots.values, bucketsOf(arcs.tails, count, links));
  };
  const shuffled = (length: number) => (attempt < 2 ? range(length) : shuffle(range(length), attempt));
  let tree = search(shuffled(arcs.tails.length), shuffled(count));

  // Sweeps move an item at a time, and cannot carry a whole branch over to the one that it has a link to.
  const isNearlyTree =
    arcs.tails.length >= count &&
    arcs.tails.length < MAX_TREE_DENSITY * count &&
    tree.parents.filter((parent) => parent < 0).length < count / 50;
  for (let round = 0; isNearlyTree && round < TREE_ROUNDS; round++) {
    yield 0;
    const wanted = wantedPlaces(arcs, tree);
    const items = range(count).sort((a, b) => wanted[a] - wanted[b]);
    const places = placesIn(items);
    tree = search(
      bucketsOf(
        arcs.heads.map((head) => places[head]),
        count,
      ).values,
      items,
    );
  }
  if (graph.hasGroups) sortWithinGroups(graph, tree.entered, Float64Array.from(placesIn(tree.entered)));
  return tree.entered;
}

/** For each branch of a search, where the links that leave the tree in it would have it be. */
function wantedPlaces(
  { tails, heads }: Arcs,
  { entered, parents }: ReturnType<typeof depthFirst>,
): Float64Array {
  const places = placesIn(entered);
  const [pulls, counts, sizes] = [0, 1, 2].map(() => new Float64Array(places.length));
  const isInBranch = (item: number, top: number) =>
    places[item] >= places[top] && places[item] <= places[top] + sizes[top];
  for (const item of entered.toReversed()) if (parents[item] >= 0) sizes[parents[item]] += sizes[item] + 1;
  for (let link = 0; link < tails.length; link++) {
    if (parents[heads[link]] === tails[link]) continue;
    for (const [own, far] of [
      [tails[link], heads[link]],
      [heads[link], tails[link]],
    ]) {
      for (
        let item = own, depth = 0;
        item >= 0 && depth < MAX_PULL_DEPTH && !isInBranch(far, item);
        item = parents[item], depth++
      ) {
        pulls[item] += places[far] - places[own];
        counts[item]++;
      }
    }
  }
  // Half of the way, since the other end comes the other half.
  return pulls.map(
    (pull, item) => places[item] + sizes[item] / 2 + (counts[item] && pull / counts[item] / 2),
  );
}

function shuffle(numbers: Int32Array, seed: number): Int32Array {
  for (let i = numbers.length - 1, state = seed * 7919; i > 0; i--) {
    state = (state * 48271) % 2147483647;
    const other = state % (i + 1);
    [numbers[i], numbers[other]] = [numbers[other], numbers[i]];
  }
  return numbers;
}
