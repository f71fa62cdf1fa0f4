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
  const subscription = combineLatest([hoveredId$, graph.selection.blocks.ids$, rewired$]).subscribe(
    ([hovered, selected]) => {
      const blockIds: Id[] = [
        ...(hovered === undefined ? [] : [hovered]),
        ...(selected.size > MAX_SELECTED ? [] : selected),
      ];
      const ids = blockIds.flatMap((id) => graph.connectionsOf(id)).map(({ id }) => id);
      const stride = Math.ceil(ids.length / MAX_CONNECTIONS);
      graph.display.emphasise(ids.filter((_, i) => i % stride === 0));
    },
  );
  subscription.add(() => graph.display.emphasise([]));
  return subscription;
}
