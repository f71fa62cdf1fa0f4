import RBush, { type BBox } from 'rbush';
import {
  type Block,
  type GraphCore,
  type Group,
  GROUP_NAME_HEIGHT as NAME_HEIGHT,
  type Id,
  type Rect,
} from 'rxgraph';
import { boxAround } from '../steady/free-place';

/** A block, or a group with all that is in it, that may be pushed. */
export interface Sibling {
  readonly kind: 'blocks' | 'groups';
  readonly id: Id;
  /** Where the graph has it. */
  readonly start: Rect;
  /** Where it has been pushed to. */
  rect: Rect;
}

/** The blocks and groups that are directly in one group, or in none, while they are being pushed. Each is read on demand. */
export class Siblings {
  private readonly known = { blocks: new Map<Id, Sibling>(), groups: new Map<Id, Sibling>() };
  private readonly entries = new Map<Sibling, BBox & { sibling: Sibling }>();
  private readonly movedTree = new RBush<BBox & { sibling: Sibling }>();

  constructor(
    private readonly graph: GraphCore,
    private readonly parent: Id | undefined,
  ) {}

  get moved(): Sibling[] {
    return [...this.entries.keys()];
  }

  /** The one that is or holds this entity, if that is drawn. */
  holding(kind: Sibling['kind'], id: Id | undefined): Sibling | undefined {
    const { graph } = this;
    const entity: Block | Group | undefined = graph[kind].get(id);
    if (!entity) return undefined;
    const parent = graph.groups.get(entity.group)?.id;
    if (parent !== this.parent) return this.holding('groups', parent);
    const known = this.known[kind].get(entity.id);
    const start = known ? undefined : footprintOf(graph, kind, entity.id);
    if (start) this.known[kind].set(entity.id, { kind, id: entity.id, start, rect: start });
    return this.known[kind].get(entity.id);
  }

  /** Those that may be in an area now. */
  near(area: Rect): Set<Sibling> {
    const geometry = this.graph.geometry.unfolded;
    return new Set([
      ...geometry.blocksIn(area).flatMap((id) => this.holding('blocks', id) ?? []),
      ...geometry
        .groupsIn({ ...area, height: area.height + NAME_HEIGHT })
        .flatMap((id) => this.holding('groups', id) ?? []),
      ...this.movedTree.search(boxAround(area)).map(({ sibling }) => sibling),
    ]);
  }

  move(sibling: Sibling, rect: Rect): void {
    const [former, entry] = [this.entries.get(sibling), { ...boxAround(rect), sibling }];
    if (former) this.movedTree.remove(former);
    this.movedTree.insert(entry);
    this.entries.set(sibling, entry);
    sibling.rect = rect;
  }
}

/** A block's bounds, or a group's with its name. */
export function footprintOf({ geometry }: GraphCore, kind: Sibling['kind'], id: Id): Rect | undefined {
  return kind === 'blocks' ? geometry.unfolded.boundsOf(kind, id) : geometry.unfolded.outerBoundsOf(kind, id);
}
