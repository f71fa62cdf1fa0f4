import {
  type Anchor,
  anchorPosition,
  type Block,
  type GraphCore,
  type Group,
  GROUP_NAME_HEIGHT as NAME_HEIGHT,
  type Id,
  type Insets,
  paddingOfGroup,
  type PathEnd,
  type Rect,
  type StoredConnection,
} from 'rxgraph';
import type { Direction, ProblemEdge, ProblemNode } from './problem';

/** The block or group that a layout node was made from. */
export interface NodeSource {
  readonly kind: 'blocks' | 'groups';
  readonly entity: Block | Group;
  /** Where it is now; `undefined` for an open group that follows its members. */
  readonly rect: Rect | undefined;
  /** For a collapsed group: what is hidden in it, and must move with it. */
  readonly inside: { readonly blocks: Block[]; readonly groups: Group[] };
}

/** The visible blocks, groups and connections of a graph, as the nodes and edges to lay out. */
export class LayoutInput {
  readonly nodes: ProblemNode[] = [];
  readonly nodeSources: NodeSource[] = [];
  readonly edges: ProblemEdge[] = [];
  /** By edge. */
  readonly connections: StoredConnection[] = [];

  private readonly indexes = {
    blocks: new Map<Id | undefined, number>(),
    groups: new Map<Id | undefined, number>(),
  };
  private readonly members = new Map<Id | undefined, { blocks: Block[]; groups: Group[] }>();

  /** @param facing The direction that anchors are to be turned to, if any. */
  constructor(
    private readonly graph: GraphCore,
    readonly anchorDirection?: Direction,
  ) {
    for (const kind of ['blocks', 'groups'] as const) {
      for (const entity of graph[kind].all()) {
        const parent =
          entity.group !== undefined && graph.groups.has(entity.group) ? entity.group : undefined;
        if (!this.members.has(parent)) this.members.set(parent, { blocks: [], groups: [] });
        this.members.get(parent)?.[kind].push(entity as Block);
      }
    }
    this.addMembers(undefined, -1);
    for (const connection of graph.connections.all()) this.addEdge(connection);
  }

  private addMembers(groupId: Id | undefined, parent: number): void {
    const { blocks = [], groups = [] } = this.members.get(groupId) ?? {};
    for (const block of blocks) {
      if (block.hidden) continue;
      const anchors = orientAnchors(block.anchors, this.anchorDirection);
      // Without the shape, since the engines want ports on the box.
      const ports = anchors
        ?.map(({ id }) => anchorPosition({ ...block, anchors, x: 0, y: 0, style: undefined }, id) as PathEnd)
        .map(({ x, y, side }) => ({ x, y, side }));
      this.add('blocks', block, block, { parent, width: block.width, height: block.height, ports });
    }
    for (const group of groups) {
      if (!group.collapsed && this.hasVisibleMembers(group)) {
        this.addMembers(
          group.id,
          this.add('groups', group, group.rect, { parent, width: 0, height: 0, padding: insetsOf(group) }),
        );
        continue;
      }
      const rect = this.graph.geometry.boundsOf('groups', group.id);
      if (rect)
        this.addCollapsedMembers(
          group.id,
          this.add('groups', group, rect, { parent, width: rect.width, height: rect.height }),
        );
    }
  }

  private hasVisibleMembers({ id }: Group): boolean {
    const { blocks = [], groups = [] } = this.members.get(id) ?? {};
    return (
      blocks.some(({ hidden }) => !hidden) ||
      groups.some((inner) => inner.rect ?? this.hasVisibleMembers(inner))
    );
  }

  private add(
    kind: NodeSource['kind'],
    entity: Block | Group,
    rect: Rect | undefined,
    node: ProblemNode,
  ): number {
    this.nodeSources.push({ kind, entity, rect, inside: { blocks: [], groups: [] } });
    this.indexes[kind].set(entity.id, this.nodes.length);
    return this.nodes.push(node) - 1;
  }

  private addCollapsedMembers(groupId: Id, index: number): void {
    for (const kind of ['blocks', 'groups'] as const) {
      for (const entity of this.members.get(groupId)?.[kind] ?? []) {
        this.nodeSources[index].inside[kind].push(entity as Block);
        if (!(entity as Block).hidden) this.indexes[kind].set(entity.id, index);
        if (kind === 'groups') this.addCollapsedMembers(entity.id, index);
      }
    }
  }

  private addEdge(connection: StoredConnection): void {
    const [source, target] = (['source', 'target'] as const).map((role) => {
      const node =
        this.indexes.blocks.get(connection[`${role}BlockId`]) ??
        this.indexes.groups.get(connection[`${role}GroupId`]);
      const anchors = node === undefined ? undefined : (this.nodeSources[node].entity as Block).anchors;
      const port = anchors?.findIndex(({ id }) => id === connection[`${role}AnchorId`]) ?? -1;
      return { node, port: port < 0 ? undefined : port };
    });
    if (source.node === undefined || target.node === undefined) return;
    this.connections.push(connection);
    this.edges.push({
      source: source.node,
      target: target.node,
      sourcePort: source.port,
      targetPort: target.port,
    });
  }
}

const IN_AND_OUT = {
  right: [],
  down: ['top', 'bottom'],
  left: ['right', 'left'],
  up: ['bottom', 'top'],
} as const;

/** Moves inputs to the upstream side and other anchors to the downstream side. Those with `offset` or `inline` stay. */
export function orientAnchors(
  anchors: Block['anchors'],
  anchorDirection: Direction | undefined,
): Block['anchors'] {
  if (!anchorDirection) return anchors;
  return anchors?.map((anchor): Anchor => {
    if (anchor.offset ?? anchor.inline) return anchor;
    const { side: _, ...rest } = anchor;
    const side = IN_AND_OUT[anchorDirection].at(anchor.type === 'IN' ? 0 : 1);
    return side ? { ...rest, side } : rest;
  });
}

/** A group's padding, and the name above it. */
function insetsOf(group: Group): Insets {
  const padding = paddingOfGroup(group);
  return { ...padding, top: padding.top + (group.name ? NAME_HEIGHT : 0) };
}
