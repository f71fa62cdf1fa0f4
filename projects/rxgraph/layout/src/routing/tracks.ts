import type { Id, Point, Rect } from 'rxgraph';
import { type BlocksIn, MARGINS } from './find-route';
import { type Axis, boxOf, LENGTH, other, overlaps } from './runs';

/** A straight part of a route: at `at` on its axis, and from `from` to `to` along the other. */
interface Run {
  readonly id: Id;
  readonly at: number;
  readonly from: number;
  readonly to: number;
  /** For the first and the last run: the end of the route, where runs from one anchor cannot help meeting. */
  readonly end: Point | undefined;
}

const BAND = 16;
/** The distance between parallel runs, and less where a corridor is full. */
const PITCHES = [8, 4, 2];
const MAX_SHIFT = 160;
/** A run keeps this far from blocks, and leaves the runs at the ends this long, for the arrowhead. */
const [CLEARANCE, LEAST_END] = [5, 14];

/** Which routes run where. It keeps parallel runs apart, and finds the routes that a block's move affects. */
export class Tracks {
  private readonly bands = { x: new Map<number, Set<Run>>(), y: new Map<number, Set<Run>>() };
  private readonly runsOf = new Map<Id, (readonly [Axis, Run])[]>();

  /** Shifts each inner run of a route sideways to a free track in its corridor. Runs through `pinned` points stay. */
  spread(route: readonly Point[], pinned: readonly Point[], blocksIn: BlocksIn): Point[] {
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
      const at = this.bestTrack(axis, [before, a, b, after], ends, blocksIn);
      [points[i], points[i + 1]] = [
        { ...a, [axis]: at },
        { ...b, [axis]: at },
      ];
    }
    return points;
  }

  add(id: Id, points: readonly Point[]): void {
    const runs = points.slice(1).map((b, i) => {
      const a = points[i];
      const axis: Axis = a.x === b.x ? 'x' : 'y';
      const [from, to] = [a[other(axis)], b[other(axis)]];
      const run = {
        id,
        at: a[axis],
        from: Math.min(from, to),
        to: Math.max(from, to),
        end: i === 0 ? a : i + 2 === points.length ? b : undefined,
      };
      const band = Math.floor(run.at / BAND);
      this.bands[axis].set(band, (this.bands[axis].get(band) ?? new Set<Run>()).add(run));
      return [axis, run] as const;
    });
    this.runsOf.set(id, runs);
  }

  remove(id: Id): void {
    for (const [axis, run] of this.runsOf.get(id) ?? []) {
      const band = Math.floor(run.at / BAND);
      const runs = this.bands[axis].get(band);
      if (runs?.delete(run) && !runs.size) this.bands[axis].delete(band);
    }
    this.runsOf.delete(id);
  }

  /** The routes that pass through an area. */
  through(area: Rect): Id[] {
    return (['x', 'y'] as const).flatMap((axis) => {
      const along = other(axis);
      return this.runsIn(
        axis,
        area[axis],
        area[axis] + area[LENGTH[axis]],
        area[along],
        area[along] + area[LENGTH[along]],
      ).map(({ id }) => id);
    });
  }

  private runsIn(axis: Axis, low: number, high: number, from: number, to: number): Run[] {
    const found: Run[] = [];
    const bands = this.bands[axis];
    const [first, last] = [Math.floor(low / BAND), Math.floor(high / BAND)];
    for (const band of last - first > bands.size
      ? bands.keys()
      : Array.from({ length: last - first + 1 }, (_, i) => first + i)) {
      for (const run of bands.get(band) ?? [])
        if (run.at >= low && run.at <= high && run.from < to && run.to > from) found.push(run);
    }
    return found;
  }

  private bestTrack(
    axis: Axis,
    [before, a, b, after]: readonly Point[],
    ends: readonly (Point | undefined)[],
    blocksIn: BlocksIn,
  ): number {
    const along = other(axis);
    const now = a[axis];
    const [from, to] = [Math.min(a[along], b[along]), Math.max(a[along], b[along])];
    let [low, high] = [now - MAX_SHIFT, now + MAX_SHIFT];
    for (const block of blocksIn(boxOf(a, b, MAX_SHIFT + CLEARANCE))) {
      const [start, end] = [block[axis], block[axis] + block[LENGTH[axis]]];
      if (block[along] - 0.5 > to || block[along] + block[LENGTH[along]] + 0.5 < from) continue;
      if (end <= now) low = Math.max(low, end + CLEARANCE);
      else high = Math.min(high, start - CLEARANCE);
    }
    // The runs before and after it may shrink, but not turn round.
    [before, after].forEach((neighbour, i) => {
      const least = ends[i] ? LEAST_END : PITCHES[0];
      if (neighbour[axis] < now) low = Math.max(low, neighbour[axis] + least);
      else high = Math.min(high, neighbour[axis] - least);
    });
    [low, high] = [Math.min(low, now), Math.max(high, now)];

    // A step looks best in the middle of its gap, and a way round a block close to that block.
    const isStep = (before[axis] - now) * (after[axis] - now) < 0;
    const wanted = isStep && high - low > MARGINS[0] ? Math.round((low + high) / 2) : now;
    const rivals = this.runsIn(axis, low - BAND, high + BAND, from - CLEARANCE, to + CLEARANCE);
    const beside = [
      [before, a],
      [after, b],
    ].map(([far, near], i) => {
      const runs = this.runsIn(
        along,
        near[along] - 2,
        near[along] + 2,
        Math.min(low, far[axis]),
        Math.max(high, far[axis]),
      );
      return {
        far: far[axis],
        runs: runs.filter(({ end }) => !end || end.x !== ends[i]?.x || end.y !== ends[i].y),
      };
    });
    const shared = (run: Run, p: number, q: number) =>
      Math.max(Math.min(run.to, Math.max(p, q)) - Math.max(run.from, Math.min(p, q)), 0);

    let [best, lowest] = [now, Infinity];
    for (const pitch of PITCHES) {
      for (let at = wanted - Math.floor((wanted - low) / pitch) * pitch; at <= high; at += pitch) {
        let cost = Math.abs(at - wanted) / 100;
        for (const run of rivals) cost += Math.max(PITCHES[0] - Math.abs(run.at - at), 0) ** 2;
        for (const { far, runs } of beside) for (const run of runs) cost += shared(run, far, at);
        if (cost < lowest) [best, lowest] = [at, cost];
      }
      if (lowest < 2) break;
    }
    return best;
  }
}
