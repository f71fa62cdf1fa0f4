import { subtask, type Work } from '../problem';
import {
  seededRandom,
  typicalEdge,
  type AdjacencyList,
  type Positions,
  createPositions,
  quotient,
  scaleBy,
} from './adjacency-list';
import { pivotMds } from './pivot-mds';
import { addRepulsion } from './repulsion';

/** A graph of at most this size is placed by pivot MDS; a larger one starts from a coarser copy of itself. */
const COARSEST = 1000;

/** Places a connected graph, with edges pulling and all nodes pushing (Hu's multilevel scheme). */
export function* springLayout(adjacency: AdjacencyList): Work<Positions> {
  const { size } = adjacency;
  const random = seededRandom();
  let positions: Positions;
  if (size <= COARSEST) {
    positions = pivotMds(adjacency);
  } else {
    const { partOf, parts } = coarsen(adjacency);
    const coarse = yield* subtask(0, 0.4, springLayout(quotient(adjacency, partOf.keys(), partOf, parts)));
    positions = {
      x: Float64Array.from(partOf, (i) => coarse.x[i]),
      y: Float64Array.from(partOf, (i) => coarse.y[i]),
    };
    scaleBy(positions, Math.sqrt(size / parts));
  }
  if (size <= COARSEST) scaleBy(positions, 1 / typicalEdge(adjacency, positions));
  // Nodes at the same position would have no direction to repel each other in.
  for (const axis of [positions.x, positions.y]) for (let i = 0; i < size; i++) axis[i] += random() * 0.4;
  // Finer levels start closer to the result, so they need fewer rounds.
  const rounds = size <= COARSEST ? 250 : size <= 5 * COARSEST ? 60 : 40;
  yield* subtask(size <= COARSEST ? 0 : 0.4, 1, relax(adjacency, positions, rounds));
  return positions;
}

/** Pairs nodes with a neighbour, those with few first. One with no free neighbour joins the smallest pair beside it. */
function coarsen({ size, starts, neighbours }: AdjacencyList): { partOf: Int32Array; parts: number } {
  const degree = (node: number) => starts[node + 1] - starts[node];
  const partOf = new Int32Array(size).fill(-1);
  const sizes: number[] = [];
  for (const node of [...partOf.keys()].sort((a, b) => degree(a) - degree(b))) {
    if (partOf[node] >= 0) continue;
    const cost = (other: number) => (partOf[other] < 0 ? degree(other) - size : sizes[partOf[other]]);
    const partner = neighbours
      .subarray(starts[node], starts[node + 1])
      .reduce((best, other) => (cost(other) < cost(best) ? other : best));
    if (partOf[partner] < 0) partOf[partner] = sizes.push(1) - 1;
    sizes[(partOf[node] = partOf[partner])]++;
  }
  return { partOf, parts: sizes.length };
}

/** Moves each node a step along the force on it. The step shrinks from round to round. */
function* relax({ size, starts, neighbours }: AdjacencyList, positions: Positions, rounds: number): Work {
  const { x, y } = positions;
  const force = createPositions(size);
  const order = Int32Array.from({ length: size }, (_, i) => i);
  // An edge between two hubs pulls little, which opens up a dense core, and one to a leaf a lot, which keeps that near.
  const springStrength = Float64Array.from(order, (node) => 4 / (starts[node + 1] - starts[node]) ** 0.8);
  for (let round = 0; round < rounds; round++) {
    const step = 1.2 * 0.04 ** (round / rounds);
    force.x.fill(0);
    force.y.fill(0);
    addRepulsion(positions, force, order);
    for (let node = 0; node < size; node++) {
      let forceX = force.x[node];
      let forceY = force.y[node];
      for (let at = starts[node]; at < starts[node + 1]; at++) {
        const dx = x[neighbours[at]] - x[node];
        const dy = y[neighbours[at]] - y[node];
        // The pull grows only with the root of the length, or a few long edges would crush every cluster together.
        const pull =
          Math.max(springStrength[node], springStrength[neighbours[at]]) /
          Math.sqrt(Math.sqrt(dx * dx + dy * dy) + 1e-6);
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
