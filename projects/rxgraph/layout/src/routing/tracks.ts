import type { Id, Point, Rect } from 'rxgraph';
import { MARGINS, OBSTACLE_STEPS, QUERY_STEPS } from './find-route';
import type { ObstaclesIn } from './obstacles';
import type { Search } from './search';
import { type Axis, boxOf, LENGTH, other, overlaps } from './segments';

/** A straight part of a route: at `at` on its axis, and from `from` to `to` along the other. */
interface Segment {
  readonly id: Id;
  readonly at: number;
  readonly from: number;
  readonly to: number;
  /** For the first and last segment: the end of the route, where segments from one anchor have to meet. */
  readonly end: Point | undefined;
}

const BUCKET_SIZE = 16;
/** The distance between parallel segments, and less where a corridor is full. */
const PITCHES = [8, 4, 2];
const MAX_SHIFT = 160;
const COMPARISONS_PER_STEP = 30;
/** The distance that a segment keeps from blocks, and the least length of an end segment, for the arrowhead. */
const [CLEARANCE, MIN_END_LENGTH] = [5, 14];

/**
 * A spatial index of route segments. It keeps parallel ones apart, and finds the routes that a block's move
 * affects.
 */
export class Tracks {
  private readonly buckets = { x: new Map<number, Set<Segment>>(), y: new Map<number, Set<Segment>>() };
  private readonly segmentsOf = new Map<Id, (readonly [Axis, Segment])[]>();

  /** Shifts each inner segment of a route to a free track in its corridor. Segments through `pinned` points stay. */
  *spread(route: readonly Point[], pinned: readonly Point[], obstaclesIn: ObstaclesIn): Search<Point[]> {
    const points = [...route];
    for (let i = 1; i + 2 < points.length; i++) {
      const [before, a, b, after] = points.slice(i - 1, i + 3);
      const axis = a.x === b.x ? 'x' : 'y';
      if (
        before[axis] === a[axis] ||
        after[axis] === b[axis] ||
        pinned.some((point) => overlaps(boxOf(point, point, 0.5), boxOf(a, b)))
      )
        continue;
      const ends = [i === 1 ? before : undefined, i + 3 === points.length ? after : undefined];
      const at = yield* this.bestTrack(axis, [before, a, b, after], ends, obstaclesIn);
      [points[i], points[i + 1]] = [
        { ...a, [axis]: at },
        { ...b, [axis]: at },
      ];
    }
    return points;
  }

  add(id: Id, points: readonly Point[]): void {
    const segments = points.slice(1).map((b, i) => {
      const a = points[i];
      const axis: Axis = a.x === b.x ? 'x' : 'y';
      const [from, to] = [a[other(axis)], b[other(axis)]];
      const segment = {
        id,
        at: a[axis],
        from: Math.min(from, to),
        to: Math.max(from, to),
        end: i === 0 ? a : i + 2 === points.length ? b : undefined,
      };
      const bucket = Math.floor(segment.at / BUCKET_SIZE);
      this.buckets[axis].set(bucket, (this.buckets[axis].get(bucket) ?? new Set<Segment>()).add(segment));
      return [axis, segment] as const;
    });
    this.segmentsOf.set(id, segments);
  }

  remove(id: Id): void {
    const own = this.segmentsOf.get(id);
    if (!own) return;
    for (const [axis, segment] of own) {
      const bucket = Math.floor(segment.at / BUCKET_SIZE);
      const segments = this.buckets[axis].get(bucket);
      if (segments?.delete(segment) && !segments.size) this.buckets[axis].delete(bucket);
    }
    this.segmentsOf.delete(id);
  }

  /** The routes that pass through an area. */
  through(area: Rect): Id[] {
    return (['x', 'y'] as const).flatMap((axis) => {
      const along = other(axis);
      return this.segmentsIn(
        axis,
        area[axis],
        area[axis] + area[LENGTH[axis]],
        area[along],
        area[along] + area[LENGTH[along]],
      ).map(({ id }) => id);
    });
  }

