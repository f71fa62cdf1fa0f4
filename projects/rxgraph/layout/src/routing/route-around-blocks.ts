import type { Block, Change, CoreLayer, GraphCore, Id, Path, PathRequest, Point, Rect } from 'rxgraph';
import { inflate } from 'rxgraph/toolkit';
import { findRoute, MARGINS } from './find-route';
import { simplify } from './segments';
import { Tracks } from './tracks';

/** With more blocks than this changed at once, finding the affected routes costs more than making them all again. */
const REROUTE_ALL_THRESHOLD = 300;
/** A route this near to where a block was may have been going round it. */
const DETOUR = MARGINS[0] + 24;

/**
 * A layer that adds the connection kind `routed`: orthogonal lines that go round blocks and keep apart from each
 * other. An edit routes again only the connections that it can affect.
 */
export function routeAroundBlocks(): CoreLayer {
  return {
    type: 'behavior',
    setup: (graph) => {
      const routes = new RouteCache(graph);
      const routed = (request: PathRequest) => routes.pathFor(request);
      graph.updateSettings({ connectionPaths: { ...graph.settings.connectionPaths, routed } });
      const subscription = graph.changes$.subscribe((change) => routes.onChange(change));
      return () => {
        const { routed: _, ...others } = graph.settings.connectionPaths;
        subscription.unsubscribe();
        graph.updateSettings({ connectionPaths: others });
      };
    },
  };
}

class RouteCache {
  private readonly tracks = new Tracks();
  /** The graph asks for a path whenever it paints or tests one, so each is kept until its request or its surroundings change. */
  private readonly cache = new Map<Id, { readonly key: string; readonly path: Path }>();

  constructor(private readonly graph: GraphCore) {}

  pathFor(request: PathRequest): Path {
    const { id, source, target, points } = request;
    const key = [source, target, ...points].map(({ x, y }) => `${x},${y}`).join() + source.side + target.side;
    const cached = id === undefined ? undefined : this.cache.get(id);
    if (cached?.key === key) return cached.path;

    if (id !== undefined) this.tracks.remove(id);
    const route = withRoomToSpread(findRoute(request, this.blocksIn), request.offset);
    const spread = simplify(this.tracks.spread(route, points, this.blocksIn));
    const path: Path = { shape: 'line', points: spread.length > 1 ? spread : [source, target] };
    if (id === undefined) return path;
    this.tracks.add(id, spread);
    this.cache.set(id, { key, path });
    return path;
  }

  onChange({ blocks, connections, groups }: Change): void {
    for (const { id, before, after } of connections)
      if (!after || after.kind !== before?.kind) this.invalidate(id);
    if (!this.cache.size) return;
    const moves = blocks.filter(
      ({ before, after }) =>
        !before || !after || GEOMETRY_FIELDS.some((field) => before[field] !== after[field]),
    );
    const togglesCollapse = groups.some(({ before, after }) => !before?.collapsed !== !after?.collapsed);
    const near = (block: Block | undefined, margin: number) =>
      block ? this.tracks.through(inflate(block, margin)) : [];
    const affected = new Set(
      togglesCollapse || moves.length > REROUTE_ALL_THRESHOLD
        ? this.cache.keys()
        : moves.flatMap(({ before, after }) => [...near(before, DETOUR), ...near(after, MARGINS[1])]),
    );
    for (const id of affected) this.invalidate(id);
    this.graph.geometry.reroute(affected);
  }

  private readonly blocksIn = (area: Rect): Rect[] =>
    this.graph.geometry.blocksIn(area).map((id) => this.graph.blocks.get(id) as Block);

  private invalidate(id: Id): void {
    this.tracks.remove(id);
    this.cache.delete(id);
  }
}

const GEOMETRY_FIELDS = ['x', 'y', 'width', 'height', 'hidden', 'group'] as const;

/** A straight line has no inner segment to shift, so a parallel connection gets an offset one. */
function withRoomToSpread(route: Point[], offset: number): Point[] {
  const [a, b] = route;
  const length = route.length === 2 ? Math.abs(b.x - a.x) + Math.abs(b.y - a.y) : 0;
  if (!offset || length < 3 * MARGINS[0]) return route;
  const [dx, dy] = [(b.x - a.x) / length, (b.y - a.y) / length];
  // Within the margin, which is all the room that the route is known to have.
  const aside = Math.max(Math.min(offset / 3, MARGINS[0] - 1), 1 - MARGINS[0]);
  const at = (along: number, across: number) => ({
    x: a.x + dx * along - dy * across,
    y: a.y + dy * along + dx * across,
  });
  return [
    a,
    at(MARGINS[0], 0),
    at(MARGINS[0], aside),
    at(length - MARGINS[0], aside),
    at(length - MARGINS[0], 0),
    b,
  ];
}
