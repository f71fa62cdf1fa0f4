import { acyclicPlaces, countBackward } from './layered/break-cycles';
import type { LayoutInput } from './layout-input';
import type { Problem } from './problem';

/** A graph of up to this many nodes reads well in layers even with many cycles, unless it is dense. */
const [MAX_SMALL, MAX_SMALL_EDGES] = [60, 150];

/** Picks `layered` for a graph of any size that is directed and mostly acyclic. */
export function chooseAlgorithm({ nodes, edges, connections }: LayoutInput): Problem['algorithm'] {
  const undirected = connections.filter(
    ({ style }) => style?.arrow === 'none' && !(style.sourceMarker ?? style.targetMarker),
  );
  if (!edges.length || undirected.length * 2 > edges.length) return 'organic';
  if (nodes.length <= MAX_SMALL && edges.length <= MAX_SMALL_EDGES) return 'layered';
  const arcs = {
    nodeCount: nodes.length,
    tails: edges.map(({ source }) => source),
    heads: edges.map(({ target }) => target),
  };
  return countBackward(arcs, acyclicPlaces(arcs)) > edges.length / 5 ? 'organic' : 'layered';
}
