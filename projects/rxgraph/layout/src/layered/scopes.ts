import type { Problem } from '../problem';

/** Nodes that edges or groups hold together, with each group before its members, and the edges among them. */
export interface Component {
  readonly nodes: number[];
  readonly edges: number[];
}

/** The inside of a group that no edge enters, or with `owner` -1 all the rest. It is laid out alone, and is one box to the scope round it. */
export interface Scope {
  readonly owner: number;
  readonly components: Component[];
}

/** The scopes of a problem, the innermost first. Loops, and edges between a group and its own members, are in none. */
export function scopesOf({ nodes, edges }: Problem): Scope[] {
  const isEntered = new Uint8Array(nodes.length);
  const counts = edges.map(({ source, target }) => {
    let a = source;
    let b = target;
    const entered: number[] = [];
    // A group comes before its members, so the later of the two is not round the other.
    while (a !== b) {
      const later = Math.max(a, b);
      if (later !== source && later !== target) entered.push(later);
      if (a > b) a = nodes[a].parent;
      else b = nodes[b].parent;
    }
    if (a === source || a === target) return false;
    for (const group of entered) isEntered[group] = 1;
    return true;
  });

  const leaders = Int32Array.from(nodes.keys());
  const leaderOf = (start: number) => {
    let node = start;
    while (leaders[node] !== node) node = leaders[node] = leaders[leaders[node]];
    return node;
  };
  const join = (a: number, b: number) => {
    const one = leaderOf(a);
    const other = leaderOf(b);
    leaders[Math.max(one, other)] = Math.min(one, other);
  };
  nodes.forEach(({ parent }, node) => parent >= 0 && isEntered[parent] && join(node, parent));
  edges.forEach(({ source, target }, edge) => counts[edge] && join(source, target));

  const scopes = new Map<number, Scope>([[-1, { owner: -1, components: [] }]]);
  const components: Component[] = [];
  nodes.forEach(({ parent, padding }, node) => {
    if (padding && !isEntered[node]) scopes.set(node, { owner: node, components: [] });
    // The leader is the first node of its component, and so is directly in the scope.
    if (leaderOf(node) === node)
      scopes.get(parent)?.components.push((components[node] = { nodes: [], edges: [] }));
    components[leaderOf(node)].nodes.push(node);
  });
  edges.forEach(({ source }, edge) => counts[edge] && components[leaderOf(source)].edges.push(edge));
  return [...scopes.values()].reverse();
}
