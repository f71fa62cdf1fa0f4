import {
  distance,
  distanceToLine,
  flatten,
  inflate,
  intersects,
  type Path,
  type Point,
  pointAlong,
  type Rect,
  sameRect,
  shift,
  type Size,
  unionAll,
} from 'rxgraph/toolkit';
import type { Connection } from '../model/entities';
import { connectionStyleOf, textOf } from '../model/style-rules';
import type { Contents } from '../store/contents';
import { addTo, removeFrom } from '../store/multimap';
import { BoxIndex } from './box-index';
import { labelSize, labelSizeOf } from './label-bounds';
import type { Nesting } from './nesting';

/** The places along a line that a label tries, in steps of a twentieth from the middle outwards. */
const POSITIONS = /* @__PURE__ */ Array.from(
  { length: 15 },
  (_, i) => 0.5 + (Math.ceil(i / 2) * (i % 2 ? -1 : 1)) / 20,
);
/** Above any node's number, so that two make one key. */
const NODE_LIMIT = 2 ** 26;
/** How far the label of an end keeps from the line, which leaves room for a marker. */
const END_CLEARANCE = 5;

const centredOn = ({ x, y }: Point, { width, height }: Size): Rect => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

/** Places the labels of connections, so that none covers that of another connection between the same two nodes. */
export class ConnectionLabels {
  /** By the connection's slot. */
  readonly middles = new BoxIndex();
  /** By twice the slot for the source's label, and one more for the target's. */
  readonly ends = new BoxIndex();

  /** For each labelled connection, the key of the two nodes that it joins. */
  private readonly pairOf = new Map<number, number>();
  private readonly pairs = new Map<number, Set<number>>();
  private readonly stalePairs = new Set<number>();

  constructor(
    private readonly contents: Contents,
    private readonly nesting: Nesting,
  ) {}

  /** Places the labels of one connection as if it were alone, or with no `path` removes them. `spread` must follow. */
  place(slot: number, path: Path | undefined): void {
    if (!path && this.middles.isEmpty && this.ends.isEmpty) return;
    const connection = path && this.contents.connections.at(slot);
    if (this.pairOf.size) this.leavePair(slot);
    const size = connection && labelSizeOf(connection);
    if (size) {
      const { labelPosition } = connectionStyleOf(connection);
      const middle =
        (labelPosition === undefined && labelWaypointOf(connection, path)) ||
        pointAlong(flatten(path, 0.5), labelPosition ?? 0.5);
      this.middles.reserve(this.contents.connections.items.length);
      this.middles.set(slot, centredOn(middle, size));
      this.joinPair(slot);
    } else {
      this.middles.delete(slot);
    }
    this.placeEnd(2 * slot, connection?.sourceLabel, path);
    this.placeEnd(2 * slot + 1, connection?.targetLabel, path);
  }

  /** Moves apart the labels of parallel connections. `invalidate` is called before and after each move. */
  spread(pathOf: (slot: number) => Path | undefined, invalidate: (slot: number) => void): void {
    const { connections } = this.contents;
    const isFree = (slot: number) => {
      const connection = connections.at(slot);
      return (
        connectionStyleOf(connection).labelPosition === undefined &&
        !labelWaypointOf(connection, pathOf(slot))
      );
    };
    for (const key of this.stalePairs) {
      const taken: Rect[] = [];
      const free = new Set([...(this.pairs.get(key) ?? [])].filter(isFree));
      const slots = [...(this.pairs.get(key) ?? [])].sort(
        (a, b) => +free.has(a) - +free.has(b) || connections.order[a] - connections.order[b],
      );
      for (const slot of slots) {
        const [before, path] = [this.middles.get(slot) as Rect, free.has(slot) && pathOf(slot)];
        const after = path
          ? freePlace(flatten(path, 0.5), labelSizeOf(connections.at(slot)) as Size, taken)
          : before;
        taken.push(after);
        if (sameRect(before, after)) continue;
        invalidate(slot);
        this.middles.set(slot, after);
        invalidate(slot);
      }
    }
    this.stalePairs.clear();
  }

  private joinPair(slot: number): void {
    const { adjacency } = this.contents;
    const [a, b] = [adjacency.source(slot), adjacency.target(slot)].map((node) =>
      this.nesting.visibleNodeOf(node),
    );
    const key = Math.min(a, b) * NODE_LIMIT + Math.max(a, b);
    if (this.pairs.has(key)) this.stalePairs.add(key);
    this.pairOf.set(slot, key);
    addTo(this.pairs, key, slot);
  }

  private leavePair(slot: number): void {
    const key = this.pairOf.get(slot);
    if (key === undefined) return;
    this.pairOf.delete(slot);
    removeFrom(this.pairs, key, slot);
    if (this.pairs.has(key)) this.stalePairs.add(key);
  }

  /** Beside the line, just clear of the block: above a level line, and to the right of an upright one. */
  private placeEnd(index: number, label: unknown, path: Path | undefined): void {
    if (!path || !textOf(label)) return this.ends.delete(index);
    const points = index % 2 ? path.points.toReversed() : path.points;
    const [end] = points;
    const next = points.find((point) => distance(point, end) > 0.01) ?? end;
    const size = labelSize(
      textOf(label),
      connectionStyleOf(this.contents.connections.at(index >> 1)).fontSize,
    );
    const [dx, dy] = [next.x - end.x, next.y - end.y];
    // A slanted line has the label on the side that it does not lean to.
    const middle =
      Math.abs(dx) >= Math.abs(dy)
        ? {
            x: (Math.sign(dx) * size.width) / 2,
            y: (dy < -0.3 * Math.abs(dx) ? 1 : -1) * (size.height / 2 + END_CLEARANCE),
          }
        : {
            x: (dx > 0.3 * Math.abs(dy) ? -1 : 1) * (size.width / 2 + END_CLEARANCE),
            y: (Math.sign(dy) * size.height) / 2,
          };
    this.ends.reserve(2 * this.contents.connections.items.length);
    this.ends.set(index, centredOn(shift(end, middle), size));
  }
}

/** The waypoint that holds the label, if the line passes there, as one to a collapsed group does not. */
function labelWaypointOf({ points }: Connection, path: Path | undefined): Point | undefined {
  const waypoint = points?.find(({ label }) => label === true);
  return waypoint && path && distanceToLine(flatten(path, 0.5), waypoint) < 1 ? waypoint : undefined;
}

/** The place on a line, nearest its middle, where a label is clear of those `taken`. If there is none, it goes beside them. */
function freePlace(line: readonly Point[], size: Size, taken: readonly Rect[]): Rect {
  for (const position of POSITIONS) {
    const place = centredOn(pointAlong(line, position), size);
    const inner = inflate(place, -0.01);
    if (!taken.some((other) => intersects(other, inner))) return place;
  }
  const [middle, all] = [centredOn(pointAlong(line, 0.5), size), unionAll(taken) as Rect];
  const [first, last] = [line[0], line[line.length - 1]];
  const isUpright = Math.abs(last.y - first.y) > Math.abs(last.x - first.x);
  return isUpright ? { ...middle, x: all.x + all.width } : { ...middle, y: all.y + all.height };
}

/** The slots of the connections that have any label in `area`. It stops early once it has more than `limit`. */
export function labelledIn(
  { labels, endLabels }: { labels: BoxIndex; endLabels: BoxIndex },
  area: Rect,
  limit?: number,
): number[] {
  const [middles, ends] = [labels.search(area, limit), endLabels.search(area)];
  return ends.length ? [...new Set([...middles, ...ends.map((index) => index >> 1)])] : middles;
}
