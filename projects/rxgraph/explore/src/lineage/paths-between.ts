import type { Id } from 'rxgraph';
import { Reach } from './reach';
import { type Flow, FLOWS, type Step, type Walk } from './walk';

/** How many steps each block is from `start`, going no farther than `end`, and only through those that are `within`. */
function distancesFrom(
  walk: Walk,
  start: Id,
  end: Id,
  flows: readonly Flow[],
  within?: ReadonlyMap<Id, number>,
): Map<Id, number> {
  const distances = new Map([[start, 0]]);
  for (const [blockId, distance] of distances) {
    if (blockId === end) continue;
    for (const { blockId: next } of stepsOf(walk, blockId, flows))
      if (!distances.has(next) && within?.has(next) !== false) distances.set(next, distance + 1);
  }
  return distances;
}

function stepsOf(walk: Walk, blockId: Id, flows: readonly Flow[]): Step[] {
  return flows.flatMap((flow) => walk.stepsFrom({ blockId }, flow));
}

/**
 * The paths from one block to another, or else back. Where there are none, it takes the shortest that ignore
 * direction. Longer paths are left out, a whole length at a time, to keep within `limit` blocks.
 */
export function pathsBetween(walk: Walk, [a, b]: readonly [Id, Id], limit: number): Reach {
  const reach = new Reach(walk);
  for (const blockId of [a, b]) reach.stops.add({ blockId });
  const tries: [Id, Id, readonly Flow[], readonly Flow[]][] = [
    [a, b, ['downstream'], ['upstream']],
    [b, a, ['downstream'], ['upstream']],
    [a, b, FLOWS, FLOWS],
  ];
  for (const [start, end, forward, backward] of tries) {
    const fromStart = distancesFrom(walk, start, end, forward);
    const shortest = fromStart.get(end);
    if (shortest === undefined) continue;
    const toEnd = distancesFrom(walk, end, start, backward, fromStart);
    const lengthOf = (id: Id) => (fromStart.get(id) as number) + (toEnd.get(id) as number);
    const ids = [...toEnd.keys()].sort((one, other) => lengthOf(one) - lengthOf(other));
    const longest = forward === FLOWS ? shortest : ids.length > limit ? lengthOf(ids[limit]) - 1 : Infinity;
    const kept = new Set(ids.filter((id) => lengthOf(id) <= Math.max(longest, shortest)));
    reach.isCut = forward !== FLOWS && kept.size < ids.length;
    for (const blockId of kept) {
      reach.stops.add({ blockId });
      const before = (fromStart.get(blockId) as number) + 1;
      for (const { blockId: next, connection } of blockId === end ? [] : stepsOf(walk, blockId, forward))
        if (
          kept.has(next) &&
          next !== start &&
          before + (toEnd.get(next) as number) <= Math.max(longest, shortest)
        )
          reach.connections.add(connection.id);
    }
    break;
  }
  return reach;
}
