import { type Block, GraphCore, type Id, type Places, type Point, type Rect, type Subset } from 'rxgraph';
import { type Direction, layoutPatch } from 'rxgraph/layout';
import { rectOf, shift, SIDES_BY_DIRECTION, unionAll } from 'rxgraph/toolkit';
import type { Flow } from '../lineage/walk';
import { fromFlow, toFlow } from './axes';
import { placeBeside } from './place-beside';
import { wrapLayers } from './wrap-layers';

type Route = NonNullable<Places['connections']>[number];

/** For a graph that has no size yet. */
const USUAL_SCREEN = { x: 0, y: 0, width: 1280, height: 800 };

/** Where the blocks of an isolation belong, and the ways that their connections take. */
export class Arrangement {
  /** Top left corners. A block that is not here is shown where the document has it. */
  readonly corners = new Map<Id, Point>();
  /** Whether nothing has been added or dragged since it was laid out. */
  isAsLaidOut = true;

  private routes = new Map<Id, Route>();

  constructor(
    private readonly graph: GraphCore,
    readonly direction: Direction,
  ) {}

  rectOf(id: Id): Rect {
    return { ...rectOf(this.graph.blocks.get(id) as Block), ...this.corners.get(id) };
  }

  boundsOf(ids: Iterable<Id>): Rect {
    return unionAll(Array.from(ids, (id) => this.rectOf(id))) as Rect;
  }

  /** Lays everything out afresh, with the corner of one block at `pivot`. */
  layOut(subset: Subset, pivotId: Id, pivot: Point): void {
    const { direction } = this;
    const patch = this.solve(subset);
    this.corners.clear();
    for (const { id, x = 0, y = 0 } of patch.blocks?.update ?? []) this.corners.set(id, { x, y });
    const wrapped = wrapLayers(
      new Map(Array.from(subset.blocks, (id) => [id, toFlow(this.rectOf(id), direction)])),
      this.screen,
    );
    if (wrapped) this.take(wrapped);

    const { x, y } = this.rectOf(pivotId);
    const by = { x: pivot.x - x, y: pivot.y - y };
    for (const [id, corner] of this.corners) this.corners.set(id, shift(corner, by));
    this.routes = new Map(
      (wrapped ? [] : (patch.connections?.update ?? [])).map(({ id, points, sourceSide, targetSide }) => [
        id,
        { id, sourceSide, targetSide, points: points?.map((point) => ({ ...point, ...shift(point, by) })) },
      ]),
    );
    this.isAsLaidOut = true;
  }

  /**
   * Finds places for blocks that have joined, each beside a neighbour, and moves no other. Returns for each the block
   * that it was put beside.
   *
   * @param preferred The neighbour to take wherever it is one.
   */
  add(ids: readonly Id[], subset: Subset, preferred?: Id): Map<Id, Id> {
    const waiting = new Set(ids);
    const placed = [...subset.blocks].filter((id) => !waiting.has(id));
    const taken = placed.map((id) => toFlow(this.rectOf(id), this.direction));
    const besides = new Map<Id, Id>();
    const place = (neighbour: Id, flow: Flow, found: Id[]) => {
      const added = found
        .filter((id) => waiting.delete(id))
        .map((id) => ({ id, rect: toFlow(this.rectOf(id), this.direction) }));
      if (!added.length) return;
      const rects = placeBeside(
        toFlow(this.rectOf(neighbour), this.direction),
        flow,
        added,
        taken,
        this.screen,
      );
      this.take(rects);
      for (const [id, rect] of rects) {
        taken.push(rect);
        placed.push(id);
        besides.set(id, neighbour);
      }
    };
    const links = this.linksOf(subset);
    if (preferred !== undefined) placed.unshift(preferred);
    for (const neighbour of placed)
      for (const flow of ['downstream', 'upstream'] as const)
        place(neighbour, flow, links[flow].get(neighbour) ?? []);
    place(placed[0], 'downstream', [...waiting]);
    this.isAsLaidOut &&= !ids.length;
    return besides;
  }

  /** Moves a block, and drops the routes that were made for where it was. */
  move(id: Id, corner: Point): void {
    this.corners.set(id, corner);
    for (const connection of this.graph.connectionsOf(id)) this.routes.delete(connection.id);
    this.isAsLaidOut = false;
  }

  forgetRoute(connectionId: Id): void {
    this.routes.delete(connectionId);
  }

  /** The document's waypoints and sides are for other places, so a connection with no route here has none. */
  routeOf(id: Id, withWaypoints: boolean): Route {
    const route = this.routes.get(id);
    return {
      id,
      points: withWaypoints ? route?.points : undefined,
      ...(route?.points ? { sourceSide: route.sourceSide, targetSide: route.targetSide } : this.sidesOf(id)),
    };
  }

  /** Lines that run with the flow leave and arrive along it, however far aside their ends are. */
  private sidesOf(id: Id): Pick<Route, 'sourceSide' | 'targetSide'> {
    const { sourceBlockId, targetBlockId } = this.graph.connections.get(id) ?? {};
    const [source, target] = [sourceBlockId, targetBlockId].map((end) =>
      toFlow(this.rectOf(end as Id), this.direction),
    );
    const [ahead, behind] = SIDES_BY_DIRECTION[this.direction];
    if (target.x >= source.x + source.width) return { sourceSide: ahead, targetSide: behind };
    if (source.x >= target.x + target.width) return { sourceSide: behind, targetSide: ahead };
    return { sourceSide: undefined, targetSide: undefined };
  }

  /** The shape to fill, as `toFlow` gives it. */
  private get screen(): Rect {
    const { area } = this.graph.camera;
    return toFlow(area.width > 0 && area.height > 0 ? area : USUAL_SCREEN, this.direction);
  }

  private take(rects: ReadonlyMap<Id, Rect>): void {
    for (const [id, rect] of rects) {
      const { x, y } = fromFlow(rect, this.direction);
      this.corners.set(id, { x: Math.round(x) + 0, y: Math.round(y) + 0 });
    }
  }

  private linksOf({ connections }: Subset): Record<Flow, Map<Id, Id[]>> {
    const links = { upstream: new Map<Id, Id[]>(), downstream: new Map<Id, Id[]>() };
    const link = (flow: Flow, from: Id, to: Id) =>
      links[flow].get(from)?.push(to) ?? links[flow].set(from, [to]);
    for (const id of connections) {
      const { sourceBlockId, targetBlockId } = this.graph.connections.get(id) ?? {};
      link('downstream', sourceBlockId as Id, targetBlockId as Id);
      link('upstream', targetBlockId as Id, sourceBlockId as Id);
    }
    return links;
  }

  /** Lays out a copy of the subset, so that the cost does not depend on the rest. */
  private solve(subset: Subset) {
    const { blocks, connections, settings } = this.graph;
    const copy = new GraphCore({
      blocks: Array.from(subset.blocks, (id) => ({ ...(blocks.get(id) as Block), group: undefined })),
      connections: [...subset.connections]
        .flatMap((id) => connections.get(id) ?? [])
        .map((connection) => ({
          ...connection,
          points: undefined,
          sourceSide: undefined,
          targetSide: undefined,
        })),
      settings: { connectionKind: settings.connectionKind, shapes: settings.shapes },
    });
    // The graph itself reports whatever is odd about these entities.
    copy.errors$.subscribe();
    const patch = layoutPatch(copy, { algorithm: 'layered', direction: this.direction, spacing: 40 });
    copy.destroy();
    return patch;
  }
}
