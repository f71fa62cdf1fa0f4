import { endOnSide, facingSide } from 'rxgraph/toolkit';
import { EMPTY, filter, map, type Observable, startWith, switchMap, takeUntil } from 'rxjs';
import type { Connection, CoreLayer, Focused, GraphCore, Intent, Rect } from '../../core-api';
import { endOf, kindOfTarget, shownEnd } from '../shared/entities';
import { feature } from '../shared/feature';
import { draftShape } from '../shared/overlay-parts';
import { findSplice, type Splice } from './find-splice';
import { bridgesFor, mayJoin } from './rejoin';

/** The two lines that a splice would make, with the one that they replace dimmed. */
function previewOf(graph: GraphCore, splice: Splice | undefined): Intent {
  const pathOf = (connection: Connection) => {
    const [from, to] = (['source', 'target'] as const).map((role) => {
      const end = endOf(connection, role);
      const shown = shownEnd(graph, end) as Focused;
      const anchor =
        shown.kind === 'block' && end.anchorId !== undefined
          ? graph.geometry.anchorOf(shown.id, end.anchorId)
          : undefined;
      return {
        anchor,
        side: connection[`${role}Side`],
        rect: graph.geometry.boundsOf(kindOfTarget(shown), shown.id) as Rect,
      };
    });
    const source = from.anchor ?? endOnSide(from.rect, from.side ?? facingSide(from.rect, to.rect));
    const target = to.anchor ?? endOnSide(to.rect, to.side ?? facingSide(to.rect, from.rect));
    return graph.geometry.pathFor({ source, target, points: [], offset: 0 }, connection.kind);
  };
  const shapes = splice
    ? [splice.incoming, splice.outgoing].map((one) => ({ ...draftShape(pathOf(one), true), name: 'splice' }))
    : [];
  return { type: 'overlay', shapes, faded: splice && [splice.replaced.id] };
}

/** Follows each drag of a lone block, with the splice that dropping it would make. */
function splicesWhileDragging(graph: GraphCore): Observable<Splice | undefined> {
  const moved$ = graph.changes$.pipe(filter(({ origin }) => origin === 'gesture'));
  return graph.on('drag-start').pipe(
    switchMap(({ detail: { blockIds, groupIds } }) =>
      blockIds.length === 1 && !groupIds.length
        ? graph.on('drag-move').pipe(takeUntil(graph.on('drag-end')))
        : EMPTY,
    ),
    // `drag-move` comes before the move that it proposes, which may turn out to change nothing.
    switchMap(({ detail: { blockIds, world } }) =>
      moved$.pipe(
        startWith(undefined),
        map(() => findSplice(graph, blockIds[0], world)),
        takeUntil(graph.on('drag-end')),
      ),
    ),
  );
}

function setUp(graph: GraphCore) {
  let shown: Splice | undefined;
  return [
    graph.addGesture({
      run: () => splicesWhileDragging(graph).pipe(map((splice) => previewOf(graph, (shown = splice)))),
    }),
    graph.on('drag-end').subscribe(() => (shown = undefined)),
    graph.on('drop').subscribe(({ detail: { blockIds, world }, defaultPrevented }) => {
      // Only what was shown is made. It is found anew, since the graph may have changed under a still pointer.
      const splice = shown && !defaultPrevented ? findSplice(graph, blockIds[0], world) : undefined;
      if (!splice) return;
      const { replaced, incoming, outgoing } = splice;
      const add = [incoming, { ...outgoing, id: graph.createId('connections') }];
      graph.perform({ connections: { remove: [replaced.id], add } }, { action: 'splice' });
    }),
    // An edit made in reply to a change joins that change's undo step.
    graph.changes$.pipe(filter(({ origin }) => origin === 'command')).subscribe((change) => {
      for (const bridge of bridgesFor(graph, change))
        if (mayJoin(graph, bridge)) graph.perform({ connections: { add: [bridge] } }, { action: 'rejoin' });
    }),
  ];
}

/**
 * The feature that puts a block into a connection that it is dropped on, if it has no connections yet, and joins a block's
 * two neighbours when the user deletes it. Both obey `canConnect`. `Graph` does not have it unless it is listed.
 */
export function splicing(): CoreLayer {
  return feature(setUp);
}
