import type { Connection, Id, Point, StoredConnection, Update } from 'rxgraph';
import { distance } from 'rxgraph/toolkit';
import { moved } from './free-place';

/** How far each block and group moves. */
export type Moves = Readonly<Record<'blocks' | 'groups', ReadonlyMap<Id | undefined, Point>>>;

/** The updates that take waypoints along when both ends move together, and otherwise remove those that a layout made. */
export function followEnds(connections: Iterable<StoredConnection>, moves: Moves): Update<Connection>[] {
  return [...connections].flatMap((connection) => {
    const { id, points } = connection;
    const [from, to] = (['source', 'target'] as const).map(
      (role) =>
        moves.blocks.get(connection[`${role}BlockId`]) ?? moves.groups.get(connection[`${role}GroupId`]),
    );
    if (!points || !(from ?? to)) return [];
    const together = from && to && distance(from, to) < 1e-6;
    const left = together ? points.map((point) => moved(point, from)) : points.filter(({ auto }) => !auto);
    return { id, points: left.length ? left : undefined };
  });
}
