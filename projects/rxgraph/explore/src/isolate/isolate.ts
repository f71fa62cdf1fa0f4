import type { GraphCore } from 'rxgraph';
import { IsolatedView } from './isolated-view';
import type { Isolation } from './isolation';
import { checkIsolateOptions, type IsolateOptions } from './options';

const latest = /* @__PURE__ */ new WeakMap<object, IsolatedView>();

/**
 * Shows only some blocks with what feeds them and what they feed, or the paths between two, laid out compactly. It follows
 * edits and feeds, and makes none. It takes the place of any earlier isolation of the graph.
 */
export function isolate<B>(graph: GraphCore<B>, options: IsolateOptions<B>): Isolation {
  checkIsolateOptions(options);
  const previous = latest.get(graph);
  const view = new IsolatedView(graph, options, previous?.ended ? undefined : previous);
  latest.set(graph, view);
  return view;
}
