/** A graph as numbers, which is quick to send to a worker. */
export interface Problem {
  readonly nodeCount: number;
  /** The two nodes of each edge in turn. */
  readonly ends: Int32Array;
  readonly seed: number;
  readonly resolution: number;
}

/** Loads the library, which only an app that gets here pays for, and gives a function that labels each node with its community. */
export async function loadLouvain(): Promise<(problem: Problem) => Int32Array> {
  const [{ UndirectedGraph }, { default: louvain }] = await Promise.all([
    import('graphology'),
    import('graphology-communities-louvain'),
  ]);
  return ({ nodeCount, ends, seed, resolution }) => {
    const graph = new UndirectedGraph<object, { weight: number }>();
    for (let node = 0; node < nodeCount; node++) graph.addNode(node);
    for (let i = 0; i < ends.length; i += 2)
      graph.updateEdge(ends[i], ends[i + 1], ({ weight = 0 }) => ({ weight: weight + 1 }));
    const labels = louvain(graph, { resolution, rng: seededRandom(seed) });
    return Int32Array.from({ length: nodeCount }, (_, node) => labels[node]);
  };
}

/** A linear congruential generator, which is enough to pick where each pass starts. */
function seededRandom(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
