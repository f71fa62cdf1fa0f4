import type { Change, GraphCore, Id, StoredConnection } from 'rxgraph';

/** The group that something is directly in, or `undefined` for none. */
type Container = Id | undefined;

/** The connections from what is directly in one group to what is directly in another. */
export interface Link {
  readonly source: Container;
  readonly target: Container;
  readonly connections: Set<Id>;
}

/** Sorts the connections that cross a group's frame by the groups that they join, at the cost of what each edit changes. */
export class GroupLinks {
  private readonly links = new Map<Container, Map<Container, Link>>();
  private readonly linkOf = new Map<Id, Link>();

  constructor(private readonly graph: GraphCore) {
    for (const connection of graph.connections.all()) this.add(connection);
  }

  all(): Link[] {
    return [...this.links.values()].flatMap((byTarget) => [...byTarget.values()]);
  }

  /** Returns whether any link has changed. */
  follow(change: Change): boolean {
    const { graph } = this;
    const ids = change.connections.map(({ id }) => id);
    for (const kind of ['blocks', 'groups'] as const) {
      for (const { id, before, after } of change[kind]) {
        const isSame =
          before && after && before.group === after.group && isHidden(before) === isHidden(after);
        if (!isSame) for (const connection of graph.connectionsOf(id, { kind })) ids.push(connection.id);
      }
    }
    let changed = false;
    for (const id of ids) {
      const before = this.remove(id);
      const connection = graph.connections.get(id);
      changed = !!(connection && this.add(connection)) || !!before || changed;
    }
    return changed;
  }

  private add(connection: StoredConnection): Link | undefined {
    const { blocks, groups } = this.graph;
    const from = blocks.get(connection.sourceBlockId) ?? groups.get(connection.sourceGroupId);
    const to = blocks.get(connection.targetBlockId) ?? groups.get(connection.targetGroupId);
    if (!from || !to || from.group === to.group || isHidden(from) || isHidden(to)) return undefined;
    const [source, target] = [from.group, to.group];
    let byTarget = this.links.get(source);
    if (!byTarget) this.links.set(source, (byTarget = new Map<Container, Link>()));
    let link = byTarget.get(target);
    if (!link) byTarget.set(target, (link = { source, target, connections: new Set() }));
    link.connections.add(connection.id);
    this.linkOf.set(connection.id, link);
    return link;
  }

  private remove(id: Id): Link | undefined {
    const link = this.linkOf.get(id);
    if (!link) return undefined;
    this.linkOf.delete(id);
    link.connections.delete(id);
    const byTarget = this.links.get(link.source);
    if (!link.connections.size && byTarget?.delete(link.target) && !byTarget.size)
      this.links.delete(link.source);
    return link;
  }
}

function isHidden(entity: object): boolean {
  return 'hidden' in entity && !!entity.hidden;
}
