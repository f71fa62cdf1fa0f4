import { type Observable, Subject } from 'rxjs';
import type { ErrorChannel } from '../events/error-channel';
import { overhangOf } from '../geometry/anchors';
import { pathMiddle } from '../geometry/path-measures';
import { EMPTY_RECT, sameRect, shift, unionAll } from '../geometry/rect';
import { type Block, byKind, type Id, type Kind, KINDS } from '../model/entities';
import type { Settings } from '../model/settings';
import type { Path, Point, Rect } from '../model/shapes';
import { blockNode, groupNode, isGroupNode, slotOfNode } from '../store/adjacency';
import { SlotSet } from '../store/columns';
import { NONE } from '../store/id-index';
import type { Edit, Store } from '../store/store';
import { BoxIndex } from './box-index';
import { Covers } from './covers';
import { Damage } from './damage';
import { groupNameBounds, labelBounds } from './label-bounds';
import { Lanes } from './lanes';
import { CARRIED, FADED, LIFTED, LIT, Marks } from './marks';
import { Nesting } from './nesting';
import { PathIndex } from './path-index';
import { PlainSpans } from './plain-spans';
import { replacesDocument } from './replaces-document';
import { Router } from './router';
import { Stacking } from './stacking';
import { Tints } from './tints';

/** The two cached pictures. Recolouring a block leaves the one with the connections alone. */
export type Plane = 'under' | 'blocks';

/** Where everything is, as of the latest edit. */
export interface Indexes {
  readonly blocks: BoxIndex;
  readonly connections: PathIndex;
  /** The labels of connections, by the connection's slot. */
  readonly labels: BoxIndex;
  readonly groups: BoxIndex;
  readonly groupNames: BoxIndex;
}

/**
 * Where each entity is drawn. An edit only notes what it touched; the work is done on the next read,
 * so a read is never stale and a run of edits pays once.
 */
export class Scene {
  readonly nesting: Nesting;
  readonly router: Router;
  readonly stacking: Stacking;
  readonly marks = byKind(() => new Marks());
  readonly damage: Readonly<Record<Plane, Damage>> = { under: new Damage(), blocks: new Damage() };
  /** Likewise for the tiles of what is carried. */
  readonly carriedDamage: Scene['damage'] = { under: new Damage(), blocks: new Damage() };
  readonly tints = { blocks: new Tints(), connections: new Tints() };
  readonly covers = { blocks: new Covers(), connections: new Covers(), groups: new Covers() };
  /** Whether there is a highlight, and so all that is not lit is dimmed. */
  dims = false;
  /** The widest that any connection or group border has been, in world units. */
  widestLine = 0;
  /** The longest that any side of a block has been. */
  largestBlock = 0;
  /** The farthest that any anchor has been outside its block. */
  overhang = 0;
  /** Counts the times that most of the document has been replaced, after which no cached picture may show. */
  replacements = 0;
  /** While something is carried: how far from its place it is shown. */
  carriedBy: Point | undefined;

  private readonly lanes: Lanes;
  private readonly spans: PlainSpans;
  private readonly current: Indexes = {
    blocks: new BoxIndex(),
    connections: new PathIndex(),
    labels: new BoxIndex(),
    groups: new BoxIndex(),
    groupNames: new BoxIndex(),
  };
  private readonly stale = byKind(() => new SlotSet());
  private readonly staleLanes = new SlotSet();
  private behind = false;
  private readonly changed = new Subject<void>();

  /** Emits when the picture may have changed. Subscribers only schedule work; they run none of the app's code. */
  readonly changed$: Observable<void> = this.changed.asObservable();

  constructor(
    readonly store: Store,
    settings: () => Settings,
    errors: ErrorChannel,
  ) {
    this.nesting = new Nesting(store);
    this.lanes = new Lanes(store, this.nesting);
    this.router = new Router(store, this.nesting, this.lanes, settings, errors);
    this.spans = new PlainSpans(store, this.nesting, this.lanes, settings);
    this.stacking = new Stacking(store.blocks);
    store.edits$.subscribe({ next: (edit) => this.note(edit), complete: () => this.changed.complete() });
  }

  /** Brings everything up to date first. Read `router`, `nesting` and `damage` only after it. */
  indexes(): Indexes {
    if (this.behind) this.catchUp();
    return this.current;
  }

  get usableRect(): Rect {
    const { blocks, connections, groups } = this.indexes();
    return unionAll([blocks.bounds(), connections.bounds(), groups.bounds()]) ?? EMPTY_RECT;
  }

