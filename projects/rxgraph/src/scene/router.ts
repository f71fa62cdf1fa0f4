import {
  centerOf,
  endOnSide,
  type ErrorChannel,
  facingSide,
  type Id,
  lookUp,
  loopWaypoints,
  type Path,
  type PathEnd,
  type PathRequest,
  type Rect,
  show,
  type Side,
  squareAround,
  type Waypoint,
} from 'rxgraph/toolkit';
import { anchorPosition } from '../geometry/anchors';
import { bezierPath } from '../geometry/bezier-path';
import { endOnOutline, type Outline, outlineOf } from '../geometry/outline';
import { stepPath } from '../geometry/step-path';
import { straightPath } from '../geometry/straight-path';
import type { Block } from '../model/entities';
import type { Settings } from '../model/settings';
import { isGroupNode } from '../store/adjacency';
import type { Contents } from '../store/contents';
import { NONE } from '../store/id-index';
import type { Lanes } from './lanes';
import type { Nesting } from './nesting';

/** Overrides the bounds of a node. For a block, the result must keep the anchors. */
type Placement = (node: number) => Rect | undefined;

const NO_POINTS: readonly Waypoint[] = [];

/** Works out the path of a connection. Paths are not kept: making one costs less than holding a million. */
export class Router {
  constructor(
    private readonly contents: Contents,
    private readonly nesting: Nesting,
    private readonly lanes: Lanes,
    private readonly settings: () => Settings,
    private readonly errors: ErrorChannel,
  ) {}

  /** `undefined` when an end is missing or hidden, or both are inside one collapsed group. */
  pathOf(slot: number, placed?: Placement): Path | undefined {
    const request = this.requestOf(slot, placed);
    return request && this.draw(this.contents.connections.at(slot).kind, request);
  }

  private requestOf(slot: number, placed: Placement | undefined): PathRequest | undefined {
    const { nesting } = this;
    if (!this.contents.connections.items[slot] || nesting.leavesOut(slot)) return undefined;
    const c = nesting.places.connectionAt(slot);
    const sourceNode = this.contents.adjacency.source(slot);
    const targetNode = this.contents.adjacency.target(slot);
    const from = nesting.visibleNodeOf(sourceNode);
    const to = nesting.visibleNodeOf(targetNode);
    if (from === NONE || to === NONE) return undefined;
    const ownSource = from === sourceNode;
    const ownTarget = to === targetNode;
    if (from === to && !(ownSource && ownTarget)) return undefined;
    const fromRect = placed ? placed(from) : nesting.rectOf(from);
    const toRect = placed ? placed(to) : nesting.rectOf(to);
    if (!fromRect || !toRect) return undefined;

    // Anchors, sides and waypoints were placed for the real ends, and mean nothing to a collapsed box, unless they say so.
    const isForCollapsed = c.points?.[0]?.collapsed === true;
    const points = ((ownSource && ownTarget) !== isForCollapsed && c.points) || NO_POINTS;
    const settings = this.settings();
    const offset = settings.fanOut ? this.lanes.offsetOf(slot) : 0;
    const fromOutline = isGroupNode(from) ? undefined : outlineOf(fromRect as Block, settings);
    const toOutline = isGroupNode(to) ? undefined : outlineOf(toRect as Block, settings);
    const source =
      ownSource || isForCollapsed
        ? fixedEnd(from, fromRect, fromOutline, c.sourceAnchorId, c.sourceSide, settings)
        : undefined;
    const target =
      ownTarget || isForCollapsed
        ? fixedEnd(to, toRect, toOutline, c.targetAnchorId, c.targetSide, settings)
        : undefined;

    if (from === to && !points.length) {
      const [start, end] = [
        source ?? endOnSide(fromRect, 'right', 0.3),
        target ?? endOnSide(toRect, 'top', 0.8),
      ];
      return {
        id: c.id,
        source: source ?? endOnOutline(start, fromOutline),
        target: target ?? endOnOutline(end, toOutline),
        points: loopWaypoints(start, end, offset),
        offset: 0,
      };
    }
    const ahead = points.length ? squareAround(points[0], 0) : toRect;
    const behind = points.length ? squareAround(points[points.length - 1], 0) : fromRect;
    // On a shape, a line that need not leave square to a side aims at the middle.
    const kind = c.kind ?? settings.connectionKind;
    const aims =
      (fromOutline ?? toOutline) &&
      (kind === 'straight' || (kind === 'bezier' && points.length && !points[0].heading));
    const freeEnd = (rect: Rect, outline: Outline | undefined, other: Rect) =>
      endOnOutline(endOnSide(rect, facingSide(rect, other)), outline, aims ? centerOf(other) : undefined);
    return {
      id: c.id,
      source: source ?? freeEnd(fromRect, fromOutline, ahead),
      target: target ?? freeEnd(toRect, toOutline, behind),
      points,
      offset,
    };
  }

  /** An unknown kind, or a custom one that fails, is drawn as a Bézier. */
  draw(ownKind: string | undefined, request: PathRequest): Path {
    const { connectionKind, connectionPaths } = this.settings();
    const kind = ownKind ?? connectionKind;
    const custom = lookUp(connectionPaths, kind);
    if (custom) {
      const path = this.errors.attempt(custom, `the path function for ${show(kind)}`, () =>
        checked(custom(request)),
      );
      if (path) return path;
    }
    return kind === 'straight'
      ? straightPath(request)
      : kind === 'step'
        ? stepPath(request)
        : bezierPath(request);
  }
}

/** An anchor that the block does not have is ignored, so the connection still shows. */
function fixedEnd(
  node: number,
  rect: Rect,
  outline: Outline | undefined,
  anchorId: Id | undefined,
  side: Side | undefined,
  settings: Settings,
): PathEnd | undefined {
  const anchor =
    anchorId === undefined || isGroupNode(node)
      ? undefined
      : anchorPosition(rect as Block, anchorId, settings);
  return anchor ?? (side && endOnOutline(endOnSide(rect, side), outline));
}

function checked(path: Path): Path {
  const { shape, points } = path;
  const isValid = points.length > 1 && (shape === 'line' || (shape === 'curve' && points.length % 3 === 1));
  if (isValid && points.every(({ x, y }) => Number.isFinite(x + y))) return path;
  throw new Error('its path needs finite points: two or more for a line, 4, 7, 10… for a curve.');
}
