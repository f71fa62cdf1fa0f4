import type { Point } from 'rxgraph';
import type { Work } from '../problem';
import { bucket, range } from './arcs';
import type { Flow } from './flow';
import { sortWithinGroups } from './group-order';
import { type LayerGraph, UPPER_BORDER } from './layer-graph';
import { siftItems } from './order';

/** The items' order on screen, and the height that each is at there. */
export interface KeptOrder {
  readonly order: Int32Array;
  readonly heights: Float64Array;
  /** By item: 1 if its height is its own, and not guessed from its neighbours'. */
  readonly isPlaced: Uint8Array;
}

/** Orders the items as they are now. Those that have no place go among their neighbours, where they cross least. */
export function* keepOrder(flow: Flow, graph: LayerGraph): Work<KeptOrder> {
  const { kinds, forward, backward, firstLinks } = graph;
  const heights = new Float64Array(kinds.length).fill(NaN);
  flow.nodes.forEach(({ place, height }, node) => place && (heights[node] = place.y + height / 2));
  const middles = middlesOfLayers(flow, graph);
  flow.edges.forEach(({ via }, edge) => {
    const ends = [forward.origins[firstLinks[edge]], backward.origins[firstLinks[edge + 1] - 1]];
    if (!via || !ends.every((end) => flow.nodes[end]?.place)) return;
    for (let link = firstLinks[edge] + 1; link < firstLinks[edge + 1]; link++) {
      const item = forward.origins[link];
      heights[item] = heightAt(via, middles[(forward.begins[item] + forward.ends[item]) >> 1]);
    }
  });
  const isPlaced = Uint8Array.from(heights, (height) => +!Number.isNaN(height));

  const neighboursOf = (item: number) =>
    [forward, backward].flatMap((pass) =>
      Array.from(bucket(pass.arriving, item), (link) => pass.origins[link]),
    );
  const items = range(kinds.length);
  // Outwards from the placed items, each of the others goes level with the neighbours that have a height by then.
  const isQueued = isPlaced.slice();
  const queue = [...items.filter((item) => isPlaced[item])];
  for (const item of queue) {
    const neighbours = neighboursOf(item);
    const known = isPlaced[item]
      ? []
      : neighbours.map((other) => heights[other]).filter((height) => !Number.isNaN(height));
    if (known.length) heights[item] = known.reduce((a, b) => a + b) / known.length;
    for (const other of neighbours) {
      if (!isQueued[other]) queue.push(other);
      isQueued[other] = 1;
    }
  }
  const lowest = heights.reduce((most, height) => (height > most ? height : most), 0);
  heights.forEach((height, item) => Number.isNaN(height) && (heights[item] = lowest));

  const order = items.slice();
  // A new item goes below an old one at the same height.
  sortWithinGroups(
    graph,
    order,
    heights.map((height, item) => height + (isPlaced[item] ? 0 : 0.01)),
  );
  yield* siftItems(
    graph,
    order,
    items.filter((item) => !isPlaced[item] && kinds[item] < UPPER_BORDER),
    { effort: flow.effort, drifts: false },
  );
  return { order, heights, isPlaced };
}

/** Where each layer is now. One with no placed node, such as a layer of labels, is taken to be between its neighbours. */
function middlesOfLayers({ nodes }: Flow, { layerCount, forward }: LayerGraph): Float64Array {
  const [lefts, rights] = [
    new Float64Array(layerCount).fill(Infinity),
    new Float64Array(layerCount).fill(-Infinity),
  ];
  nodes.forEach(({ place, width }, node) => {
    if (!place) return;
    const layer = forward.begins[node];
    lefts[layer] = Math.min(lefts[layer], place.x);
    rights[layer] = Math.max(rights[layer], place.x + width);
  });
  return lefts.map(
    (left, layer) => (left < Infinity ? left + rights[layer] : rights[layer - 1] + lefts[layer + 1]) / 2,
  );
}

/** How high a line is at `x`: the height of its nearest level run, or `NaN` if it has none. */
function heightAt(line: readonly Point[], x: number): number {
  if (!Number.isFinite(x)) return NaN;
  const awayFrom = (a: Point, b: Point) => Math.max(Math.min(a.x, b.x) - x, x - Math.max(a.x, b.x), 0);
  let [height, least] = [NaN, Infinity];
  for (let i = 1; i < line.length; i++) {
    const isRun = Math.abs(line[i].y - line[i - 1].y) < 1;
    const away = isRun ? awayFrom(line[i - 1], line[i]) : Infinity;
    if (away < least) [height, least] = [line[i].y, away];
  }
  return height;
}
