import type { CoreLayer, GraphCore, PathRequest } from 'rxgraph';
import { firstValueFrom, repeat, skipWhile, timer } from 'rxjs';
import { RouteScheduler } from './route-scheduler';

const schedulers = new WeakMap<GraphCore, RouteScheduler>();

/**
 * A layer that adds the connection kind `routed`: orthogonal lines that go round blocks and groups, and keep apart from
 * each other. An edit routes again only the connections that it can affect. Where that is too much to do at once, they
 * show as `step` lines until their turn, and those in view come first.
 */
export function routeAroundBlocks(): CoreLayer {
  return {
    type: 'behavior',
    setup: (graph) => {
      const scheduler = new RouteScheduler(graph);
      schedulers.set(graph, scheduler);
      const routed = (request: PathRequest) => scheduler.pathFor(request);
      graph.updateSettings({ connectionPaths: { ...graph.settings.connectionPaths, routed } });
      const subscription = graph.changes$.subscribe((change) => scheduler.follow(change));
      subscription.add(graph.settings$.subscribe(() => scheduler.followSettings()));
      return () => {
        const { routed: _, ...others } = graph.settings.connectionPaths;
        subscription.unsubscribe();
        schedulers.delete(graph);
        graph.updateSettings({ connectionPaths: others });
      };
    },
    attach: ({ graph, frames }) => schedulers.get(graph)?.runOn(frames),
  };
}

/**
 * Finds every route that is still waiting, in view or not, as an export of a large graph needs. It works in slices, so
 * the page stays responsive. It also resolves if the graph has no `routeAroundBlocks` layer, or loses it.
 */
export async function whenRouted(graph: GraphCore): Promise<void> {
  const isUnfinished = () => schedulers.get(graph)?.work(graph.camera.visibleRect, true) === false;
  await firstValueFrom(timer(0).pipe(repeat(), skipWhile(isUnfinished)));
}
