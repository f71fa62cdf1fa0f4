import type { Anchor, Side } from 'rxgraph';
import { SIDES_BY_DIRECTION } from 'rxgraph/toolkit';
import type { ParsedEdge, ParsedGraph } from '../parsed-graph/parsed-graph';

const ROLES = ['source', 'target'] as const;

/**
 * Relations that meet a class or an entity at one point would have their markers and cardinalities drawn over each other.
 * This gives each different kind of end an unseen port of its own.
 */
export function withRelationPorts(
  graph: ParsedGraph,
  direction: keyof typeof SIDES_BY_DIRECTION,
): ParsedGraph {
  const blocks = new Map(graph.nodes.filter(({ isGroup }) => !isGroup).map((node) => [node.id, node]));
  const ports = ROLES.map((role, end) => {
    const kindOf = (edge: ParsedEdge) => `${edge.style?.[`${role}Marker`]} ${edge[`${role}Label`]}`;
    const kinds = new Map<ParsedEdge['source'], Map<string, string>>();
    for (const edge of graph.edges) {
      if (edge.source === edge.target || !blocks.has(edge[role])) continue;
      const own = kinds.get(edge[role]) ?? new Map<string, string>();
      if (!own.has(kindOf(edge))) kinds.set(edge[role], own.set(kindOf(edge), `${role}${own.size + 1}`));
    }
    for (const [id, own] of kinds) {
      const block = blocks.get(id);
      if (own.size < 2) kinds.delete(id);
      else if (block)
        block.anchors = [
          ...(block.anchors ?? []),
          ...Array.from(own.values(), (anchorId) => portOf(anchorId, SIDES_BY_DIRECTION[direction][end])),
        ];
    }
    return (edge: ParsedEdge) =>
      edge.source === edge.target ? undefined : kinds.get(edge[role])?.get(kindOf(edge));
  });
  return {
    ...graph,
    edges: graph.edges.map((edge) => ({
      ...edge,
      sourceAnchorId: ports[0](edge),
      targetAnchorId: ports[1](edge),
    })),
  };
}

function portOf(id: string, side: Side): Anchor {
  return { id, type: 'relation', side, style: { shape: 'none' } };
}
