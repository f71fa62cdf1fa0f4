import {
  type Anchor,
  anchorPosition,
  type Block,
  type GraphCore,
  type Group,
  GROUP_NAME_HEIGHT as NAME_HEIGHT,
  type Id,
  type Insets,
  labelSizeOf,
  paddingOfGroup,
  type PathEnd,
  type Point,
  type Rect,
  type StoredConnection,
} from 'rxgraph';
import { centerOf, squareAround } from 'rxgraph/toolkit';
import type { Direction, ProblemEdge, ProblemNode } from './problem';
import type { LayoutScope } from './steady/layout-scope';

/** The block or group that a layout node was made from. */
export interface NodeSource {
  readonly kind: 'blocks' | 'groups';
  readonly entity: Block | Group;
  /** Where it is now; `undefined` for an open group that follows its members. */
  readonly rect: Rect | undefined;
  /** For a collapsed group: what is hidden in it, and must move with it. */
  readonly inside: { readonly blocks: Block[]; readonly groups: Group[] };
}

/** What to take from a graph. */
export interface InputOptions {
  /** The direction that anchors are to be turned to, if any. */
  readonly anchorDirection?: Direction;
  /** Whether nodes and edges are told where they are now. */
  readonly incremental?: boolean;
  /** The ids of the blocks that must not move. */
  readonly fixed?: Iterable<Id>;
  /** The part to take, if not all. */
  readonly scope?: LayoutScope;
}

/** The visible blocks, groups and connections of a graph, as the nodes and edges to lay out. */
export class LayoutInput {
  readonly nodes: ProblemNode[] = [];
  readonly nodeSources: NodeSource[] = [];
  readonly edges: ProblemEdge[] = [];
  /** By edge. */
  readonly connections: StoredConnection[] = [];
  /** The connections between what is laid out and what is not. */
  readonly boundary: StoredConnection[] = [];
  /** The nodes that must not move, with where they are. A collapsed group is one if a fixed block is in it. */
  readonly fixed = new Map<number, Rect>();
  readonly anchorDirection: Direction | undefined;
  readonly scope: LayoutScope | undefined;

  private readonly incremental: boolean;
  private readonly indexes = {
    blocks: new Map<Id | undefined, number>(),
    groups: new Map<Id | undefined, number>(),
  };
  private readonly members = new Map<Id | undefined, { blocks: Block[]; groups: Group[] }>();

  constructor(
    private readonly graph: GraphCore,
    { anchorDirection, incremental = false, fixed, scope }: InputOptions = {},
  ) {
    this.anchorDirection = anchorDirection;
    this.incremental = incremental;
    this.scope = scope;
    for (const kind of ['blocks', 'groups'] as const) {
      for (const entity of graph[kind].all()) {
        if (scope && !scope[kind].has(entity.id)) continue;
        const parent =
          entity.group !== undefined && graph.groups.has(entity.group) ? entity.group : undefined;
        if (!this.members.has(parent)) this.members.set(parent, { blocks: [], groups: [] });
        this.members.get(parent)?.[kind].push(entity as Block);
      }
    }
    this.addMembers(undefined, -1);
    for (const connection of graph.connections.all()) this.addEdge(connection);
    const fixedIds = new Set(fixed);
    if (!fixedIds.size) return;
    this.nodeSources.forEach(({ kind, entity, rect, inside }, node) => {
      const blocks = kind === 'blocks' ? [entity] : inside.blocks;
      if (blocks.some(({ id }) => fixedIds.has(id))) this.fixed.set(node, rect as Rect);
    });
  }

  /** Whether a node is a group that also has members that are not laid out. */
  isPartial(node: number): boolean {
    const { kind, entity } = this.nodeSources[node];
    return kind === 'groups' && !!this.scope?.partial.has(entity.id);
  }

  /** Whether enough nodes have a place for a layout to keep to them, and so to stay where the graph is. */
  get keepsPlaces(): boolean {
    return this.nodes.some(({ place }) => place);
  }

  /** A block that lies mostly on an earlier one has been put there for want of a place, as a new one often is. */
  private placeOf(block: Block): Point | undefined {
    if (!this.incremental) return undefined;
    const [under] = this.graph.geometry.unfolded
      .blocksIn(squareAround(centerOf(block), 0), 8)
      .filter((id) => this.indexes.blocks.has(id));
    return under === undefined ? { x: block.x, y: block.y } : undefined;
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
      this.add('blocks', block, block, {
        parent,
        width: block.width,
        height: block.height,
        ports,
        place: this.placeOf(block),
      });
    }
    for (const group of groups) {
      if (!group.collapsed && this.hasVisibleMembers(group)) {
        this.addMembers(
          group.id,
          this.add('groups', group, group.rect, { parent, width: 0, height: 0, padding: insetsOf(group) }),
        );
        continue;
      }
      const rect = this.graph.geometry.unfolded.boundsOf('groups', group.id);
      if (rect)
        this.addCollapsedMembers(
          group.id,
          this.add('groups', group, rect, {
            parent,
            width: rect.width,
            height: rect.height,
            place: this.incremental ? { x: rect.x, y: rect.y } : undefined,
          }),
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
        // As shown, like the box that they are measured from.
        const shown = kind === 'blocks' ? this.graph.geometry.shownBlock(entity.id) : entity;
        this.nodeSources[index].inside[kind].push(shown as Block);
        if (!(entity as Block).hidden) this.indexes[kind].set(entity.id, index);
        if (kind === 'groups') this.addCollapsedMembers(entity.id, index);
      }
    }
  }

  private addEdge(connection: StoredConnection): void {
    const { blocks, groups } = this.indexes;
    const source = blocks.get(connection.sourceBlockId) ?? groups.get(connection.sourceGroupId);
    const target = blocks.get(connection.targetBlockId) ?? groups.get(connection.targetGroupId);
    const staysOut = (node: number | undefined) => node === undefined || this.isPartial(node);
    if (this.scope && (staysOut(source) || staysOut(target))) {
      if (staysOut(source) !== staysOut(target)) this.boundary.push(connection);
      return;
    }
    if (source === undefined || target === undefined) return;
    const kind = connection.kind ?? this.graph.settings.connectionKind;
    this.connections.push(connection);
    this.edges.push({
      source,
      target,
      sourcePort: this.portOf(source, connection.sourceAnchorId),
      targetPort: this.portOf(target, connection.targetAnchorId),
      label: labelSizeOf(connection),
      collapsed: this.hides(source, connection.sourceGroupId) || this.hides(target, connection.targetGroupId),
      orthogonal: kind === 'step' || kind === 'routed',
      via:
        this.incremental && kind !== 'routed'
          ? this.graph.geometry.unfolded.pathOf(connection.id)?.points.map(({ x, y }) => ({ x, y }))
          : undefined,
    });
  }

  /** Whether a node is a collapsed group round an end, and not the end itself, which is this group if it is one. */
  private hides(node: number, groupId: Id | undefined): boolean {
    const { kind, entity } = this.nodeSources[node];
    return kind === 'groups' && entity.id !== groupId;
  }

  private portOf(node: number, anchorId: Id | undefined): number | undefined {
    const port =
      anchorId === undefined
        ? -1
        : ((this.nodeSources[node].entity as Block).anchors?.findIndex(({ id }) => id === anchorId) ?? -1);
    return port < 0 ? undefined : port;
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
