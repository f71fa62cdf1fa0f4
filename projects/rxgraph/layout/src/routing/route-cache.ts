import type { Block, Change, GraphCore, Id, Path, PathRequest, Point, Rect } from 'rxgraph';
import { inflate, sameRect } from 'rxgraph/toolkit';
import { findRoute, MARGINS, withRoomToSpread } from './find-route';
import { blocksAndGroupsOf, blocksOf, mustEnter } from './obstacles';
import type { Search } from './search';
import { simplify } from './segments';
import { Tracks } from './tracks';

/** With more blocks than this changed at once, finding the affected routes costs more than making them all again. */
const REROUTE_ALL_THRESHOLD = 300;
/** A route this near to where an obstacle was may have been going round it. */
const DETOUR = MARGINS[0] + 24;
const GEOMETRY_FIELDS = ['x', 'y', 'width', 'height', 'hidden', 'group'] as const;

/** The graph asks for a path whenever it paints or tests one, so each is kept until its request or its surroundings change. */
export class RouteCache {
  private readonly tracks = new Tracks();
  private readonly routes = new Map<Id, { readonly request: PathRequest; readonly path: Path }>();
  /** Where the groups were that routes have avoided. A change does not say, since a group follows its members. */
  private readonly groupBounds = new Map<Id, Rect>();

  constructor(private readonly graph: GraphCore) {}

  ids(): Iterable<Id> {
    return this.routes.keys();
  }

  get(id: Id, request: PathRequest): Path | undefined {
    const route = this.routes.get(id);
    return route && sameRequest(route.request, request) ? route.path : undefined;
  }

  delete(id: Id): void {
    this.tracks.remove(id);
    this.routes.delete(id);
  }

  /** Finds a route, and keeps it if the request has an id. Nothing is kept of a search that is left unfinished. */
  *find(request: PathRequest): Search<Path> {
    const { graph, groupBounds } = this;
    const { id, source, target, points, offset } = request;
    const choices = [blocksOf(graph)];
    if (graph.groups.size)
      choices.unshift(
        blocksAndGroupsOf(
          graph,
          request,
          (group, bounds) => groupBounds.has(group) || groupBounds.set(group, bounds),
        ),
      );
    const { route, obstaclesIn } = yield* findRoute(request, choices);
    const spread = simplify(yield* this.tracks.spread(withRoomToSpread(route, offset), points, obstaclesIn));
    const path: Path = { shape: 'line', points: spread.length > 1 ? spread : [source, target] };
    if (id === undefined) return path;
    this.tracks.add(id, spread);
    this.routes.set(id, { request, path });
    return path;
  }

  /** Forgets the routes that a change can affect, and has the graph ask for them again. */
  follow({ blocks, groups }: Change): void {
    if (!this.routes.size) return;
    const moves = blocks.filter(isMove);
    const togglesCollapse = groups.some(({ before, after }) => !before?.collapsed !== !after?.collapsed);
    if (togglesCollapse || moves.length + groups.length > REROUTE_ALL_THRESHOLD) {
      this.groupBounds.clear();
      return this.reroute([...this.routes.keys()]);
    }
    this.reroute(
      moves.flatMap(({ before, after }) => [...this.near(before, DETOUR), ...this.near(after, MARGINS[1])]),
    );

    const touched = new Set(groups.map(({ id }) => id));
    for (const { before, after } of [...moves, ...groups])
      for (const id of [before?.group, after?.group]) if (id !== undefined) touched.add(id);
    for (const id of touched) {
      const parent = this.graph.groups.get(id)?.group;
      if (parent !== undefined) touched.add(parent);
    }
    this.reroute([...touched].flatMap((id) => this.affectedByGroup(id)));
  }

  private affectedByGroup(id: Id): Id[] {
    const geometry = this.graph.geometry.unfolded;
    const before = this.groupBounds.get(id);
    const [frame, after] = [geometry.boundsOf('groups', id), geometry.outerBoundsOf('groups', id)];
    if (after) this.groupBounds.set(id, after);
    else this.groupBounds.delete(id);
    const enters = (route: Id, area: Rect | undefined) =>
      area && mustEnter(this.routes.get(route)?.request as PathRequest, area);
    const stays = before && after && sameRect(before, after);
    return [
      ...(stays ? [] : this.near(before, DETOUR)).filter(
        (route) => !(enters(route, before) && enters(route, frame)),
      ),
      ...this.near(after, stays ? 0 : MARGINS[1]).filter((route) => !enters(route, frame)),
    ];
  }

  private near(obstacle: Rect | undefined, margin: number): Id[] {
    return obstacle ? this.tracks.through(inflate(obstacle, margin)) : [];
  }

  private reroute(ids: readonly Id[]): void {
    for (const id of ids) this.delete(id);
    if (ids.length) this.graph.geometry.reroute(ids);
  }
}

export function isMove({ before, after }: { readonly before?: Block; readonly after?: Block }): boolean {
  return !before || !after || GEOMETRY_FIELDS.some((field) => before[field] !== after[field]);
}

export function sameRequest(a: PathRequest, b: PathRequest): boolean {
  const same = (p: Point, q: Point) => p.x === q.x && p.y === q.y;
  return (
    same(a.source, b.source) &&
    same(a.target, b.target) &&
    a.source.side === b.source.side &&
    a.target.side === b.target.side &&
    a.points.length === b.points.length &&
    a.points.every((point, i) => same(point, b.points[i]))
  );
}
