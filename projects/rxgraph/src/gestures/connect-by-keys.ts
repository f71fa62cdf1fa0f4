import { centerOf, type Id } from 'rxgraph/toolkit';
import {
  concat,
  concatMap,
  EMPTY,
  exhaustMap,
  filter,
  map,
  merge,
  type Observable,
  skip,
  takeWhile,
} from 'rxjs';
import { Connector } from '../editing/connecting';
import { nameOf } from '../editing/describe';
import type { ConnectEnd } from '../events/graph-events';
import { ConnectionDraft } from './connection-draft';
import type { Gesture, GestureContext, GestureInputs, Intent } from './gesture';

interface Offer {
  readonly draft: ConnectionDraft;
  readonly to: ConnectEnd;
}

/** Connects the focused block to the one that the focus is then moved to. Space steps through the pairs of anchors. */
export const connectByKeys: Gesture = {
  claims: () => false,
  run: (inputs, context) =>
    inputs.actions$.pipe(
      filter(
        (action) => action === 'connect' && !!context.settings().canConnect && !context.settings().readonly,
      ),
      map(() => context.focus.target),
      exhaustMap((target) => (target?.kind === 'block' ? choose(target.id, inputs, context) : EMPTY)),
    ),
};

function choose(
  blockId: Id,
  { actions$, clicks$, abort$ }: GestureInputs,
  context: GestureContext,
): Observable<Intent> {
  const { focus, editor } = context;
  const drafts = Connector.endsOn(blockId, context)
    .map((end) => new ConnectionDraft(new Connector(end, context), context))
    .filter(({ connector }) => connector.canStart)
    // Outgoing first: that is what "connect this to that" means.
    .sort((a, b) => a.connector.role.localeCompare(b.connector.role));
  const opening = drafts.length ? [...drafts[0].begin()] : [];
  const name = nameOf({ blockId }, context);
  editor.announce((words) => (opening.length ? words.connectFrom(name) : words.cannotConnect(name)));
  if (!opening.length) return EMPTY;

  let offers: Offer[] = [];
  function* intentsOf(event: string): Generator<Intent> {
    const { target, bounds } = focus;
    if (event === 'select' || event === 'abort') {
      if (event === 'select') yield* offers[0].draft.drop();
      yield { type: 'finish', cancelled: event === 'abort' };
      return;
    }
    const ends = target?.kind === 'block' ? Connector.endsOn(target.id, context) : [];
    if (event === 'toggleSelect') offers = [...offers.slice(1), ...offers.slice(0, 1)];
    else
      offers = drafts.flatMap((draft) =>
        ends.filter((to) => draft.connector.join(to)).map((to) => ({ draft, to })),
      );
    const [offer] = offers;
    if (bounds) yield (offer?.draft ?? drafts[0]).aim(offer?.to, centerOf(bounds));
    if (offer)
      editor.announce((words) =>
        words.connectOffer(nameOf(offer.draft.connector.from, context), nameOf(offer.to, context)),
      );
    else if (target?.kind === 'block')
      editor.announce((words) => words.cannotConnect(nameOf({ blockId: target.id }, context)));
  }

  const events$ = merge(
    focus.target$.pipe(
      skip(1),
      map(() => 'focus'),
    ),
    actions$.pipe(
      filter((action) => offers.length > 0 && (action === 'select' || action === 'toggleSelect')),
    ),
    merge(abort$, clicks$).pipe(map(() => 'abort')),
  );
  return concat(
    opening,
    events$.pipe(
      takeWhile((event) => event !== 'select' && event !== 'abort', true),
      concatMap(intentsOf),
    ),
  );
}
