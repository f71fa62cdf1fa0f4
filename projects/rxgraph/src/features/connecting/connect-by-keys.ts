import { centerOf } from 'rxgraph/toolkit';
import {
  concat,
  concatMap,
  EMPTY,
  exhaustMap,
  filter,
  map,
  merge,
  type Observable,
  of,
  skip,
  takeWhile,
} from 'rxjs';
import type { ConnectEnd, Gesture, GestureInputs, GraphCore, Id, Intent } from '../../core-api';
import { nameOf } from '../shared/entities';
import { ConnectionDraft } from './connection-draft';
import { Connector } from './connector';

interface Candidate {
  readonly draft: ConnectionDraft;
  readonly to: ConnectEnd;
}

/** Connects the focused block to the one that the focus is then moved to. Space steps through the pairs of anchors. */
export function connectByKeys(graph: GraphCore): Gesture {
  return {
    run: (inputs) =>
      inputs.commands$.pipe(
        filter(
          (name) =>
            name === 'connect' && !graph.gesturing && !!graph.settings.canConnect && !graph.settings.readonly,
        ),
        map(() => graph.focus.target),
        exhaustMap((target) => (target?.kind === 'block' ? choose(graph, target.id, inputs) : EMPTY)),
      ),
  };
}

function choose(
  graph: GraphCore,
  blockId: Id,
  { commands$, clicks$, abort$ }: GestureInputs,
): Observable<Intent> {
  const { focus, words } = graph;
  const drafts = Connector.endsOn(graph, blockId)
    .map((end) => new ConnectionDraft(new Connector(end, graph), graph))
    .filter(({ connector }) => connector.canStart)
    // Outgoing first: that is what "connect this to that" means.
    .sort((a, b) => a.connector.role.localeCompare(b.connector.role));
  const begins = drafts.length > 0 && drafts[0].propose();
  const name = nameOf(graph, { blockId });
  graph.announce(begins ? words.connectFrom(name) : words.cannotConnect(name));
  if (!begins) return EMPTY;

  let candidates: Candidate[] = [];
  function* intentsOf(event: string): Generator<Intent> {
    const { target, bounds } = focus;
    if (event === 'select' || event === 'abort') {
      if (event === 'select') yield* candidates[0].draft.drop();
      yield { type: 'finish', cancelled: event === 'abort' };
      return;
    }
    const ends = target?.kind === 'block' ? Connector.endsOn(graph, target.id) : [];
    if (event === 'toggleSelect') candidates = [...candidates.slice(1), ...candidates.slice(0, 1)];
    else
      candidates = drafts.flatMap((draft) =>
        ends.filter((to) => draft.connector.join(to)).map((to) => ({ draft, to })),
      );
    const [candidate] = candidates;
    const refusing =
      candidate || target?.id === blockId ? undefined : ends.find((to) => drafts[0].connector.faces(to));
    if (bounds)
      yield (candidate?.draft ?? drafts[0]).show(candidate?.to ?? refusing, centerOf(bounds), !!refusing);
    if (candidate)
      graph.announce(
        words.connectOffer(nameOf(graph, candidate.draft.connector.from), nameOf(graph, candidate.to)),
      );
    else if (target?.kind === 'block')
      graph.announce(words.cannotConnect(nameOf(graph, { blockId: target.id })));
  }

  const events$ = merge(
    focus.target$.pipe(
      skip(1),
      map(() => 'focus'),
    ),
    commands$.pipe(
      filter((action) => candidates.length > 0 && (action === 'select' || action === 'toggleSelect')),
    ),
    merge(abort$, clicks$).pipe(map(() => 'abort')),
  );
  return concat(
    of<Intent>({ type: 'begin', action: 'connect' }),
    events$.pipe(
      takeWhile((event) => event !== 'select' && event !== 'abort', true),
      concatMap(intentsOf),
    ),
  );
}