  private segmentsIn(axis: Axis, low: number, high: number, from: number, to: number): Segment[] {
    const found: Segment[] = [];
    const buckets = this.buckets[axis];
    const [first, last] = [Math.floor(low / BUCKET_SIZE), Math.floor(high / BUCKET_SIZE)];
    for (const bucket of last - first > buckets.size
      ? buckets.keys()
      : Array.from({ length: last - first + 1 }, (_, i) => first + i)) {
      for (const segment of buckets.get(bucket) ?? [])
        if (segment.at >= low && segment.at <= high && segment.from < to && segment.to > from)
          found.push(segment);
    }
    return found;
  }

  private *bestTrack(
    axis: Axis,
    [before, a, b, after]: readonly Point[],
    ends: readonly (Point | undefined)[],
    obstaclesIn: ObstaclesIn,
  ): Search<number> {
    const along = other(axis);
    const now = a[axis];
    const [from, to] = [Math.min(a[along], b[along]), Math.max(a[along], b[along])];
    let [low, high] = [now - MAX_SHIFT, now + MAX_SHIFT];
    const obstacles = obstaclesIn(boxOf(a, b, MAX_SHIFT + CLEARANCE));
    for (const block of obstacles) {
      const [start, end] = [block[axis], block[axis] + block[LENGTH[axis]]];
      if (block[along] - 0.5 > to || block[along] + block[LENGTH[along]] + 0.5 < from) continue;
      if (end <= now) low = Math.max(low, end + CLEARANCE);
      else high = Math.min(high, start - CLEARANCE);
    }
    // The segments before and after it may shrink, but not reverse.
    [before, after].forEach((neighbour, i) => {
      const least = ends[i] ? MIN_END_LENGTH : PITCHES[0];
      if (neighbour[axis] < now) low = Math.max(low, neighbour[axis] + least);
      else high = Math.min(high, neighbour[axis] - least);
    });
    [low, high] = [Math.min(low, now), Math.max(high, now)];

    // A step looks best in the middle of its gap, and a detour looks best close to the block that it avoids.
    const isStep = (before[axis] - now) * (after[axis] - now) < 0;
    const wanted = isStep && high - low > MARGINS[0] ? Math.round((low + high) / 2) : now;
    const parallelSegments = this.segmentsIn(
      axis,
      low - BUCKET_SIZE,
      high + BUCKET_SIZE,
      from - CLEARANCE,
      to + CLEARANCE,
    );
    const beside = [
      [before, a],
      [after, b],
    ].map(([far, near], i) => {
      const segments = this.segmentsIn(
        along,
        near[along] - 2,
        near[along] + 2,
        Math.min(low, far[axis]),
        Math.max(high, far[axis]),
      );
      return {
        far: far[axis],
        segments: segments.filter(({ end }) => !end || end.x !== ends[i]?.x || end.y !== ends[i].y),
      };
    });
    const shared = (segment: Segment, p: number, q: number) =>
      Math.max(Math.min(segment.to, Math.max(p, q)) - Math.max(segment.from, Math.min(p, q)), 0);

    yield 4 * QUERY_STEPS + OBSTACLE_STEPS * obstacles.length;

    const compared = parallelSegments.length + beside[0].segments.length + beside[1].segments.length;
    let [best, lowest] = [now, Infinity];
    for (const pitch of PITCHES) {
      for (let at = wanted - Math.floor((wanted - low) / pitch) * pitch; at <= high; at += pitch) {
        let cost = Math.abs(at - wanted) / 100;
        for (const segment of parallelSegments)
          cost += Math.max(PITCHES[0] - Math.abs(segment.at - at), 0) ** 2;
        for (const { far, segments } of beside)
          for (const segment of segments) cost += shared(segment, far, at);
        if (cost < lowest) [best, lowest] = [at, cost];
      }
      yield (compared * (high - low)) / pitch / COMPARISONS_PER_STEP;
      if (lowest < 2) break;
    }
    return best;
  }
}
