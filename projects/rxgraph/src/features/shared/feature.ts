import { Subscription } from 'rxjs';
import {
  type BuiltInCommand,
  type Command,
  type CoreLayer,
  DEFAULT_KEYS,
  type GraphCore,
  GraphError,
  type LayerHandle,
} from '../../core-api';

type SetUp = (graph: GraphCore) => readonly (Subscription | LayerHandle)[];

interface Installation {
  users: number;
  readonly parts: ReturnType<SetUp>;
}

const installed = new WeakMap<GraphCore, Map<SetUp, Installation>>();

/** A layer whose `setUp` registers a feature. Listed twice, or given to a `Graph` that has it, it still runs once. */
export function feature(setUp: SetUp): CoreLayer {
  return {
    type: 'behavior',
    setup: (graph) => {
      const features = installed.get(graph) ?? new Map<SetUp, Installation>();
      const entry = features.get(setUp) ?? { users: 0, parts: setUp(graph) };
      installed.set(graph, features.set(setUp, entry));
      entry.users++;
      return () => {
        if (--entry.users) return;
        features.delete(setUp);
        for (const part of entry.parts) {
          if (part instanceof Subscription) part.unsubscribe();
          else part.remove();
        }
      };
    },
  };
}

/** Adds built-in commands on their default keys, below those of the app. */
export function addKeyCommands(
  graph: GraphCore,
  commands: Partial<Record<BuiltInCommand, Command['run']>>,
  { duringGesture = false, priority = -1 } = {},
): Subscription {
  const subscription = new Subscription();
  for (const [name, run] of Object.entries(commands)) {
    const keys = DEFAULT_KEYS[name as BuiltInCommand];
    subscription.add(graph.addCommand({ name, keys, run, duringGesture, priority, silent: true }));
  }
  return subscription;
}

/** What a feature keeps for a graph, or an error that names the feature to add. */
export function stateOf<T>(states: WeakMap<GraphCore, T>, graph: GraphCore, name: string): T {
  const state = states.get(graph);
  if (state) return state;
  throw new GraphError('invalid-argument', `the graph has no ${name}. Add ${name}() to its layers first.`);
}
