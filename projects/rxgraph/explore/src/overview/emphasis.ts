import type { GraphCore, Id, Target } from 'rxgraph';
import {
  combineLatest,
  distinctUntilChanged,
  filter,
  map,
  type Observable,
  startWith,
  type Subscription,
} from 'rxjs';

/** With more blocks selected, their connections would no longer stand out. */
const MAX_SELECTED = 50;
/** They are painted on every frame, and more than this would fill in solid too. */
const MAX_CONNECTIONS = 1500;
const MANY = 100;

/** Has the connections of the hovered block and of the selected ones painted over the rest. */
export function keepEmphasised(graph: GraphCore, hovered$: Observable<Target | undefined>): Subscription {
  const hoveredId$ = hovered$.pipe(
    map((target) =>
      target?.kind === 'anchor' ? target.blockId : target?.kind === 'block' ? target.id : undefined,
    ),
    distinctUntilChanged(),
  );
  const rewired$ = graph.changes$.pipe(
    filter(({ connections }) => connections.length > 0),
    startWith(undefined),
  );
  const subset$ = graph.display.changed$.pipe(
    startWith(undefined),
    map(() => graph.display.subset),
    distinctUntilChanged(),
  );
  const subscription = combineLatest([hoveredId$, graph.selection.blocks.ids$, subset$, rewired$]).subscribe(
    ([hovered, selected, subset]) => {
      const blockIds: Id[] = [
        ...(hovered === undefined ? [] : [hovered]),
        ...(selected.size > MAX_SELECTED ? [] : selected),
      ];
      const ids = blockIds
        .flatMap((id) => graph.connectionsOf(id))
        .map(({ id }) => id)
        .filter((id) => subset?.connections.has(id) !== false);
      // A hub's lines cannot stand out from the rest if they are most of what is shown.
      if (ids.length > Math.max(MANY, (subset ?? graph).connections.size / 2))
        return graph.display.emphasise([]);
      const stride = Math.ceil(ids.length / MAX_CONNECTIONS);
      graph.display.emphasise(ids.filter((_, i) => i % stride === 0));
    },
  );
  subscription.add(() => graph.display.emphasise([]));
  return subscription;
}
