import { type Id, type Point, type Rect, sameRect, sameValue, shift } from 'rxgraph/toolkit';
import type { StoredConnection } from '../model/entities';
import { blockNode, groupNode } from './adjacency';
import type { Contents } from './contents';
import type { Plan } from './plan';

const END_FIELDS = ['BlockId', 'AnchorId', 'GroupId', 'Side'] as const;
/** Two ends that are dragged together differ by no more than rounding. */
const EPSILON = 1e-6;

/**
 * Adds to a user's edit what follows for the waypoints that a layout made: they go along when both ends move together,
 * and are removed when one end is moved, resized or replaced. Those that the edit itself sets are left to it.
 */
export function releaseAutoWaypoints(plan: Plan, contents: Contents): void {
  const affected = new Set<StoredConnection>();
  const note = (connection: StoredConnection) =>
    connection.points?.some(({ auto }) => auto) && affected.add(connection);
  const noteAt = (node: number) =>
    contents.adjacency.forEach(node, (slot) => note(contents.connections.at(slot)));
  // How far each has moved; `undefined` for one whose size may have changed too.
  const moves = {
    blocks: new Map<Id | undefined, Point | undefined>(),
    groups: new Map<Id | undefined, Point | undefined>(),
  };
  const noteWrappers = (innermost: Id | undefined) => {
    for (let group = contents.groups.get(innermost); group; group = contents.groups.get(group.group)) {
      if (group.rect || moves.groups.has(group.id)) return;
      moves.groups.set(group.id, undefined);
      noteAt(groupNode(contents.groups.slotOf(group.id)));
    }
  };

  for (const { id, before, after } of plan.blocks.changes()) {
    if (!before || !after || sameRect(before, after)) continue;
    moves.blocks.set(id, moveBetween(before, after));
    noteAt(blockNode(contents.blocks.slotOf(id)));
    noteWrappers(before.group);
  }
  for (const { id, before, after } of plan.groups.changes()) {
    if (!before || !after || sameRect(before.rect, after.rect)) continue;
    moves.groups.set(id, before.rect && after.rect && moveBetween(before.rect, after.rect));
    noteAt(groupNode(contents.groups.slotOf(id)));
    noteWrappers(before.group);
  }
  for (const { before, after } of plan.connections.changes())
    if (before && after && !sameEnds(before, after)) note(before);

  for (const before of affected) {
    const after = plan.connections.get(before.id);
    if (!after?.points || !sameValue(before.points, after.points)) continue;
    const [from, to] = (['source', 'target'] as const).map(
      (role) => moves.blocks.get(after[`${role}BlockId`]) ?? moves.groups.get(after[`${role}GroupId`]),
    );
    const together =
      from && to && Math.hypot(from.x - to.x, from.y - to.y) < EPSILON && sameEnds(before, after);
    const points = after.points.flatMap((point) =>
      !point.auto ? point : together ? { ...point, ...shift(point, from) } : [],
    );
    plan.connections.update({ id: after.id, points: points.length ? points : undefined });
  }
}

function moveBetween(from: Rect, to: Rect): Point | undefined {
  return from.width === to.width && from.height === to.height
    ? { x: to.x - from.x, y: to.y - from.y }
    : undefined;
}

function sameEnds(a: StoredConnection, b: StoredConnection): boolean {
  return END_FIELDS.every(
    (field) => a[`source${field}`] === b[`source${field}`] && a[`target${field}`] === b[`target${field}`],
  );
}
