import { type ErrorChannel, type Id, type Rect, sameRect } from 'rxgraph/toolkit';
import { portLabelOverhangOf } from '../drawing/ports';
import { overhangOf } from '../geometry/anchors';
import type { Subset } from '../model/display';
import { type Block, byKind, type Kind, KINDS } from '../model/entities';
import type { Settings } from '../model/settings';
import { blockStyleOf } from '../model/style-rules';
import { blockNode, groupNode, isGroupNode, slotOfNode } from '../store/adjacency';
import { SlotSet } from '../store/columns';
import type { Contents } from '../store/contents';
import { NONE } from '../store/id-index';
import type { Edit } from '../store/store';
import { BoxIndex } from './box-index';
import { ConnectionLabels } from './connection-labels';
import { groupNameBounds } from './label-bounds';
import { Lanes } from './lanes';
import { Nesting } from './nesting';
import { PathIndex } from './path-index';
import { PlainSpans } from './plain-spans';
import { Router } from './router';
import { ShownPlaces } from './shown-places';

/** Where everything is, as of the latest edit. */
export interface Indexes {
  readonly blocks: BoxIndex;
  readonly connections: PathIndex;
  /** The labels of connections, by the connection's slot. */
  readonly labels: BoxIndex;
  /** The labels at their ends, by twice that slot for a source and one more for a target. */
  readonly endLabels: BoxIndex;
  readonly groups: BoxIndex;
  readonly groupNames: BoxIndex;
}

/**
 * Where each entity is drawn. An edit only notes what it touched; the work is done on the next read,
 * so a read is never stale and a run of edits pays once.
 */
export class SceneIndex {
  readonly nesting: Nesting;
  readonly router: Router;
  private readonly maxSeen: Record<keyof SceneIndex['maxima'], number>;
  /**
   * The largest values seen so far, in world units: the width of a connection or a border, a side of a block, and
   * how far an anchor or a drawing reaches outside its block.
   */
  readonly maxima: { readonly lineWidth: number; readonly blockSize: number; readonly overhang: number };

  /** The slots of the connections that have moving dashes. */
  readonly animated = new Set<number>();

  private readonly lanes: Lanes;
  private readonly spans: PlainSpans;
  private readonly labels: ConnectionLabels;
  private readonly current: Indexes;
  private readonly stale = byKind(() => new SlotSet());
  private readonly staleLanes = new SlotSet();
  private isStale = false;

  /**
   * @param invalidate Called for an entity before and after it is indexed again, and when only its look has changed.
   * @param whole For the index of a subset: that of the whole document, whose places and maxima it shares.
   */
  constructor(
    private readonly store: Contents,
    private readonly settings: () => Settings,
    errors: ErrorChannel,
    private readonly invalidate: (kind: Kind, slot: number) => void,
    whole?: SceneIndex,
  ) {
    this.maxima = this.maxSeen = whole?.maxSeen ?? { lineWidth: 0, blockSize: 0, overhang: 0 };
    this.nesting = new Nesting(store, whole?.nesting.places ?? new ShownPlaces(store));
    this.lanes = new Lanes(store, this.nesting);
    this.router = new Router(store, this.nesting, this.lanes, settings, errors);
    this.spans = new PlainSpans(store, this.nesting, this.lanes, settings);
    this.labels = new ConnectionLabels(store, this.nesting);
    this.current = {
      blocks: new BoxIndex(),
      connections: new PathIndex(),
      labels: this.labels.middles,
      endLabels: this.labels.ends,
      groups: new BoxIndex(),
      groupNames: new BoxIndex(),
    };
  }

  /** Brings everything up to date first. Read `router` and `nesting` only after it. */
  read(): Indexes {
    if (this.isStale) this.catchUp();
    return this.current;
  }

  /** Boxes that cover an entity and its name or label, as the indexes have it now. */
  boxesOf(kind: Kind, slot: number): Rect[] {
    const { blocks, connections, labels, endLabels, groups, groupNames } = this.current;
    const boxes =
      kind === 'blocks'
        ? [blocks.get(slot)]
        : kind === 'groups'
          ? [groups.get(slot), groupNames.get(slot)]
          : [
              ...connections.boxesOf(slot),
              labels.get(slot),
              endLabels.get(2 * slot),
              endLabels.get(2 * slot + 1),
            ];
    return boxes.filter((box) => !!box);
  }

