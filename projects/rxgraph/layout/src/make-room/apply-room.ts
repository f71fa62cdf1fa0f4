import {
  type Block,
  type GraphCore,
  type Group,
  type Id,
  paddingOfGroup,
  type Patch,
  type Point,
  type Rect,
  type Update,
} from 'rxgraph';
import { containsRect, intersects, rectOfEdges, sameRect, shift, union, unionAll } from 'rxgraph/toolkit';
import { followEnds } from '../steady/follow-ends';
import { moved } from '../steady/free-place';
import type { Intruder } from './intruders';
import { PushAside } from './push-aside';
import { footprintOf, type Sibling } from './siblings';

const ORIGIN = 'make-room';

/** Makes room for intruders within their groups, innermost first, and then for each group that has grown by it. */
export function applyRoom(graph: GraphCore, intruders: readonly Intruder[], spacing: number): void {
  const parentOf = ({ kind, id }: Pick<Intruder, 'kind' | 'id'>) =>
    graph.groups.get(graph[kind].get(id)?.group)?.id;
  const depthOf = (id: Id | undefined): number =>
    id === undefined ? 0 : 1 + depthOf(parentOf({ kind: 'groups', id }));
  const levels = new Map<Id | undefined, Intruder[]>();
  const enlist = (intruder: Intruder) => {
    const parent = parentOf(intruder);
    if (!levels.get(parent)?.push(intruder)) levels.set(parent, [intruder]);
  };
  for (const intruder of intruders)
    if (graph.geometry.unfolded.boundsOf(intruder.kind, intruder.id)) enlist(intruder);

  while (levels.size) {
    const [parent, members] = [...levels].reduce((a, b) => (depthOf(b[0]) > depthOf(a[0]) ? b : a));
    levels.delete(parent);
    const group = graph.groups.get(parent);
    const former = group && formerFootprint(graph, group, members);
    const pushed = new PushAside(graph, parent, spacing).run(members);
    if (pushed.length) graph.apply(patchMoving(graph, pushed), { origin: ORIGIN });
    if (!group) continue;
    if (group.rect) enlarge(graph, group, group.rect, members, pushed);
    if (!sameRect(former, footprintOf(graph, 'groups', group.id)))
      enlist({ kind: 'groups', id: group.id, former });
  }
}

/** Where a group was before the intruders came: one that wraps its members has grown already. */
function formerFootprint(graph: GraphCore, group: Group, intruders: readonly Intruder[]): Rect | undefined {
  const now = footprintOf(graph, 'groups', group.id);
  if (group.rect || !now) return now;
  const members = graph.membersOf(group.id);
  const contents = (rectOf: (kind: Intruder['kind'], id: Id) => Rect | undefined) =>
    unionAll((['blocks', 'groups'] as const).flatMap((kind) => members[kind].map((id) => rectOf(kind, id))));
  const changed = new Map(
    intruders.map((intruder) => [JSON.stringify([intruder.kind, intruder.id]), intruder]),
  );
  const after = contents((kind, id) => footprintOf(graph, kind, id));
  const before = contents((kind, id) => {
    const intruder = changed.get(JSON.stringify([kind, id]));
    return intruder ? intruder.former : footprintOf(graph, kind, id);
  });
  return (
    before &&
    after && {
      x: now.x + before.x - after.x,
      y: now.y + before.y - after.y,
      width: now.width + before.width - after.width,
      height: now.height + before.height - after.height,
    }
  );
}

/** Widens a frame of its own to hold the members that have grown or been pushed out of it. */
function enlarge(
  graph: GraphCore,
  group: Group,
  frame: Rect,
  intruders: readonly Intruder[],
  pushed: readonly Sibling[],
): void {
  const rects = [
    ...intruders
      .flatMap(({ kind, id }) => footprintOf(graph, kind, id) ?? [])
      .filter((rect) => intersects(frame, rect)),
    ...pushed.filter(({ start }) => intersects(frame, start)).map(({ rect }) => rect),
  ];
  const { top, right, bottom, left } = paddingOfGroup(group);
  const padded = ({ x, y, width, height }: Rect) =>
    rectOfEdges(x - left, y - top, x + width + right, y + height + bottom);
  const needed = unionAll(rects.filter((rect) => !containsRect(frame, rect)).map(padded));
  if (needed)
    graph.apply({ groups: { update: [{ id: group.id, rect: union(frame, needed) }] } }, { origin: ORIGIN });
}

function patchMoving(graph: GraphCore, pushed: readonly Sibling[]): Patch {
  const moves = { blocks: new Map<Id, Point>(), groups: new Map<Id, Point>() };
  const [blocks, groups]: [Update<Block>[], Update<Group>[]] = [[], []];
  for (const { kind, id, start, rect } of pushed) {
    const by = { x: rect.x - start.x, y: rect.y - start.y };
    const fragment = graph.fragmentOf({ [kind]: [id] });
    for (const block of fragment.blocks) {
      moves.blocks.set(block.id, by);
      blocks.push({ id: block.id, ...shift(block, by) });
    }
    for (const group of fragment.groups) {
      moves.groups.set(group.id, by);
      if (group.rect) groups.push({ id: group.id, rect: moved(group.rect, by) });
    }
  }
  // Only the connections of a block can be looked up, so those of a group are sought among all.
  const connections = moves.groups.size
    ? graph.connections.all()
    : new Set(blocks.flatMap(({ id }) => graph.connectionsOf(id)));
  return {
    blocks: { update: blocks },
    groups: { update: groups },
    connections: { update: followEnds(connections, moves) },
  };
}
