import type { Change, GraphCore, Id, Path, PathRequest, Rect } from 'rxgraph';
import { clamp, EMPTY_RECT } from 'rxgraph/toolkit';
import { auditTime, merge, type SchedulerLike, Subject, type Subscription } from 'rxjs';
import { Backlog, mayCross } from './backlog';
import { isMove, RouteCache, sameRequest } from './route-cache';
import { runWithin, type Search } from './search';

/** A graph with more connections than this is routed only where it is seen. */
const MAX_ROUTED_WHOLE = 6000;
/**
 * The steps that routing may take at once after an edit. Each route that is found earns more, up to a limit, so that
 * thousands of easy ones are done together, while hard ones are soon given up on.
 */
const ALLOWANCE = { first: 400_000, perRoute: 700, most: 2_500_000 };
/** The same in a large graph, a gesture or an animation, and for any one route. */
const [FRAME_STEPS, ROUTE_STEPS] = [40_000, 150_000];
/** The time that waiting routes get of a frame, in milliseconds: more where the rest of the frame is slow anyway. */
const SLICE_MS = { least: 8, most: 24 };
/** Repainting a dense view costs more than a slice of routing, so routes are shown in batches. */
const SHOW_EVERY_MS = 300;

interface Job {
  readonly id: Id;
  readonly request: PathRequest;
  readonly search: Search<Path>;
}

/** Decides when each route is found: at once while an allowance lasts, and else in later frames, those in view first. */
export class RouteScheduler {
  private readonly cache: RouteCache;
  private readonly backlog = new Backlog();
  /** The routes that slices have found, and that the graph has yet to be told of. */
  private readonly unshown = new Set<Id>();
  private readonly deferred = new Subject<void>();
  /** The search that the last slice ran out of time for. */
  private job: Job | undefined;
  /** What has been done at once since the last edit or frame. */
  private spent = { steps: 0, routes: 0, isAfterEdit: true };
  private lastSliceEnd = Infinity;
  private lastShown = -Infinity;
  private hasAskedForFrame = false;
  private isAttached = false;
  private defaultKind: string | undefined;

  constructor(private readonly graph: GraphCore) {
    this.cache = new RouteCache(graph);
  }

  /** The route, or a stepped line until its turn has come. */
  pathFor(request: PathRequest): Path {
    const { id } = request;
    if (id === undefined)
      return (
        runWithin(this.cache.find(request), this.hasNoLimit ? Infinity : ROUTE_STEPS).result ??
        this.standIn(request)
      );
    const waiting = this.backlog.get(id);
    // The graph has indexed and painted the stand-in, so that must stay until it is told otherwise.
    if (waiting && sameRequest(waiting, request)) return this.standIn(request);
    const cached = this.cache.get(id, request);
    if (cached) return this.unshown.has(id) ? this.standIn(request) : cached;
    const path = this.findAtOnce(id, request);
    if (path) return path;
    this.backlog.set(id, request);
    this.askForFrame();
    return this.standIn(request);
  }

  follow(change: Change): void {
    this.renewAllowance();
    for (const { id, before, after } of change.connections)
      if (!after || after.kind !== before?.kind) this.forget(id);
    // Its obstacles are out of date. It is still in the backlog, and starts again later.
    if (this.job && (change.groups.length || change.blocks.some(isMove))) this.job = undefined;
    this.cache.follow(change);
  }

  /** Forgets the connections that another default kind has taken away. */
  followSettings(): void {
    const { connections, settings } = this.graph;
    this.renewAllowance();
    if (settings.connectionKind === this.defaultKind) return;
    this.defaultKind = settings.connectionKind;
    for (const id of [...this.cache.ids(), ...this.backlog.ids()])
      if ((connections.get(id)?.kind ?? settings.connectionKind) !== 'routed') this.forget(id);
  }

