import type { Id, PathRequest, Point, Rect } from 'rxgraph';
import { containsPoint, inflate, sameRect } from 'rxgraph/toolkit';

/** How far a stepped line strays from the box of its ends, besides going round their blocks. */
const SLACK = 40;
/** How many connections are picked at a time. */
const BATCH = 500;

/** The connections that wait for a route, and which of them comes next. */
export class Backlog {
  private readonly requests = new Map<Id, PathRequest>();
  /** Those in an area round the view, so that a pan need not look through them all on every frame. */
  private nearby: { readonly area: Rect; readonly ids: Set<Id> } | undefined;
  /** The last comes first. */
  private batch: { readonly view: Rect | undefined; readonly ids: Id[] } = { view: undefined, ids: [] };

  get size(): number {
    return this.requests.size;
  }

  ids(): Iterable<Id> {
    return this.requests.keys();
  }

  get(id: Id): PathRequest | undefined {
    return this.requests.get(id);
  }

  set(id: Id, request: PathRequest): void {
    this.requests.set(id, request);
    if (this.nearby && mayCross(request, this.nearby.area)) this.nearby.ids.add(id);
  }

  delete(id: Id): void {
    this.requests.delete(id);
    this.nearby?.ids.delete(id);
  }

  /** One with an end in `view`, or else one that may pass through it. With no view, the oldest. */
  next(view: Rect | undefined): Id | undefined {
    const { batch } = this;
    if (view && batch.view ? sameRect(view, batch.view) : view === batch.view) {
      for (let id = batch.ids.pop(); id !== undefined; id = batch.ids.pop())
        if (this.requests.has(id)) return id;
    }
    this.batch = { view, ids: (view ? this.seenIn(view) : this.oldest()).reverse() };
    return this.batch.ids.pop();
  }

  private oldest(): Id[] {
    const ids: Id[] = [];
    for (const id of this.requests.keys()) if (ids.push(id) === BATCH) break;
    return ids;
  }

  private seenIn(view: Rect): Id[] {
    const ending: Id[] = [];
    const passing: Id[] = [];
    for (const id of this.near(view)) {
      const request = this.requests.get(id) as PathRequest;
      if (containsPoint(view, request.source) || containsPoint(view, request.target)) ending.push(id);
      else if (passing.length < BATCH && mayCross(request, view)) passing.push(id);
      if (ending.length === BATCH) break;
    }
    return ending.length ? ending : passing;
  }

  private near(view: Rect): Set<Id> {
    const area = inflate(view, Math.max(view.width, view.height));
    const known = this.nearby?.area;
    const corners = [view, { x: view.x + view.width, y: view.y + view.height }];
    const fits = known && known.width < 2 * area.width && corners.every((at) => containsPoint(known, at));
    if (!this.nearby || !fits) {
      this.nearby = { area, ids: new Set() };
      for (const [id, request] of this.requests) if (mayCross(request, area)) this.nearby.ids.add(id);
    }
    return this.nearby.ids;
  }
}

/** Whether the line that stands in for a route may show in an area. */
export function mayCross({ source, target, points }: PathRequest, area: Rect): boolean {
  const slack =
    SLACK + Math.max(source.rect.width, source.rect.height, target.rect.width, target.rect.height);
  let from: Point = source;
  for (let i = 0; i <= points.length; i++) {
    const to = i < points.length ? points[i] : target;
    if (
      Math.max(from.x, to.x) + slack >= area.x &&
      Math.max(from.y, to.y) + slack >= area.y &&
      Math.min(from.x, to.x) - slack <= area.x + area.width &&
      Math.min(from.y, to.y) - slack <= area.y + area.height
    )
      return true;
    from = to;
  }
  return false;
}