  /** The path of a connection as it is painted: one that leads to something carried follows it. */
  shownPathOf(slot: number): Path | undefined {
    const { carriedBy, marks, nesting, router } = this;
    if (!carriedBy || !marks.connections.has(slot, LIFTED))
      return this.current.connections.longPathOf(slot) ?? router.pathOf(slot);
    return router.pathOf(slot, (node) => {
      const rect = nesting.rectOf(node);
      const isCarried = marks[isGroupNode(node) ? 'groups' : 'blocks'].has(slotOfNode(node), CARRIED);
      return rect && isCarried ? { ...rect, ...shift(rect, carriedBy) } : rect;
    });
  }

  /** Boxes that cover an entity and its name or label, as the indexes have it now. */
  boxesOf(kind: Kind, slot: number): Rect[] {
    const { blocks, connections, labels, groups, groupNames } = this.current;
    const boxes =
      kind === 'blocks'
        ? [blocks.get(slot)]
        : kind === 'groups'
          ? [groups.get(slot), groupNames.get(slot)]
          : [...connections.boxesOf(slot), labels.get(slot)];
    return boxes.filter((box) => !!box);
  }

  isDimmed(kind: Kind, slot: number): boolean {
    return this.marks[kind].has(slot, FADED) || (this.dims && !this.marks[kind].has(slot, LIT));
  }

  /** Sets or clears a mark on the entities in `slots`. */
  mark(kind: Kind, slots: Iterable<number>, mark: number, on: boolean): void {
    for (const slot of slots) {
      if (slot === NONE || !this.marks[kind].has(slot, mark) === !on) continue;
      // A lifted entity causes no damage, so it is noted before lifting and after putting down.
      if (on) this.damageAt(kind, slot);
      this.marks[kind].set(slot, mark, on);
      if (!on) this.damageAt(kind, slot);
    }
    this.changed.next();
  }

  raise(ids: Iterable<Id>): void {
    const slots = Array.from(ids, (id) => this.store.blocks.slotOf(id)).filter((slot) => slot !== NONE);
    this.stacking.raise(slots);
    for (const slot of slots) this.damageAt('blocks', slot);
    this.changed.next();
  }

  /** Has the paths of these connections, or of all, worked out again. */
  reroute(slots: Iterable<number> = this.store.connections.items.keys()): void {
    for (const slot of slots) if (slot !== NONE) this.stale.connections.add(slot);
    this.behind = true;
    this.changed.next();
  }

  /** For when everything looks different, as under a new theme. */
  restyle(): void {
    for (const damage of [this.damage, this.carriedDamage].flatMap(Object.values<Damage>))
      damage.addEverything();
    this.redraw();
  }

  /** Asks for a frame. */
  redraw(): void {
    this.changed.next();
  }

  private note({ change, slots, formerNodes, orphans }: Edit): void {
    const { adjacency, groups } = this.store;
    for (const kind of KINDS) this.stale[kind].reserve(this.store[kind].items.length);
    this.staleLanes.reserve(blockNode(this.store.blocks.items.length));
    const touchGroup = (id: Id | undefined) => groups.get(id) && this.stale.groups.add(groups.slotOf(id));
    const touchLanes = (node: number) => node !== NONE && this.staleLanes.add(node);

    change.blocks.forEach(({ before, after }, i) => {
      const slot = slots.blocks[i];
      this.tints.blocks.reset(slot, !!after?.style);
      if (before && after && sameShape(before, after)) return this.damageAt('blocks', slot);
      this.touch('blocks', slot, !after);
      touchGroup(before?.group);
      touchGroup(after?.group);
      if (after && (!before || before.group !== after.group || before.hidden !== after.hidden)) {
        touchLanes(blockNode(slot));
      }
    });
    change.groups.forEach(({ id, before, after }, i) => {
      this.touch('groups', slots.groups[i], !after);
      touchGroup(before?.group);
      if (before && after && before.group === after.group && !before.collapsed === !after.collapsed) return;
      // What is inside may have come out of hiding, gone into it, or changed depth.
      for (const node of [groupNode(slots.groups[i]), ...this.nesting.descendantsOf(id)]) {
        this.stale[isGroupNode(node) ? 'groups' : 'blocks'].add(slotOfNode(node));
        touchLanes(node);
      }
    });
    change.connections.forEach(({ after }, i) => {
      this.touch('connections', slots.connections[i], !after);
      this.tints.connections.reset(slots.connections[i], !!after?.style);
      if (after) touchLanes(adjacency.source(slots.connections[i]));
    });
    formerNodes.forEach(touchLanes);
    for (const slot of orphans) this.stale.connections.add(slot);

    if (replacesDocument(change, this.store)) this.replacements++;
    if (change.reordered) {
      this.store.connections.items.forEach((c, slot) => c && touchLanes(adjacency.source(slot)));
      this.restyle();
    }
    this.behind = true;
    this.changed.next();
  }

