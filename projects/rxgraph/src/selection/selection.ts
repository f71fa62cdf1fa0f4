import {
  Bucket,
  type BucketOptions,
  type EventBus,
  GraphError,
  type Id,
  type NotificationQueue,
  type Rect,
  sameRect,
  type SelectionBucket,
  type SelectionDetail,
  type SelectionStrategy,
  show,
  withoutUndefined,
} from 'rxgraph/toolkit';
import { merge } from 'rxjs';
import type { GraphEvents } from '../events/graph-events';
import {
  type Block,
  byKind,
  type GraphDocument,
  type Group,
  type Kind,
  KINDS,
  type StoredConnection,
} from '../model/entities';
import type { Settings } from '../model/settings';
import { SELECTED } from '../scene/flags';
import { fragmentOf } from '../scene/fragment';
import { type Geometry, geometryOf } from '../scene/geometry';
import type { Scene } from '../scene/scene';
import type { Edit } from '../store/store';

/** How an entity is shown at present. */
export interface EntityView {
  /** The id of the selected block, connection or group. */
  readonly id: Id;
  /** In world units. */
  readonly bounds: Rect;
  /** For one that is shown as HTML. */
  readonly element: HTMLElement | undefined;
}

/** Ids by the name of their bucket. */
export type SelectionRequest = Readonly<Partial<Record<Kind | (string & {}), Iterable<Id>>>>;

/** What is selected: a bucket per kind of thing. */
export interface Selection<B = unknown, C = unknown, G = unknown> {
  /** The selected blocks. Selecting one also puts it on top of the others. */
  readonly blocks: SelectionBucket<Block<B>, EntityView>;
  /** The selected connections. Selecting two blocks does not select the connection between them. */
  readonly connections: SelectionBucket<StoredConnection<C>, EntityView>;
  /** The selected groups. Selecting one does not select its members. */
  readonly groups: SelectionBucket<Group<G>, EntityView>;
  /** Every bucket: those of blocks, connections and groups, and then the app's own in the order added. */
  readonly buckets: readonly SelectionBucket[];
  /** The ids of the selected blocks, connections and groups, in the order selected. */
  readonly ids: Readonly<Record<Kind, readonly Id[]>>;
  /** How many blocks, connections and groups are selected in all. */
  readonly size: number;
  /** Changes several buckets, all or none. `replace` empties those not named. Returns `false` on a veto. */
  select(request: SelectionRequest, strategy?: SelectionStrategy): boolean;
  /** Empties every bucket. */
  clear(): boolean;
  /** The selected blocks and groups, what is in those groups, and the connections among them all. */
  toJSON(): GraphDocument<B, C, G>;
  /** Adds a bucket for the app's own things. A click elsewhere empties it like the rest. */
  addBucket<Entity = Id, View = never>(
    name: string,
    options?: BucketOptions<Entity, View>,
  ): SelectionBucket<Entity, View>;
  /** The bucket of this name, built in or added; `undefined` if there is none. */
  bucket(name: string): SelectionBucket | undefined;
  /** Removes an added bucket and completes its streams. An unknown name is ignored, and a built-in one throws. */
  removeBucket(name: string): void;
}

const sameView = (a: EntityView, b: EntityView) =>
  a.id === b.id && a.element === b.element && sameRect(a.bounds, b.bounds);

export class SelectionState implements Selection {
  readonly blocks: Bucket<Block, EntityView>;
  readonly connections: Bucket<StoredConnection, EntityView>;
  readonly groups: Bucket<Group, EntityView>;

  private readonly geometry: Geometry;
  private readonly byName = new Map<string, Bucket>();

  constructor(
    private readonly scene: Scene,
    private readonly events: EventBus<GraphEvents>,
    private readonly notifications: NotificationQueue,
    private readonly settings: () => Settings,
  ) {
    this.geometry = geometryOf(scene).unfolded;
    this.blocks = this.addOwnBucket('blocks');
    this.connections = this.addOwnBucket('connections');
    this.groups = this.addOwnBucket('groups');
    scene.store.edits$.subscribe({
      next: (edit) => this.follow(edit),
      complete: () => this.byName.forEach((bucket) => bucket.destroy()),
    });
  }

  get buckets(): readonly SelectionBucket[] {
    return [...this.byName.values()];
  }

  get ids(): Record<Kind, Id[]> {
    return byKind((kind) => [...this[kind].ids]);
  }

  get size(): number {
    return this.blocks.ids.size + this.connections.ids.size + this.groups.ids.size;
  }

  select(request: SelectionRequest, strategy: SelectionStrategy = 'replace'): boolean {
    const named = new Map(Object.entries(request));
    for (const name of named.keys()) {
      if (this.byName.has(name)) continue;
      throw new GraphError(
        'invalid-argument',
        `there is no selection bucket ${show(name)}. Add it with addBucket.`,
      );
    }
    return this.propose(
      [...this.byName.values()].map((bucket) => bucket.plan(named.get(bucket.name) ?? [], strategy)),
    );
  }

  clear(): boolean {
    return this.select({});
  }

