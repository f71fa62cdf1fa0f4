import type { Graph } from 'rxgraph';
import type { RxgSuggestion } from 'rxgraph-ui';
import type { Observable } from 'rxjs';
import { scan } from './scan';
import { nameOf, type Term } from './terms';

const MAX_NAMES = 8;
/** Counting connections is the dear part, so it is done for only so many matches of each rank. */
const MAX_CANDIDATES = 2000;

/** The names that contain `typed`, which is in lower case: an exact match, then those that start with it, the best connected first. */
export function suggestNames(graph: Graph, typed: string): Observable<RxgSuggestion<Term>[]> {
  const ranks = [0, 1, 2].map(() => new Map<string, number>());
  return scan(
    typed ? graph.blocks.all() : [],
    (block) => {
      const name = nameOf(block);
      const at = name.toLowerCase().indexOf(typed);
      if (at < 0) return;
      const rank = ranks[at ? 2 : name.length === typed.length ? 0 : 1];
      if (rank.size < MAX_CANDIDATES)
        rank.set(name, Math.max(rank.get(name) ?? 0, graph.connectionsOf(block.id).length));
    },
    () =>
      ranks
        .flatMap((rank) => [...rank].sort((a, b) => b[1] - a[1]))
        .slice(0, MAX_NAMES)
        .map(([name, count]) => ({
          label: name,
          meta: `${count.toLocaleString('en')} connection${count === 1 ? '' : 's'}`,
          value: { field: 'name', operator: '=', value: name },
        })),
  );
}