  private touch(kind: Kind, slot: number, removed: boolean): void {
    this.stale[kind].add(slot);
    if (!removed) return;
    this.marks[kind].clear(slot);
    if (kind === 'blocks') this.stacking.forget(slot);
  }

  private catchUp(): void {
    this.behind = false;
    const { store, nesting, stale, current } = this;
    const reroute = (connection: number) => stale.connections.add(connection);
    current.blocks.reserve(store.blocks.items.length);
    current.connections.whole.reserve(store.connections.items.length);

    stale.blocks.drain((slot) => {
      const shows = store.blocks.items[slot] && nesting.standInFor(blockNode(slot)) === blockNode(slot);
      this.damageAt('blocks', slot);
      const block = shows ? store.blocks.at(slot) : undefined;
      place(current.blocks, slot, block);
      if (block) this.largestBlock = Math.max(this.largestBlock, block.width, block.height);
      if (block?.anchors) this.overhang = Math.max(this.overhang, overhangOf(block));
      this.damageAt('blocks', slot);
      store.adjacency.forEach(blockNode(slot), reroute);
    });
    this.catchUpGroups(reroute);
    this.catchUpLanes(reroute);
    stale.connections.drain((slot) => this.placeConnection(slot));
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
      const rect = group && nesting.standInFor(node) === node ? nesting.rectOf(node) : undefined;
      this.damageAt('groups', slot);
      place(current.groups, slot, rect);
      place(current.groupNames, slot, group && rect && groupNameBounds(group, rect));
      this.widestLine = Math.max(this.widestLine, group?.style?.borderWidth ?? 0);
      this.damageAt('groups', slot);
      const nodes = group?.collapsed ? [node, ...nesting.descendantsOf(group.id)] : [node];
      for (const end of nodes) store.adjacency.forEach(end, reroute);
    }
  }

  private catchUpLanes(reroute: (connection: number) => void): void {
    const { store, nesting } = this;
    const groups = new Set<number>();
    this.staleLanes.drain((node) => {
      if (!(isGroupNode(node) ? store.groups : store.blocks).items[slotOfNode(node)]) return;
      const standIn = nesting.standInFor(node);
      if (standIn === NONE) return;
      // Many nodes may have one group to stand in for them.
      if (isGroupNode(standIn)) groups.add(standIn);
      else this.lanes.assign(standIn, reroute);
    });
    for (const node of groups) this.lanes.assign(node, reroute);
  }

  private placeConnection(slot: number): void {
    const { connections, labels } = this.current;
    const connection = this.store.connections.items[slot];
    this.damageAt('connections', slot);
    const span = this.spans.spanOf(slot);
    const isPlain = span && connections.setWhole(slot, span, span.rises);
    const path = isPlain ? undefined : this.router.pathOf(slot);
    if (path) connections.set(slot, path);
    else if (!isPlain) connections.delete(slot);
    place(
      labels,
      slot,
      path && connection?.label ? labelBounds(connection.label, pathMiddle(path)) : undefined,
    );
    this.widestLine = Math.max(this.widestLine, connection?.style?.width ?? 0);
    this.damageAt('connections', slot);
  }

  /** Notes that the tiles are out of date where the index has this entity. */
  private damageAt(kind: Kind, slot: number): void {
    const marks = this.marks[kind];
    const planes = marks.has(slot, CARRIED) ? this.carriedDamage : this.damage;
    const damage = kind === 'blocks' ? planes.blocks : planes.under;
    if (damage.isTotal || marks.has(slot, LIFTED)) return;
    for (const box of this.boxesOf(kind, slot)) damage.add(box);
  }
}

function place(index: BoxIndex, slot: number, rect: Rect | undefined): void {
  if (rect) index.set(slot, rect);
  else index.delete(slot);
}

/** Whether nothing differs that could move a connection or a group. */
function sameShape(a: Block, b: Block): boolean {
  return sameRect(a, b) && a.anchors === b.anchors && a.hidden === b.hidden && a.group === b.group;
}
