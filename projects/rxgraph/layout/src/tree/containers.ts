import type { Problem } from '../problem';

/** An edge, as the two members of one container that are or hold its ends. */
export interface Link {
  readonly edge: number;
  readonly source: number;
  readonly target: number;
}

/** What is directly in an open group, or with `owner` -1 in none. */
export interface Container {
  readonly owner: number;
  readonly members: number[];
  readonly links: Link[];
}

/** The containers of a problem, the innermost first. Loops, and edges between a group and its own members, are in none. */
export function containersOf({ nodes, edges }: Problem): Container[] {
  const containers = new Map<number, Container>();
  nodes.forEach(({ parent }, node) => {
    if (!containers.has(parent)) containers.set(parent, { owner: parent, members: [], links: [] });
    containers.get(parent)?.members.push(node);
  });
  edges.forEach((ends, edge) => {
    let { source, target } = ends;
    // A group comes before its members, so the later of two parents is not round the other.
    while (nodes[source].parent !== nodes[target].parent) {
      if (nodes[source].parent > nodes[target].parent) source = nodes[source].parent;
      else target = nodes[target].parent;
    }
    if (source !== target) containers.get(nodes[source].parent)?.links.push({ edge, source, target });
  });
  return [...containers.values()].sort((a, b) => b.owner - a.owner);
}
