import type { Work } from '../problem';
import { type Positions, scaleBy } from './adjacency-list';

/** Boxes by centre and size. The size includes the gap to keep. */
export interface Boxes extends Positions {
  readonly width: Float64Array;
  readonly height: Float64Array;
}

const [MAX_SPREADS, ROUNDS] = [12, 12];
/** With more overlaps per box than this, the layout is scaled up before boxes are pushed apart. */
const MAX_OVERLAPS_PER_BOX = 0.4;

/** Finds the boxes that overlap one. A box is listed in each cell that it touches. */
class Grid {
  private readonly cells = new Map<number, number[]>();
  private readonly cellSize: number;

  constructor(private readonly boxes: Boxes) {
    const { width, height } = boxes;
    // By area, so that a few large groups among small blocks do not each take thousands of cells.
    this.cellSize =
      1.5 *
      Math.sqrt(width.reduce((sum, length, i) => sum + Math.max(length, height[i]) ** 2, 0) / width.length);
  }

  add(box: number): void {
    this.someCell(box, (key) => void (this.cells.get(key)?.push(box) ?? this.cells.set(key, [box])));
  }

  /** Stops at the first overlap for which `visit` returns true. A large box may be visited more than once. */
  someOverlap(
    box: number,
    visit: (other: number, overlapX: number, overlapY: number) => boolean | void,
  ): boolean {
    const { x, y, width, height } = this.boxes;
    return this.someCell(box, (key) =>
      this.cells.get(key)?.some((other) => {
        const overlapX = (width[box] + width[other]) / 2 - Math.abs(x[box] - x[other]);
        const overlapY = (height[box] + height[other]) / 2 - Math.abs(y[box] - y[other]);
        return overlapX > 0 && overlapY > 0 && visit(other, overlapX, overlapY);
      }),
    );
  }

  private someCell(box: number, visit: (key: number) => boolean | void): boolean {
    const {
      boxes: { x, y, width, height },
      cellSize,
    } = this;
    const [right, bottom] = [(x[box] + width[box] / 2) / cellSize, (y[box] + height[box] / 2) / cellSize];
    for (let column = Math.floor((x[box] - width[box] / 2) / cellSize); column <= right; column++) {
      for (let row = Math.floor((y[box] - height[box] / 2) / cellSize); row <= bottom; row++) {
        if (visit(((column & 0x7fff) << 15) | (row & 0x7fff))) return true;
      }
    }
    return false;
  }
}

/** Moves boxes until none overlap, keeping their arrangement as far as it can. */
export function* separate(boxes: Boxes): Work {
  // Pushing boxes apart needs free space. In a dense layout it would destroy the arrangement.
  for (let spread = 0; spread < MAX_SPREADS; spread++) {
    const crowding = (yield* eachOverlap(boxes, 0)) / boxes.x.length;
    if (crowding <= MAX_OVERLAPS_PER_BOX) break;
    scaleBy(boxes, Math.max(Math.sqrt(crowding / MAX_OVERLAPS_PER_BOX), 1.1));
  }
  for (let round = 0; round < ROUNDS; round++) if (!(yield* pushApart(boxes, (0.9 * round) / ROUNDS))) return;
  yield* placeGreedily(boxes);
}

/** Visits each overlapping pair, and returns how many there were. It counts at most a few for each box. */
function* eachOverlap(
  boxes: Boxes,
  progress: number,
  visit?: (box: number, other: number, overlapX: number, overlapY: number) => void,
): Work<number> {
  const grid = new Grid(boxes);
  let overlaps = 0;
  for (let box = 0; box < boxes.x.length; box++) {
    const most = overlaps + 8;
    grid.someOverlap(
      box,
      (other, overlapX, overlapY) => (visit?.(box, other, overlapX, overlapY), ++overlaps === most),
    );
    grid.add(box);
    if (box % 4096 === 4095) yield progress;
  }
  return overlaps;
}

/** Pushes each overlapping pair apart along the line between them, the smaller box further. */
function pushApart(boxes: Boxes, progress: number): Work<number> {
  const { x, y, width, height } = boxes;
  return eachOverlap(boxes, progress, (box, other, overlapX, overlapY) => {
    const dx = x[box] - x[other] || 0.01;
    const dy = y[box] - y[other] || 0.01;
    const push = Math.min((overlapX + 1) / Math.abs(dx), (overlapY + 1) / Math.abs(dy));
    const share = 1 / (1 + (width[box] * height[box]) / (width[other] * height[other]));
    x[box] += dx * push * share;
    y[box] += dy * push * share;
    x[other] -= dx * push * (1 - share);
    y[other] -= dy * push * (1 - share);
  });
}

/** Places the boxes one by one, largest first, each at the nearest free position. This guarantees no overlap. */
function* placeGreedily(boxes: Boxes): Work {
  const { x, y, width, height } = boxes;
  const grid = new Grid(boxes);
  const order = [...x.keys()].sort((a, b) => width[b] * height[b] - width[a] * height[a]);
  for (const [done, box] of order.entries()) {
    const [startX, startY] = [x[box], y[box]];
    // Turning by the golden angle spreads the tries evenly over a disc. It grows ever faster, so that a tiny box
    // gets out from under a huge one.
    for (let tries = 1; grid.someOverlap(box, () => true); tries++) {
      const radius = (Math.min(width[box], height[box]) / 5) * tries ** 0.6 * 1.002 ** tries;
      x[box] = startX + radius * Math.cos(tries * 2.39996);
      y[box] = startY + radius * Math.sin(tries * 2.39996);
    }
    grid.add(box);
    if (done % 1024 === 1023) yield 0.9 + (0.1 * done) / order.length;
  }
}
