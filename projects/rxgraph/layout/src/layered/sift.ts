import { placesIn } from './arcs';
import { type LayerGraph, type Pass, UPPER_BORDER } from './layer-graph';

/** An item goes no farther once it has this many crossings more than at its best, and as many again for each of its links. */
const PATIENCE = 4;

/**
 * Global sifting (Bachmaier, Brandenburg, Brunner and Hübner 2010): moves one item at a time through the order of all
 * items, to where its links cross least. Unlike a sweep, it weighs both sides of an item at once.
 */
export class Sifter {
  readonly places: Int32Array;
  /** How many items have been passed in all, which is what the work takes. */
  steps = 0;

  /** @param reach How many places an item may move. */
  constructor(
    private readonly graph: LayerGraph,
    readonly order: Int32Array,
    private readonly reach: number,
  ) {
    this.places = placesIn(order);
  }

  /** Returns how many crossings that saves. Of equally good places it takes the one farthest in `drift`, which frees others. */
  sift(item: number, drift: 1 | 0 | -1): number {
    const { order, places } = this;
    const { kinds, groups, forward, backward } = this.graph;
    const { begins: firsts, ends: lasts } = forward;
    const first = firsts[item];
    const last = lasts[item];
    const start = places[item];
    const degree =
      forward.arriving.starts[item + 1] -
      forward.arriving.starts[item] +
      backward.arriving.starts[item + 1] -
      backward.arriving.starts[item];
    const patience = PATIENCE * (1 + degree);
    let best = start;
    let bestChange = 0;
    for (let way = -1; way <= 1; way += 2) {
      const end = way < 0 ? Math.max(start - this.reach, -1) : Math.min(start + this.reach, order.length);
      let place = start + way;
      // `depth` counts the groups that the item would be in, and is not a member of.
      for (let change = 0, depth = 0; place !== end; place += way) {
        const other = order[place];
        if (firsts[other] > last || lasts[other] < first) continue;
        if (kinds[other] >= UPPER_BORDER) {
          depth += (kinds[other] === UPPER_BORDER ? 1 : -1) * way;
          if (depth < 0) break;
        }
        change += way * (this.changeOfSwap(forward, item, other) + this.changeOfSwap(backward, item, other));
        if (change > bestChange + patience) break;
        if (
          depth ||
          change > bestChange ||
          (change === bestChange && (way !== drift || groups[other] !== groups[item]))
        )
          continue;
        best = place;
        bestChange = change;
      }
      this.steps += Math.abs(place - start);
    }
    const way = Math.sign(best - start);
    for (let place = start; place !== best; place += way) places[(order[place] = order[place + way])] = place;
    places[(order[best] = item)] = best;
    return -bestChange;
  }

  /** How many more of the links that reach the two in this pass cross, once `upper` has moved from just above `lower` to below it. */
  private changeOfSwap(
    { begins, step, arriving, origins, originShares }: Pass,
    upper: number,
    lower: number,
  ): number {
    const { places } = this;
    const { starts, values } = arriving;
    const lead = (begins[upper] - begins[lower]) * step;
    let change = 0;
    if (lead) {
      // One passes through, so only the links of the other can cross it.
      const later = lead > 0 ? upper : lower;
      for (let i = starts[later]; i < starts[later + 1]; i++)
        change += places[origins[values[i]]] < places[lower] ? 1 : -1;
      return lead > 0 ? change : -change;
    }
    for (let i = starts[upper]; i < starts[upper + 1]; i++) {
      const own = places[origins[values[i]]] + originShares[values[i]];
      for (let j = starts[lower]; j < starts[lower + 1]; j++) {
        const theirs = places[origins[values[j]]] + originShares[values[j]];
        change += own < theirs ? 1 : own > theirs ? -1 : 0;
      }
    }
    return change;
  }
}