  /** Works off the backlog in the graph's frames, until unsubscribed. */
  runOn(frames: SchedulerLike): Subscription {
    const { camera } = this.graph;
    this.isAttached = true;
    const running = merge(this.deferred, camera.state$)
      .pipe(auditTime(0, frames))
      .subscribe(() => {
        // First, so that an edit in this frame still has its own allowance.
        this.catchUp();
        const isDone =
          !(this.backlog.size + this.unshown.size) || this.work(camera.visibleRect, this.isSmall);
        this.hasAskedForFrame = false;
        if (!isDone) this.askForFrame();
        this.renewAllowance({ isAfterEdit: false });
      });
    running.add(() => (this.isAttached = false));
    return running;
  }

  /** Routes for one slice: what is in `view`, and then with `includesRest` the others. Returns whether all that is done. */
  work(view: Rect, includesRest: boolean): boolean {
    this.catchUp();
    const start = performance.now();
    const end = start + clamp((start - this.lastSliceEnd) / 2, SLICE_MS.least, SLICE_MS.most);
    if (this.job && !includesRest && !mayCross(this.job.request, view)) this.job = undefined;
    let scope: Rect | undefined = view;
    let isDone = false;
    do {
      this.job ??= this.nextJob(scope);
      if (!this.job && includesRest && scope) this.job = this.nextJob((scope = undefined));
      if (this.job) this.advance(this.job);
      else isDone = true;
    } while (!isDone && performance.now() < end);
    if (isDone || start - this.lastShown > SHOW_EVERY_MS) this.showFound();
    this.lastSliceEnd = isDone ? Infinity : performance.now();
    return isDone;
  }

  /** Any read has the graph ask for the paths that have changed. */
  private catchUp(): void {
    this.graph.geometry.groupsIn(EMPTY_RECT);
  }

  private advance({ id, search }: Job): void {
    if (!search.next().done) return;
    this.unshown.add(id);
    this.backlog.delete(id);
    this.job = undefined;
  }

  private showFound(): void {
    if (!this.unshown.size) return;
    this.graph.geometry.reroute(this.unshown);
    this.unshown.clear();
    this.lastShown = performance.now();
  }

  private get isSmall(): boolean {
    return this.graph.connections.size <= MAX_ROUTED_WHOLE;
  }

  /** With no page to keep responsive or no frames to come, callers count on real routes. */
  private get hasNoLimit(): boolean {
    return !this.isAttached && (this.isSmall || typeof document === 'undefined');
  }

  private findAtOnce(id: Id, request: PathRequest): Path | undefined {
    this.forget(id);
    const { spent } = this;
    const allowance =
      spent.isAfterEdit && this.isSmall && !this.graph.gesturing
        ? Math.min(ALLOWANCE.first + spent.routes * ALLOWANCE.perRoute, ALLOWANCE.most)
        : FRAME_STEPS;
    const limit = this.hasNoLimit ? Infinity : Math.min(allowance - spent.steps, ROUTE_STEPS);
    if (limit <= 0) return undefined;
    const { steps, result } = runWithin(this.cache.find(request), limit);
    spent.steps += steps;
    if (result) spent.routes++;
    return result;
  }

  private nextJob(view: Rect | undefined): Job | undefined {
    for (let id = this.backlog.next(view); id !== undefined; id = this.backlog.next(view)) {
      const request = this.backlog.get(id) as PathRequest;
      if (this.graph.geometry.unfolded.boundsOf('connections', id))
        return { id, request, search: this.cache.find(request) };
      // It has been hidden since. The graph asks again when it shows.
      this.backlog.delete(id);
    }
    return undefined;
  }

  private renewAllowance({ isAfterEdit = true } = {}): void {
    this.spent = { steps: 0, routes: 0, isAfterEdit };
  }

  private askForFrame(): void {
    if (this.hasAskedForFrame) return;
    this.hasAskedForFrame = true;
    this.deferred.next();
  }

  private standIn(request: PathRequest): Path {
    return this.graph.geometry.pathFor(request, 'step');
  }

  private forget(id: Id): void {
    this.cache.delete(id);
    this.backlog.delete(id);
    this.unshown.delete(id);
    if (this.job?.id === id) this.job = undefined;
  }
}
