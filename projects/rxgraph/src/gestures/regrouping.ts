import { containsPoint, type Id, inflate, type Point, type Rect, squareAround } from 'rxgraph/toolkit';
import type { EditContext } from '../editing/edit-context';
import { isAutomatic } from '../editing/grouping';
import type { Block, Group } from '../model/entities';
import { type Fragment, rootsOf } from '../scene/fragment';

/** How far, in world units, a group that wraps its members stretches after one before it lets go. */
const STRETCH = 100;

/**
 * Says which group something dragged belongs in. Groups are judged by their bounds as the drag found
 * them, since one that wraps its members would otherwise follow the pointer for ever.
 */
export class Regrouping {
  /** The dragged blocks and groups that change group together. */
  readonly members: { blocks: ReadonlySet<Id>; groups: ReadonlySet<Id> };

  private readonly home: Id | undefined;
  private readonly dragged: ReadonlySet<Id>;
  private readonly zones = new Map<Id, Rect>();
  private readonly first: Id | undefined;

  /** @param pressedAt Where the drag began, or `undefined` for something that comes from outside. */
  constructor(
    cargo: Fragment,
    held: Block | Group,
    pressedAt: Point | undefined,
    private readonly context: EditContext,
  ) {
    const { scene, settings, geometry } = context;
    const { store } = scene;
    const roots = rootsOf(cargo);
    const home = (this.home = held.group);
    const [blocks, groups] = (['blocks', 'groups'] as const).map(
      (kind) => new Set(roots[kind].filter((id) => store[kind].get(id)?.group === home)),
    );
    const around = store.groups.get(home);
    const takesAll =
      !!around && !around.rect && store.membersOf(around.id).size === blocks.size + groups.size;
    const may = settings().canRegroup && !takesAll && !isAutomatic(home, context);
    this.members = may ? { blocks, groups } : { blocks: new Set(), groups: new Set() };
    this.dragged = new Set(cargo.groups.map(({ id }) => id));
    for (const { id, rect } of scene.nesting.ancestorsOf(held).map((slot) => store.groups.at(slot))) {
      const bounds = geometry.boundsOf('groups', id);
      if (bounds) this.zones.set(id, rect ? bounds : inflate(bounds, STRETCH));
    }
    this.first = pressedAt && this.zoneAt(pressedAt);
  }

  /** The group for the members with the pointer here. Until it has left the place where it began, that is their own. */
  groupAt(point: Point): Id | undefined {
    const zone = this.zoneAt(point);
    return zone === this.first ? this.home : zone;
  }

  /** The bounds of `group` if it is about to gain the members. */
  receiverOf(group: Id | undefined): Rect | undefined {
    const gains =
      group !== undefined && group !== this.home && this.members.blocks.size + this.members.groups.size > 0;
    return gains ? this.context.geometry.boundsOf('groups', group) : undefined;
  }

  private zoneAt(point: Point): Id | undefined {
    const { scene, geometry } = this.context;
    const { groups } = scene.store;
    for (const slot of scene.indexes().groups.search(squareAround(point, 0))) {
      const group = groups.at(slot);
      const opens = !group.collapsed && !this.dragged.has(group.id) && !isAutomatic(group.id, this.context);
      if (opens && !this.zones.has(group.id))
        this.zones.set(group.id, geometry.boundsOf('groups', group.id) as Rect);
    }
    const around = [...this.zones].filter(([id, zone]) => groups.get(id) && containsPoint(zone, point));
    // A group that is really there outranks one that only stretches there.
    const size = ([, { width, height }]: [Id, Rect]) => width * height;
    const depth = ([id]: [Id, Rect]) => scene.nesting.ancestorsOf(groups.get(id) as Group).length;
    const stretched = ([id, zone]: [Id, Rect]) =>
      +(id === this.home && !groups.get(id)?.rect && !containsPoint(inflate(zone, -STRETCH), point));
    return around.sort(
      (a, b) => depth(b) - depth(a) || stretched(a) - stretched(b) || size(a) - size(b),
    )[0]?.[0];
  }
}
