import type { Places } from './count-crossings';
import { sortWithinGroups } from './group-order';
import { type LayerGraph, type Pass, UPPER_BORDER } from './layer-graph';

/** Reorders each layer in turn by the barycentres of its items' neighbours in the layer before. */
export class Sweeper {
  private readonly keys: Float64Array;
  private readonly layer: Int32Array;
  /** The items that go on from the layer before, and their places there. */
  private readonly continuing: Int32Array;
  private readonly continuingPlaces: Int32Array;
  private readonly linked: Int32Array;
  private readonly unlinked: Int32Array;

  constructor(private readonly graph: LayerGraph) {
    const count = graph.kinds.length;
    this.keys = new Float64Array(count);
    [this.layer, this.continuing, this.continuingPlaces, this.linked, this.unlinked] = [0, 1, 2, 3, 4].map(
      () => new Int32Array(count),
    );
  }

  /** Changes `places`. With `flipsTies`, items with equal barycentres change places, which gets a search off a plateau. */
  sweep(pass: Pass, places: Places, flipsTies: boolean): void {
    const { layer: items, continuing, continuingPlaces } = this;
    const { layerCount, hasGroups } = this.graph;
    const { begins, ends, step } = pass;
    const { firstPlaces, lastPlaces, passedFirst, passedLast } = places;
    const [beginPlaces, endPlaces, passedBegin, passedEnd] =
      step > 0
        ? [firstPlaces, lastPlaces, passedFirst, passedLast]
        : [lastPlaces, firstPlaces, passedLast, passedFirst];
    let kept = 0;
    for (let layer = step > 0 ? 0 : layerCount - 1; layer >= 0 && layer < layerCount; layer += step) {
      const count = this.merge(pass, layer, kept, beginPlaces, endPlaces, passedBegin, flipsTies);
      if (hasGroups) this.gatherGroups(pass, layer, count);
      kept = 0;
      for (let place = 0, passed = 0; place < count; place++) {
        const item = items[place];
        if (begins[item] === layer) {
          beginPlaces[item] = place;
          passedBegin[item] = passed;
        } else {
          passed++;
        }
        if (ends[item] === layer) {
          endPlaces[item] = place;
          passedEnd[item] = kept;
        } else {
          continuingPlaces[kept] = place;
          continuing[kept++] = item;
        }
      }
    }
  }

  /** Fills `layer` and returns its length. An item with no neighbour to follow keeps its place. */
  private merge(
    pass: Pass,
    layer: number,
    kept: number,
    beginPlaces: Int32Array,
    endPlaces: Int32Array,
    passedBegin: Int32Array,
    flipsTies: boolean,
  ): number {
    const { keys, layer: items, continuing, continuingPlaces, linked, unlinked } = this;
    const { beginning, arriving, origins, originShares } = pass;
    const freshCount = beginning.starts[layer + 1] - beginning.starts[layer];
    for (let i = beginning.starts[layer]; i < beginning.starts[layer + 1]; i++) {
      const item = beginning.values[i];
      items[beginPlaces[item] - passedBegin[item]] = item;
    }
    let linkedCount = 0;
    let unlinkedCount = 0;
    for (let at = 0; at < freshCount; at++) {
      const item = items[at];
      const from = arriving.starts[item];
      const to = arriving.starts[item + 1];
      let sum = 0;
      for (let i = from; i < to; i++)
        sum += endPlaces[origins[arriving.values[i]]] + originShares[arriving.values[i]];
      keys[item] = sum / (to - from) + (flipsTies ? -at : at) * 1e-9;
      if (to > from) linked[linkedCount++] = item;
      else unlinked[unlinkedCount++] = item;
    }
    sortByKeys(linked, linkedCount, keys, items);

    const count = kept + freshCount;
    for (let place = 0, taken = 0, sorted = 0, stayed = 0; place < count; place++) {
      if (stayed < unlinkedCount && beginPlaces[unlinked[stayed]] === place)
        items[place] = unlinked[stayed++];
      else if (sorted < linkedCount && (taken === kept || keys[linked[sorted]] < continuingPlaces[taken]))
        items[place] = linked[sorted++];
      else items[place] = continuing[taken++];
    }
    return count;
  }

  /** A group that has begun stays between its neighbours. One that begins here goes where its members do. */
  private gatherGroups({ begins }: Pass, layer: number, count: number): void {
    const { graph, keys } = this;
    const items = this.layer.subarray(0, count);
    if (!items.some((item) => graph.kinds[item] === UPPER_BORDER)) return;
    items.forEach((item, place) => (keys[item] = place));
    sortWithinGroups(graph, items, keys, (group) =>
      begins[group] === layer ? undefined : (keys[group] + keys[graph.owners[group]]) / 2,
    );
  }
}

/** A merge sort of the first `count` items. The built-in sort spends most of its time calling the comparison. */
function sortByKeys(items: Int32Array, count: number, keys: Float64Array, scratch: Int32Array): void {
  const RUN = 12;
  for (let i = 1; i < count; i++) {
    const item = items[i];
    let at = i;
    for (; at % RUN && keys[items[at - 1]] > keys[item]; at--) items[at] = items[at - 1];
    items[at] = item;
  }
  for (let run = RUN; run < count; run *= 2) {
    for (let start = 0; start + run < count; start += 2 * run) {
      const end = Math.min(start + 2 * run, count);
      for (let i = 0; i < run; i++) scratch[i] = items[start + i];
      for (let at = start, left = 0, right = start + run; left < run; at++)
        items[at] =
          right < end && keys[items[right]] < keys[scratch[left]] ? items[right++] : scratch[left++];
    }
  }
}
