import { containsPoint, inflate, squareAround } from 'rxgraph/toolkit';
import {
  type Block,
  type Fragment,
  type GraphCore,
  type Group,
  type Id,
  type Point,
  type Rect,
  rootsOf,
} from '../../core-api';
import { ancestorsOf } from '../shared/entities';
import { isAutomatic } from '../shared/membership';

/** How far, in world units, a group that wraps its members stretches after one before it lets go. */
const STRETCH = 100;

/**
 * Says which group something dragged belongs in. Groups are judged by their bounds as the drag found
 * them, since one that wraps its members would otherwise follow the pointer for ever.
 */
export class Regrouping {
  /** The dragged blocks and groups that change group together. */
  readonly members: { blocks: ReadonlySet<Id>; groups: ReadonlySet<Id> };

  private readonly originalGroup: Id | undefined;
  private readonly dragged: ReadonlySet<Id>;
  private readonly zones = new Map<Id, Rect>();
  private readonly startZone: Id | undefined;

  /** @param pressedAt Where the drag began, or `undefined` for something that comes from outside. */
  constructor(
    private readonly graph: GraphCore,
    moved: Fragment,
    pressed: Block | Group,
    pressedAt: Point | undefined,
  ) {
    const roots = rootsOf(moved);
    const original = (this.originalGroup = pressed.group);
    const [blocks, groups] = (['blocks', 'groups'] as const).map(
      (kind) => new Set(roots[kind].filter((id) => graph[kind].get(id)?.group === original)),
    );
    const around = graph.groups.get(original);
    const takesAll = !!around && !around.rect && graph.countMembers(around.id) === blocks.size + groups.size;
    const mayRegroup = graph.settings.canRegroup && !takesAll && !isAutomatic(graph, original);
    this.members = mayRegroup ? { blocks, groups } : { blocks: new Set(), groups: new Set() };
    this.dragged = new Set(moved.groups.map(({ id }) => id));
    for (const { id, rect } of ancestorsOf(graph, pressed)) {
      const bounds = graph.geometry.boundsOf('groups', id);
      if (bounds) this.zones.set(id, rect ? bounds : inflate(bounds, STRETCH));
    }
    this.startZone = pressedAt && this.zoneAt(pressedAt);
  }

  /** The group for the members with the pointer here. Until it has left the place where it began, that is their own. */
  groupAt(point: Point): Id | undefined {
    const zone = this.zoneAt(point);
    return zone === this.startZone ? this.originalGroup : zone;
  }

  /** The bounds of `group` if it is about to gain the members. */
  boundsIfGaining(group: Id | undefined): Rect | undefined {
    const gains =
      group !== undefined &&
      group !== this.originalGroup &&
      this.members.blocks.size + this.members.groups.size > 0;
    return gains ? this.graph.geometry.boundsOf('groups', group) : undefined;
  }

  private zoneAt(point: Point): Id | undefined {
    const { graph } = this;
    const { groups, geometry } = graph;
    for (const id of geometry.groupsIn(squareAround(point, 0))) {
      const accepts = !groups.get(id)?.collapsed && !this.dragged.has(id) && !isAutomatic(graph, id);
      if (accepts && !this.zones.has(id)) this.zones.set(id, geometry.boundsOf('groups', id) as Rect);
    }
    const around = [...this.zones].filter(([id, zone]) => groups.has(id) && containsPoint(zone, point));
    const size = ([, { width, height }]: [Id, Rect]) => width * height;
    const depth = ([id]: [Id, Rect]) => ancestorsOf(graph, groups.get(id)).length;
    // A group that is really there outranks one that only stretches there.
    const stretched = ([id, zone]: [Id, Rect]) =>
      +(id === this.originalGroup && !groups.get(id)?.rect && !containsPoint(inflate(zone, -STRETCH), point));
    return around.sort(
      (a, b) => depth(b) - depth(a) || stretched(a) - stretched(b) || size(a) - size(b),
    )[0]?.[0];
  }
}
