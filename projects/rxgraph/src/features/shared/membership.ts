import { squareAround } from 'rxgraph/toolkit';
import type { Block, GraphCore, Group, Id, Point } from '../../core-api';

/** What is in an automatic group is for `groupBy` or `groupBlocks` to say, not the user. */
export function isAutomatic({ groups, settings }: GraphCore, groupId: Id | undefined): boolean {
  return !!(settings.groupBlocks ?? settings.groupBy) && !!groups.get(groupId)?.automatic;
}

/** The groups that wrap nothing but these members, and so would stay on unseen without them. */
export function emptiedBy(graph: GraphCore, members: readonly (Block | Group)[]): Group[] {
  const gone = new Set(members);
  const emptied: Group[] = [];
  const lost = new Map<Group, number>();
  for (const member of gone) {
    const parent = graph.groups.get(member.group);
    if (!parent || parent.rect || gone.has(parent)) continue;
    lost.set(parent, (lost.get(parent) ?? 0) + 1);
    if (lost.get(parent) !== graph.countMembers(parent.id)) continue;
    gone.add(parent);
    emptied.push(parent);
  }
  return emptied;
}

/** The field that makes something new a member of the innermost open group whose own `rect` is round `point`. */
export function frameAt({ geometry, groups, settings }: GraphCore, point: Point): { group?: Id } {
  const group = (settings.canRegroup ? geometry.groupsIn(squareAround(point, 0)) : []).findLast((id) => {
    const { rect, collapsed } = groups.get(id) as Group;
    return rect && !collapsed;
  });
  return group === undefined ? {} : { group };
}