  /** Has the paths of these connections, or of all, worked out again. */
  reroute(slots: Iterable<number> = this.store.connections.items.keys()): void {
    for (const slot of slots) if (slot !== NONE) this.stale.connections.add(slot);
    this.isStale = true;
  }

  /** Has every block and connection placed again, for when outlines may have changed. */
  reshape(): void {
    this.store.blocks.items.forEach((block, slot) => block && this.stale.blocks.add(slot));
    this.isStale = true;
  }

  /** Has these entities placed again, for when they are shown elsewhere with no edit. */
  displace(slots: Readonly<Record<Kind, readonly number[]>>): void {
    const { adjacency, blocks, groups } = this.store;
    for (const kind of KINDS) for (const slot of slots[kind]) this.stale[kind].add(slot);
    for (const slot of slots.blocks) {
      const group = groups.slotOf(blocks.at(slot).group);
      if (group !== NONE) this.stale.groups.add(group);
    }
    for (const slot of slots.connections)
      if (adjacency.source(slot) !== NONE) this.staleLanes.add(adjacency.source(slot));
    this.isStale = true;
  }

  /** Indexes these entities, in place of the last subset. */
  setSubset(subset: Subset): void {
    const former = this.nesting.subset;
    this.nesting.subset = subset;
    const changed = (kind: keyof Subset) =>
      [...(former?.[kind] ?? []), ...subset[kind]]
        .filter((id) => !former?.[kind].has(id) === subset[kind].has(id))
        .map((id) => this.store[kind].slotOf(id))
        .filter((slot) => slot !== NONE);
    this.displace({ blocks: changed('blocks'), connections: changed('connections'), groups: [] });
  }

  /** Makes room for a drawing that reaches this far outside its block, and returns whether there was less. */
  allowOverhang(overhang: number): boolean {
    if (!(overhang > this.maxSeen.overhang)) return false;
    this.maxSeen.overhang = Math.min(overhang, Number.MAX_SAFE_INTEGER);
    return true;
  }

  follow({ change, slots, places, formerNodes, orphans, isBulk }: Edit): void {
    const { adjacency, blocks, groups } = this.store;
    this.isStale = true;
    if (isBulk) {
      for (const kind of KINDS) this.stale[kind].addBelow(this.store[kind].items.length);
      this.staleLanes.addBelow(blockNode(Math.max(blocks.items.length, groups.items.length)));
      return;
    }
    const touchGroup = (id: Id | undefined) => groups.get(id) && this.stale.groups.add(groups.slotOf(id));
    const touchLanes = (node: number) => node !== NONE && this.staleLanes.add(node);

    change.blocks.forEach(({ before, after }, i) => {
      const slot = slots.blocks[i];
      if (before && after && sameShape(before, after)) return this.invalidate('blocks', slot);
      this.stale.blocks.add(slot);
      touchGroup(before?.group);
      touchGroup(after?.group);
      if (after && (!before || before.group !== after.group || before.hidden !== after.hidden)) {
        touchLanes(blockNode(slot));
      }
    });
    change.groups.forEach(({ id, before, after }, i) => {
      this.stale.groups.add(slots.groups[i]);
      touchGroup(before?.group);
      if (before && after && before.group === after.group && !before.collapsed === !after.collapsed) return;
      // What is inside may have been shown or hidden, or changed depth.
      for (const node of [groupNode(slots.groups[i]), ...this.nesting.descendantsOf(id)]) {
        this.stale[isGroupNode(node) ? 'groups' : 'blocks'].add(slotOfNode(node));
        touchLanes(node);
      }
    });
    change.connections.forEach(({ after }, i) => {
      this.stale.connections.add(slots.connections[i]);
      if (after) touchLanes(adjacency.source(slots.connections[i]));
    });
    formerNodes.forEach(touchLanes);
    for (const slot of orphans) this.stale.connections.add(slot);

    for (const kind of change.reordered ?? [])
      places[kind].forEach((_, id) => {
        const slot = this.store[kind].slotOf(id);
        if (slot === NONE) return;
        this.invalidate(kind, slot);
        if (kind === 'connections') touchLanes(adjacency.source(slot));
      });
  }

