import { bucket, bucketsOf, range, topologicalOrder } from './arcs';
import type { LayerGraph } from './layer-graph';

/** What an order of all items comes to in the layers. */
export interface LayerOrder {
  /** By item: its place from the top in its first layer, and in its last. */
  readonly firstPlaces: Int32Array;
  readonly lastPlaces: Int32Array;
  /** By item: how many items above it come on from the layer before its first, and go on to the layer after its last. */
  readonly passedFirst: Int32Array;
  readonly passedLast: Int32Array;
  /** Each pair of items that are neighbours in some layer, the upper one as the tail. */
  readonly neighbours: { readonly nodeCount: number; readonly tails: Int32Array; readonly heads: Int32Array };
}

/** Walks through the layers with only one in memory. `goesBefore` says whether an item that begins comes next, before one that continues. */
function walk(
  { layerCount, forward, kinds }: LayerGraph,
  keys: ArrayLike<number>,
  goesBefore: (fresh: number, continuing: number, place: number) => boolean,
): LayerOrder {
  const count = kinds.length;
  const [firstPlaces, lastPlaces, passedFirst, passedLast] = [0, 1, 2, 3].map(() => new Int32Array(count));
  let [continuing, spare] = [new Int32Array(count), new Int32Array(count)];
  const above = new Int32Array(count).fill(-1);
  const [tails, heads]: number[][] = [[], []];
  let continuingCount = 0;
  for (let layer = 0; layer < layerCount; layer++) {
    const fresh = bucket(forward.beginning, layer).toSorted((a, b) => keys[a] - keys[b]);
    let taken = 0;
    let begun = 0;
    let kept = 0;
    let previous = -1;
    for (let place = 0; place < continuingCount + fresh.length; place++) {
      const begins =
        begun < fresh.length &&
        (taken === continuingCount || goesBefore(fresh[begun], continuing[taken], place));
      const item = begins ? fresh[begun++] : continuing[taken++];
      if (begins) {
        firstPlaces[item] = place;
        passedFirst[item] = taken;
      }
      if (forward.ends[item] > layer) {
        spare[kept++] = item;
      } else {
        lastPlaces[item] = place;
        passedLast[item] = kept;
      }
      if (previous >= 0 && above[item] !== previous) {
        tails.push((above[item] = previous));
        heads.push(item);
      }
      previous = item;
    }
    [continuing, spare, continuingCount] = [spare, continuing, kept];
  }
  return {
    firstPlaces,
    lastPlaces,
    passedFirst,
    passedLast,
    neighbours: { nodeCount: count, tails: Int32Array.from(tails), heads: Int32Array.from(heads) },
  };
}

/** The layers under one order of all items, given as the place of each. */
export function layersOfOrder(graph: LayerGraph, places: ArrayLike<number>): LayerOrder {
  return walk(graph, places, (fresh, continuing) => places[fresh] < places[continuing]);
}

/** One order of all items that has each at these places in its first layer. Items that are level in a drawing are near in it. */
export function orderOfLayers(graph: LayerGraph, firstPlaces: Int32Array): Int32Array {
  const { neighbours } = walk(graph, firstPlaces, (fresh, _, place) => firstPlaces[fresh] === place);
  const { nodeCount, tails, heads } = neighbours;
  const below = bucketsOf(tails, nodeCount);
  const order = topologicalOrder(neighbours, below);
  const [depths, heights] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
  for (const item of order)
    for (let i = below.starts[item]; i < below.starts[item + 1]; i++)
      depths[heads[below.values[i]]] = Math.max(depths[heads[below.values[i]]], depths[item] + 1);
  for (const item of order.reverse())
    for (let i = below.starts[item]; i < below.starts[item + 1]; i++)
      heights[item] = Math.max(heights[item], heights[heads[below.values[i]]] + 1);
  const shares = Float64Array.from(depths, (depth, item) => (depth + 0.5) / (depth + heights[item] + 1));
  return range(nodeCount).sort((a, b) => shares[a] - shares[b] || a - b);
}
