import type { Block, Id } from 'rxgraph';

/** Blocks that are connected more among themselves than with the rest. */
export interface Community {
  /** The name of its hub, or else the hub's id. A number is added if a larger community has that name too. */
  readonly name: string;
  /** Its block with the most connections. */
  readonly hubId: Id;
  /** At least two, in the document's order. */
  readonly blockIds: readonly Id[];
}

/** The communities of a graph as it was when the search began. */
export interface Communities {
  /** The largest first. */
  readonly all: readonly Community[];
  /** `undefined` for a block that is in none, as one with no connections is. */
  of(blockId: Id): Community | undefined;
}

/** @param labels For each of `blocks`, a number that it shares with the rest of its community. */
export function communitiesFrom(blocks: readonly Block[], ends: Int32Array, labels: Int32Array): Communities {
  const degrees = new Int32Array(blocks.length);
  for (const node of ends) degrees[node]++;
  const members = new Map<number, number[]>();
  labels.forEach((label, node) => members.get(label)?.push(node) ?? members.set(label, [node]));

  const uniqueName = uniqueNamer();
  const all = [...members.values()]
    .filter((nodes) => nodes.length > 1)
    .sort((a, b) => b.length - a.length)
    .map((nodes): Community => {
      const hub = blocks[nodes.reduce((best, node) => (degrees[node] > degrees[best] ? node : best))];
      const blockIds = nodes.map((node) => blocks[node].id);
      return { name: uniqueName(hub.name || String(hub.id)), hubId: hub.id, blockIds };
    });
  const byBlock = new Map<Id, Community>();
  for (const community of all) for (const id of community.blockIds) byBlock.set(id, community);
  return { all, of: (blockId) => byBlock.get(blockId) };
}

/** Names must differ, or colouring by them would join two communities. */
function uniqueNamer(): (wanted: string) => string {
  const uses = new Map<string, number>();
  return (wanted) => {
    let [name, count] = [wanted, uses.get(wanted) ?? 1];
    while (uses.has(name)) name = `${wanted} (${++count})`;
    uses.set(name, 1).set(wanted, count);
    return name;
  };
}
