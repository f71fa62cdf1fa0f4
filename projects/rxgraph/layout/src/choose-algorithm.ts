import type { Problem } from './problem';
import type { LayoutInput } from './layout-input';

/** With more nodes than this, elkjs is too slow and the layers are too tall to read. */
const MAX_LAYERED = 1500;

/** Picks `layered` for a graph that is directed, mostly acyclic, and neither huge nor dense. */
export function chooseAlgorithm({ nodes, edges, connections }: LayoutInput): Problem['algorithm'] {
  if (!edges.length || nodes.length > MAX_LAYERED || edges.length > Math.max(2.5 * nodes.length, 150))
    return 'organic';
  if (connections.filter(({ style }) => style?.arrow === 'none').length * 2 > edges.length) return 'organic';
  if (nodes.length <= 60) return 'layered';

  const successors = nodes.map((): number[] => []);
  for (const { source, target } of edges) if (source !== target) successors[source].push(target);
  const state = new Uint8Array(nodes.length);
  const [OPEN, DONE] = [1, 2];
  let backward = 0;
  const visit = (node: number) => {
    state[node] = OPEN;
    for (const next of successors[node]) {
      if (state[next] === OPEN) backward++;
      else if (!state[next]) visit(next);
    }
    state[node] = DONE;
  };
  nodes.forEach((_, node) => state[node] || visit(node));
  return backward > edges.length / 5 ? 'organic' : 'layered';
}
