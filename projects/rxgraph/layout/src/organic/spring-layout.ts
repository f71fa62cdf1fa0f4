import { part, type Work } from '../problem';
import { jitter, typicalEdge, type Network, type Places, placesFor, quotient, scaleBy } from './network';
import { pivotMds } from './pivot-mds';
import { addRepulsion } from './repulsion';

/** A network of at most this size is placed by pivot MDS; a larger one starts from a coarser copy of itself. */
const COARSEST = 1000;

/** Places a connected network, with edges pulling and all nodes pushing (Hu's multilevel scheme). */
export function* springLayout(network: Network): Work<Places> {
  const { size } = network;
  const random = jitter();
  let places: Places;
  if (size <= COARSEST) {
    places = pivotMds(network);
  } else {
    const { partOf, parts } = coarsen(network);
    const coarse = yield* part(0, 0.4, springLayout(quotient(network, partOf.keys(), partOf, parts)));
    places = {
      x: Float64Array.from(partOf, (i) => coarse.x[i]),
      y: Float64Array.from(partOf, (i) => coarse.y[i]),
    };
    scaleBy(places, Math.sqrt(size / parts));
  }
  if (size <= COARSEST) scaleBy(places, 1 / typicalEdge(network, places));
  // Nodes that start on one spot would have no direction to part in.
  for (const axis of [places.x, places.y]) for (let i = 0; i < size; i++) axis[i] += random() * 0.4;
  // The finer a level, the less there is left to mend in what the coarser ones found.
  const rounds = size <= COARSEST ? 250 : size <= 5 * COARSEST ? 60 : 40;
  yield* part(size <= COARSEST ? 0 : 0.4, 1, relax(network, places, rounds));
  return places;
}

/** Pairs nodes with a neighbour, those with few first. One with no free neighbour joins the smallest pair beside it. */
function coarsen({ size, starts, neighbours }: Network): { partOf: Int32Array; parts: number } {
  const degree = (node: number) => starts[node + 1] - starts[node];
  const partOf = new Int32Array(size).fill(-1);
  const sizes: number[] = [];
  for (const node of [...partOf.keys()].sort((a, b) => degree(a) - degree(b))) {
    if (partOf[node] >= 0) continue;
    const cost = (other: number) => (partOf[other] < 0 ? degree(other) - size : sizes[partOf[other]]);
    const mate = neighbours
      .subarray(starts[node], starts[node + 1])
      .reduce((best, other) => (cost(other) < cost(best) ? other : best));
    if (partOf[mate] < 0) partOf[mate] = sizes.push(1) - 1;
    sizes[(partOf[node] = partOf[mate])]++;
  }
  return { partOf, parts: sizes.length };
}

/** Moves each node a step along the force on it. The step shrinks from round to round. */
function* relax({ size, starts, neighbours }: Network, places: Places, rounds: number): Work {
  const { x, y } = places;
  const force = placesFor(size);
  const order = Int32Array.from({ length: size }, (_, i) => i);
  // An edge between two hubs pulls little, which opens up a dense core, and one to a leaf a lot, which keeps that near.
  const grip = Float64Array.from(order, (node) => 4 / (starts[node + 1] - starts[node]) ** 0.8);
  for (let round = 0; round < rounds; round++) {
    const step = 1.2 * 0.04 ** (round / rounds);
    force.x.fill(0);
    force.y.fill(0);
    addRepulsion(places, force, order);
    for (let node = 0; node < size; node++) {
      let forceX = force.x[node];
      let forceY = force.y[node];
      for (let at = starts[node]; at < starts[node + 1]; at++) {
        const dx = x[neighbours[at]] - x[node];
        const dy = y[neighbours[at]] - y[node];
        // The pull grows only with the root of the length, or a few long edges would crush every cluster together.
        const pull =
          Math.max(grip[node], grip[neighbours[at]]) / Math.sqrt(Math.sqrt(dx * dx + dy * dy) + 1e-6);
        forceX += dx * pull;
        forceY += dy * pull;
      }
      const move = step / (Math.sqrt(forceX * forceX + forceY * forceY) + step);
      x[node] += forceX * move;
      y[node] += forceY * move;
    }
    yield round / rounds;
  }
}
