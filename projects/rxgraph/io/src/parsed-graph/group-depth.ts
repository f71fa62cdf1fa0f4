import type { Group } from 'rxgraph';
import { checkLimit } from '../limits';

/** Throws `too-large` if groups nest deeper than a graph can hold. A cycle is left for the graph to report. */
export function checkGroupDepth(groups: readonly Group[]): void {
  const byId = new Map<unknown, Group>(groups.map((group) => [group.id, group]));
  for (const group of groups) {
    const chain = new Set<Group>();
    for (let at: Group | undefined = group; at && !chain.has(at); at = byId.get(at.group))
      checkLimit('groups', chain.add(at).size);
  }
}