  toJSON(): GraphDocument {
    const { blocks, connections, groups } = fragmentOf(this.scene, this.ids);
    const own = new Set<Id | undefined>(groups.map(({ id }) => id));
    const detached = <T extends Block | Group>(member: T): T =>
      member.group === undefined || own.has(member.group)
        ? member
        : withoutUndefined({ ...member, group: undefined });
    return {
      format: 'rxgraph',
      version: 1,
      blocks: blocks.map(detached),
      connections,
      groups: groups.map(detached),
    };
  }

  addBucket<Entity, View>(
    name: string,
    options: BucketOptions<Entity, View> = {},
    same?: (a: View, b: View) => boolean,
  ): Bucket<Entity, View> {
    if (this.byName.has(name)) {
      throw new GraphError(
        'duplicate-id',
        `there is a selection bucket ${show(name)} already. Pick another name.`,
      );
    }
    const request = (ids: Id | Iterable<Id>, strategy: SelectionStrategy) =>
      this.propose([bucket.plan(ids, strategy)]);
    const bucket: Bucket<Entity, View> = new Bucket(name, options, request, same);
    this.byName.set(name, bucket);
    return bucket;
  }

  bucket(name: string): SelectionBucket | undefined {
    return this.byName.get(name);
  }

  removeBucket(name: string): void {
    if (isKind(name))
      throw new GraphError('invalid-argument', `the ${name} bucket is built in. Clear it instead.`);
    this.byName.get(name)?.destroy();
    this.byName.delete(name);
  }

  /** Returns a function that brings back the selection as it is now, with no veto. */
  remember(): () => void {
    const remembered = [...this.byName.values()].map((bucket) => ({ bucket, ids: bucket.ids }));
    return () => this.force(remembered.map(({ bucket, ids }) => bucket.plan(ids, 'replace')));
  }

  /** Deselects what is not shown, with no veto. */
  dropHidden(): void {
    const hidden = (kind: Kind) => [...this[kind].ids].filter((id) => !this.geometry.boundsOf(kind, id));
    this.force(KINDS.map((kind) => this[kind].planDifference([], hidden(kind))));
  }

  private addOwnBucket<Entity>(kind: Kind): Bucket<Entity, EntityView> {
    const { store } = this.scene;
    const { htmlElements } = this.scene.view;
    const options: BucketOptions<Entity, EntityView> = {
      entity: (id) => store[kind].get(id) as Entity | undefined,
      view: (_, id) => {
        const bounds = this.geometry.boundsOf(kind, id);
        return bounds && { id, bounds, element: htmlElements[kind].elementOf(id) };
      },
      changed$: merge(store.changes$, htmlElements[kind].changed$, this.scene.view.redrawn),
    };
    return this.addBucket(kind, options, sameView);
  }

  private propose(plans: readonly (SelectionDetail | undefined)[]): boolean {
    const details = plans.filter((detail) => detail !== undefined);
    const observed = this.events.observed('selection-change');
    if (!details.every((detail) => this.events.propose('selection-change', detail))) return false;
    // A handler may have changed the selection or the graph, so then the difference is applied to the current state.
    const fresh = (detail: SelectionDetail) =>
      this.byName.get(detail.bucket)?.planDifference(detail.added, detail.removed);
    this.notifications.hold(() =>
      details.forEach((detail) => this.commit(observed ? fresh(detail) : detail)),
    );
    return true;
  }

  private force(plans: readonly (SelectionDetail | undefined)[]): void {
    this.notifications.hold(() => {
      for (const detail of plans) {
        this.commit(detail);
        if (detail) this.notifications.post(() => this.events.emit('selection-change', detail));
      }
    });
  }

  private commit(detail: SelectionDetail | undefined): void {
    const bucket = detail && this.byName.get(detail.bucket);
    if (!bucket) return;
    bucket.ids = detail.ids;
    const kind = bucket.name;
    if (isKind(kind)) {
      const slotOf = (id: Id) => this.scene.store[kind].slotOf(id);
      this.scene.damage.expect(kind, detail.added.length + detail.removed.length);
      this.scene.view.setFlag(kind, detail.removed.map(slotOf), SELECTED, false);
      const added = detail.added.map(slotOf);
      this.scene.view.setFlag(kind, added, SELECTED, true);
      if (kind === 'blocks' && this.settings().autoRaise) this.scene.view.raiseSlots(added);
    }
    this.notifications.post(() => bucket.notify());
  }

  /** What is removed or goes out of sight is deselected, so that it is not moved or deleted unseen. */
  private follow({ change, selected }: Edit): void {
    const mayHide =
      this.size > 0 &&
      (change.blocks.some(({ before, after }) => after && (after.hidden || after.group !== before?.group)) ||
        change.groups.some(
          ({ before, after }) => after && (after.collapsed || after.group !== before?.group),
        ));
    this.force(
      KINDS.map((kind) => {
        const [adds, removes]: Id[][] = [[], []];
        for (const [id, wanted] of selected[kind]) (wanted ? adds : removes).push(id);
        if (this[kind].ids.size) for (const { id, after } of change[kind]) if (!after) removes.push(id);
        if (mayHide) for (const id of this[kind].ids) if (!this.geometry.boundsOf(kind, id)) removes.push(id);
        return this[kind].planDifference(adds, mayHide ? [...new Set(removes)] : removes);
      }),
    );
  }
}

function isKind(name: string): name is Kind {
  return KINDS.includes(name as Kind);
}