  private catchUp(): void {
    this.isStale = false;
    const { store, nesting, stale, current } = this;
    // A hub in a subset may have thousands of connections that are not shown, and never were.
    const reroute = (connection: number) =>
      (!nesting.leavesOut(connection) || current.connections.has(connection)) &&
      stale.connections.add(connection);
    current.blocks.reserve(store.blocks.items.length);
    current.connections.whole.reserve(store.connections.items.length);

    stale.blocks.drain((slot) => {
      const shows = store.blocks.items[slot] && nesting.visibleNodeOf(blockNode(slot)) === blockNode(slot);
      this.invalidate('blocks', slot);
      const block = shows ? nesting.places.blockAt(slot) : undefined;
      place(current.blocks, slot, block);
      if (block) this.noteExtentOf(block);
      this.invalidate('blocks', slot);
      store.adjacency.forEach(blockNode(slot), reroute);
    });
    this.catchUpGroups(reroute);
    this.catchUpLanes(reroute);
    stale.connections.drain((slot) => this.placeConnection(slot));
    this.labels.spread(
      (slot) => this.router.pathOf(slot),
      (slot) => this.invalidate('connections', slot),
    );
  }

  private noteExtentOf(block: Block): void {
    const { maxSeen } = this;
    maxSeen.blockSize = Math.max(maxSeen.blockSize, block.width, block.height);
    if (block.anchors) this.allowOverhang(overhangOf(block) + portLabelOverhangOf(block, this.settings()));
    if (block.style?.borderWidth)
      maxSeen.lineWidth = Math.max(maxSeen.lineWidth, blockStyleOf(block).borderWidth ?? 0);
  }

  private catchUpGroups(reroute: (connection: number) => void): void {
    const { store, nesting, current } = this;
    const edited = new Set<number>();
    this.stale.groups.drain((slot) => edited.add(slot));
    for (const slot of [...edited]) {
      const group = store.groups.items[slot];
      if (group) for (const ancestor of nesting.ancestorsOf(group)) edited.add(ancestor);
    }
    for (const slot of edited) nesting.forgetRect(slot);

    for (const slot of edited) {
      const [group, node] = [store.groups.items[slot], groupNode(slot)];
      const rect = group && nesting.visibleNodeOf(node) === node ? nesting.rectOf(node) : undefined;
      this.invalidate('groups', slot);
      place(current.groups, slot, rect);
      place(current.groupNames, slot, group && rect && groupNameBounds(group, rect));
      this.maxSeen.lineWidth = Math.max(this.maxSeen.lineWidth, group?.style?.borderWidth ?? 0);
      this.invalidate('groups', slot);
      const nodes = group?.collapsed ? [node, ...nesting.descendantsOf(group.id)] : [node];
      for (const end of nodes) store.adjacency.forEach(end, reroute);
    }
  }

  private catchUpLanes(reroute: (connection: number) => void): void {
    const { store, nesting } = this;
    const groups = new Set<number>();
    this.staleLanes.drain((node) => {
      if (!(isGroupNode(node) ? store.groups : store.blocks).items[slotOfNode(node)]) return;
      const visibleNode = nesting.visibleNodeOf(node);
      if (visibleNode === NONE) return;
      // A collapsed group may be shown for many nodes, so its lanes are assigned once, below.
      if (isGroupNode(visibleNode)) groups.add(visibleNode);
      else this.lanes.assign(visibleNode, reroute);
    });
    for (const node of groups) this.lanes.assign(node, reroute);
  }

  private placeConnection(slot: number): void {
    const { connections } = this.current;
    const connection = this.store.connections.items[slot];
    this.invalidate('connections', slot);
    const span = this.spans.spanOf(slot);
    const isPlain = span && connections.setWhole(slot, span, span.rises);
    const path = isPlain ? undefined : this.router.pathOf(slot);
    if (path) connections.set(slot, path);
    else if (!isPlain) connections.delete(slot);
    this.labels.place(slot, path);
    if (connection?.style?.animated === true) this.animated.add(slot);
    else if (this.animated.size) this.animated.delete(slot);
    this.maxSeen.lineWidth = Math.max(this.maxSeen.lineWidth, connection?.style?.width ?? 0);
    this.invalidate('connections', slot);
  }
}

function place(index: BoxIndex, slot: number, rect: Rect | undefined): void {
  if (rect) index.set(slot, rect);
  else index.delete(slot);
}

/** Whether nothing differs that could move a connection or a group. */
function sameShape(a: Block, b: Block): boolean {
  const sameOutline =
    a.is === b.is && a.style?.shape === b.style?.shape && a.style?.borderWidth === b.style?.borderWidth;
  return (
    sameRect(a, b) && sameOutline && a.anchors === b.anchors && a.hidden === b.hidden && a.group === b.group
  );
}
