import type { ConnectEnd, EntityIds, GraphCore, Id } from 'rxgraph';
import { Subscription } from 'rxjs';
import { KINDS } from '../merge/entity';

const listOf = (id: Id | undefined) => (id === undefined ? [] : [id]);

/** Cancels the gesture in progress when someone else deletes all that it moves, or what it draws a connection from. */
export function endOrphanedGestures(graph: GraphCore): Subscription {
  let moving: EntityIds = {};
  let draft: { readonly from: ConnectEnd; readonly connectionId?: Id } | undefined;

  const isGone = (ids: EntityIds) =>
    KINDS.some((kind) => ids[kind]?.length) &&
    !KINDS.some((kind) => ids[kind]?.some((id) => graph[kind].has(id)));
  const subjects = (): EntityIds[] => [
    moving,
    { blocks: listOf(draft?.from.blockId), groups: listOf(draft?.from.groupId) },
    { connections: listOf(draft?.connectionId) },
  ];

  const subscription = new Subscription();
  subscription.add(
    graph.gesturePreview$.subscribe((preview) => {
      moving = preview?.moving ?? {};
      // A start that was vetoed leaves a draft behind, which the next gesture does not have.
      if (!preview || Object.keys(moving).length) draft = undefined;
    }),
  );
  subscription.add(
    graph
      .on('connect-start')
      .subscribe(({ detail }) => (draft = { from: detail.from, connectionId: detail.connection?.id })),
  );
  subscription.add(
    graph.changes$.subscribe(
      ({ isRemote }) => isRemote && graph.gesturing && subjects().some(isGone) && graph.cancelGesture(),
    ),
  );
  return subscription;
}
