import type { GraphCore, Id, Rect } from 'rxgraph';
import type { Folding } from './folding';
import type { Link } from './group-links';

/** One line in place of all the connections between a folded group and another group or a block, whichever way they run. */
export interface Bundle {
  readonly from: Rect;
  readonly to: Rect;
  count: number;
}

/** A block or a group that is shown. */
interface End {
  readonly key: string;
  readonly rect: Rect;
}

/** The lines that stand for the connections which folded groups hide, by a key that stays the same between calls. */
export function bundlesOf(graph: GraphCore, folding: Folding, links: readonly Link[]): Map<string, Bundle> {
  const known = { blocks: new Map<Id, End | undefined>(), groups: new Map<Id, End | undefined>() };
  /** The entity, or the collapsed group that shows for it. */
  const endOf = (kind: 'blocks' | 'groups', id: Id | undefined): End | undefined => {
    if (id === undefined) return undefined;
    if (!known[kind].has(id)) {
      const rect = graph.geometry.boundsOf(kind, id);
      const key = JSON.stringify([kind, id]);
      known[kind].set(id, rect ? { key, rect } : endOf('groups', graph[kind].get(id)?.group));
    }
    return known[kind].get(id);
  };
  const bundles = new Map<string, Bundle>();
  const add = (a: End | undefined, b: End | undefined, count: number) => {
    if (!a || !b || a === b) return;
    const [from, to] = a.key < b.key ? [a, b] : [b, a];
    const bundle = bundles.get(from.key + to.key);
    if (bundle) bundle.count += count;
    else bundles.set(from.key + to.key, { from: from.rect, to: to.rect, count });
  };

  for (const { source, target, connections } of links) {
    const [from, to] = [source, target].map((container) => endOf('groups', folding.foldAround(container)));
    if (from && to) add(from, to, connections.size);
    if (!from === !to) continue;
    const open = from ? 'target' : 'source';
    for (const id of connections) {
      const connection = graph.connections.get(id);
      const end =
        endOf('blocks', connection?.[`${open}BlockId`]) ?? endOf('groups', connection?.[`${open}GroupId`]);
      add(from ?? to, end, 1);
    }
  }
  return bundles;
}
