import { type BehaviorLayerOf, type GraphCore, GraphError, historyOf } from 'rxgraph';
import { isObject, show } from 'rxgraph/toolkit';
import type { Observable, Subscription } from 'rxjs';
import type * as Y from 'yjs';
import { Binding } from './binding/binding';
import { KINDS } from './merge/entity';
import type { Awareness } from './presence/awareness';
import { People } from './presence/people';
import type { Peer, Presence, User } from './presence/presence';

/** What `collaborate` binds a graph to. */
export interface CollaborateOptions {
  /** The shared document. It may be empty or still loading, and any provider may sync it. */
  readonly doc: Y.Doc;
  /** The provider's awareness. Without it, edits are shared but people are not shown. */
  readonly awareness?: Awareness | null;
  /** How the others see this person. By default it is what the awareness has as `user`. */
  readonly user?: User;
  /**
   * What becomes of the entities that the graph holds when it joins. `publish` adds those whose ids the document has
   * never had, and `discard` drops them all. A graph that is not empty needs one or the other.
   */
  readonly existing?: 'publish' | 'discard';
  /** The name of the map in `doc` and of the field in the awareness, `rxgraph` by default. Each graph in a document needs its own. */
  readonly name?: string;
  /** `false` leaves the others' pointers, selections and drafts for the app to draw, from `presences$`. */
  readonly showPresence?: boolean;
}

/** The layer that shares a graph, with the people who are in it. */
export interface Collaboration extends BehaviorLayerOf<GraphCore> {
  /** The others, now and whenever one comes, goes or changes their name or colour. */
  readonly peers$: Observable<readonly Peer[]>;
  /** The same with what they are doing, up to 25 times a second for each. */
  readonly presences$: Observable<readonly Presence[]>;
  /** The id of the peer whose camera is followed, now and whenever that changes. */
  readonly following$: Observable<number | undefined>;
  /** Keeps what this peer sees in view, until they leave or anything else moves the camera. `undefined` stops that. */
  follow(peerId: number | undefined): void;
  /** Changes how the others see this person. */
  setUser(user: User): void;
}

const OPTIONS = ['doc', 'awareness', 'user', 'existing', 'name', 'showPresence'];

/** The layer that keeps a graph equal to a Yjs document, with or without a DOM. Removing it leaves both as they are. */
export function collaborate(options: CollaborateOptions): Collaboration {
  check(options);
  const { doc, awareness, user, existing, name = 'rxgraph', showPresence = true } = options;
  const people = new People(awareness ?? undefined, name);
  if (user !== undefined) people.setUser(user);
  return {
    type: 'behavior',
    peers$: people.peers$,
    presences$: people.presences$,
    following$: people.following$,
    follow: (id) => people.follow(id),
    setUser: (changed) => people.setUser(changed),
    setup(graph) {
      const subscription = bind(graph, doc, name, existing);
      subscription.add(people.join(graph, showPresence));
      return subscription;
    },
  };
}

function bind(
  graph: GraphCore,
  doc: Y.Doc,
  name: string,
  existing: CollaborateOptions['existing'],
): Subscription {
  if (!existing && KINDS.some((kind) => graph[kind].size))
    throw new GraphError(
      'invalid-argument',
      "the graph is not empty. Give collaborate existing: 'publish' to add what it holds to the shared document, or 'discard' to drop that.",
    );
  if (existing === 'publish') checkIsJson(graph);
  const binding = new Binding(graph, doc, doc.getMap(name));
  try {
    graph.cancelGesture();
    if (existing !== 'publish') clearHistory(graph);
    binding.join(existing === 'publish');
  } catch (error) {
    binding.subscription.unsubscribe();
    throw error;
  }
  return binding.subscription;
}

/** Its steps were made in another document, and would bring that one's entities into this. */
function clearHistory(graph: GraphCore): void {
  try {
    historyOf(graph).clear();
  } catch (error) {
    // A core graph need not have a history.
    if (!(error instanceof GraphError)) throw error;
  }
}

function checkIsJson(graph: GraphCore): void {
  try {
    JSON.stringify(graph);
  } catch (cause) {
    throw new GraphError(
      'invalid-field',
      'the graph holds a value that is not JSON, so it cannot be published. Give it no cycle and no BigInt.',
      { cause },
    );
  }
}

function check(options: CollaborateOptions): void {
  const fail = (problem: string) => {
    throw new GraphError('invalid-argument', problem);
  };
  const given: unknown = options;
  if (!isObject(given) || typeof options.doc?.getMap !== 'function')
    fail('collaborate has no doc. Give it { doc }, with a Y.Doc.');
  const { awareness, existing, name } = options;
  const stray = Object.keys(options).find((option) => !OPTIONS.includes(option));
  if (stray !== undefined) fail(`collaborate has no option ${show(stray)}. It has ${OPTIONS.join(', ')}.`);
  if (awareness && typeof awareness.getStates !== 'function')
    fail(`awareness is ${show(awareness)}. Give the awareness of your provider.`);
  if (existing !== undefined && !['publish', 'discard'].includes(existing))
    fail(`existing is ${show(existing)}. Give "publish" or "discard".`);
  if (name !== undefined && (typeof name !== 'string' || name === 'user'))
    fail(`name is ${show(name)}. Give a string other than "user".`);
}
