import { subtask, type Work } from '../problem';
import { placesIn, range } from './arcs';
import { CrossingCounter } from './count-crossings';
import { initialOrder } from './initial-order';
import { type LayerGraph, NODE, UPPER_BORDER } from './layer-graph';
import { layersOfOrder, orderOfLayers } from './layer-walk';
import { Sifter } from './sift';
import { Sweeper } from './sweep';

// Work is counted in steps and not in time, so that the result is the same on every machine.
const [SWEEP_STEPS, SIFT_STEPS] = [4e4, 8e5];
const [MIN_STARTS, MAX_STARTS] = [2, 24];
/** The sweeps from one start end after this many in all, or in a row that gain nothing. */
const [MAX_SWEEPS, MAX_IDLE_SWEEPS] = [8, 3];
/** With more items than the first, a start gets only the second: the time gains more when spent on sifting. */
const [LARGE, MAX_LARGE_SWEEPS] = [2000, 4];
const [MIN_SIFTS, MAX_SIFTS] = [2, 8];
/** How many places an item may be sifted each way. */
const SIFT_REACH = 1500;
const STEPS_PER_YIELD = 2e5;

/** An order of all items in which few links cross: the best of some sweeps from several starts, then sifted. */
export function* reduceCrossings(graph: LayerGraph, effort: number): Work<Int32Array> {
  const { forward, backward, kinds } = graph;
  const [sweeper, counter] = [new Sweeper(graph), new CrossingCounter(graph)];
  const sweeps = (effort * SWEEP_STEPS) / (kinds.length + forward.origins.length);
  const maxSweeps = kinds.length > LARGE ? MAX_LARGE_SWEEPS : MAX_SWEEPS;
  const progressAt = (done: number) => 0.5 * Math.min(done / Math.max(sweeps, MIN_STARTS * maxSweeps), 1);
  let best = { crossings: Infinity, firstPlaces: range(0) };
  for (
    let start = 0, done = 0;
    start < MAX_STARTS && best.crossings && (start < MIN_STARTS || done < sweeps);
    start++
  ) {
    const places = layersOfOrder(
      graph,
      placesIn(yield* subtask(progressAt(done), progressAt(done), initialOrder(graph, start))),
    );
    for (let sweep = 0, idle = 0, least = Infinity; ; sweep++, done++) {
      const crossings = counter.count(places);
      if (crossings < best.crossings) best = { crossings, firstPlaces: places.firstPlaces.slice() };
      idle = crossings < least * 0.998 ? 0 : idle + 1;
      least = Math.min(least, crossings);
      if (!crossings || idle === MAX_IDLE_SWEEPS || sweep === maxSweeps) break;
      yield progressAt(done);
      sweeper.sweep((sweep + start) % 2 ? backward : forward, places, sweep % 4 > 1);
    }
  }
  const order = orderOfLayers(graph, best.firstPlaces);
  yield* subtask(
    0.5,
    1,
    siftItems(graph, order, range(kinds.length), { effort, crossings: best.crossings, drifts: true }),
  );
  return inDocumentOrder(graph, order);
}

/** Moves each of `items` to its best place in `order`, round after round while that helps and the work allows. */
export function* siftItems(
  graph: LayerGraph,
  order: Int32Array,
  items: Int32Array,
  { effort, drifts, crossings = Infinity }: { effort: number; drifts: boolean; crossings?: number },
): Work {
  const sifter = new Sifter(graph, order, SIFT_REACH);
  const movable = items.filter((item) => graph.kinds[item] < UPPER_BORDER);
  const hasWorkFor = (round: number) =>
    round < MIN_SIFTS || (round < MAX_SIFTS && sifter.steps < effort * SIFT_STEPS);
  for (let round = 0, idle = 0, nextYield = 0; crossings && idle < 2 && hasWorkFor(round); round++) {
    let saved = 0;
    // Those that lead in the direction of the drift go first, and so make room for the rest.
    const drift = round % 2 ? 1 : -1;
    movable.sort((a, b) => (sifter.places[b] - sifter.places[a]) * drift);
    for (let i = 0; i < movable.length; i++) {
      saved += sifter.sift(movable[i], drifts ? drift : 0);
      if (sifter.steps < nextYield) continue;
      nextYield = sifter.steps + STEPS_PER_YIELD;
      yield Math.min((round + i / movable.length) / MIN_SIFTS, 1);
    }
    crossings -= saved;
    idle = saved ? 0 : idle + 1;
    // The few crossings that are left are not worth as much work again.
    if (!saved && sifter.steps > SIFT_STEPS) return;
  }
}

/** An order with no ports in it has as many crossings upside down, so it is turned whichever way has earlier nodes on top. */
function inDocumentOrder({ kinds, owners, forward, backward }: LayerGraph, order: Int32Array): Int32Array {
  if (forward.originShares.some(Boolean) || backward.originShares.some(Boolean)) return order;
  const latest = new Map<number, number>();
  let agreement = 0;
  for (const item of order) {
    if (kinds[item] !== NODE) continue;
    agreement += Math.sign(item - (latest.get(forward.begins[item]) ?? item));
    latest.set(forward.begins[item], item);
  }
  return agreement >= 0
    ? order
    : order.reverse().map((item) => (kinds[item] >= UPPER_BORDER ? owners[item] : item));
}
