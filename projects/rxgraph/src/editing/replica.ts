import { GraphError, type Id } from 'rxgraph/toolkit';
import type { Kind } from '../model/entities';
import type { Change, Patch } from '../model/patch';
import type { Places, Store } from '../store/store';
import { randomId } from './editor';
import type { ReversalFilter, StepRecorder } from './steps';

/** How a graph behaves as one copy of a shared document. */
export interface ReplicaOptions {
  /** Asked before each undo and redo, so that it can leave out what would take back someone else's edit. */
  readonly filterReversal?: ReversalFilter;
}

/** A graph that is one copy of a shared document. Until it ends, a connection that a patch adds with no id gets a random one. */
export interface Replica<B = unknown, C = unknown, G = unknown> {
  /**
   * Applies what happened in another copy, or throws and applies none of it. It is not proposed and is no undo step, and a
   * removal takes nothing else with it. Added objects are kept, not copied. `toBack` and `toFront` give their ids the order
   * in which they are listed.
   */
  apply(patch: Patch<B, C, G>): Change<B, C, G>;
  /** The ids that a change gave another place in one of its `reordered` lists. For `setEntities` that is all of them. */
  movedBy(change: Change, kind: Kind): Id[];
  /** Makes the graph an ordinary one again. */
  end(): void;
}

export function replicate(store: Store, steps: StepRecorder, { filterReversal }: ReplicaOptions): Replica {
  if (store.newConnectionId)
    throw new GraphError(
      'invalid-argument',
      'the graph is already shared. First call remove() on what addLayer returned for that.',
    );
  // Two people who join the same blocks at once would otherwise make one id from the ends.
  const newId = (store.newConnectionId = () => randomId('connections'));
  steps.filterReversal = filterReversal;
  const formerPlaces = new WeakMap<Change, Places>();
  const subscription = store.edits$.subscribe(
    ({ change, places }) => change.reordered && formerPlaces.set(change, places),
  );
  return {
    apply: (patch) => store.applyRemote(patch),
    movedBy(change, kind) {
      const ids: Id[] = [];
      formerPlaces.get(change)?.[kind].forEach((_, id) => store[kind].get(id) && ids.push(id));
      return ids;
    },
    end() {
      subscription.unsubscribe();
      if (store.newConnectionId === newId) store.newConnectionId = steps.filterReversal = undefined;
    },
  };
}
