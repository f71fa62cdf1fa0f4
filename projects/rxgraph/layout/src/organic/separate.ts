import type { Work } from '../problem';
import { type Places, scaleBy } from './network';

/** Boxes by their middles and sizes, the gap to keep included. */
export interface Boxes extends Places {
  readonly width: Float64Array;
  readonly height: Float64Array;
}

const [MAX_SPREADS, ROUNDS] = [12, 12];
/** Overlaps per box at which there is room enough to nudge them away. */
const ROOMY = 0.4;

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
  someOverlap(box: number, visit: (other: number, across: number, down: number) => boolean | void): boolean {
    const { x, y, width, height } = this.boxes;
    return this.someCell(box, (key) =>
      this.cells.get(key)?.some((other) => {
        const across = (width[box] + width[other]) / 2 - Math.abs(x[box] - x[other]);
        const down = (height[box] + height[other]) / 2 - Math.abs(y[box] - y[other]);
        return across > 0 && down > 0 && visit(other, across, down);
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
  // Nudging only helps where there is room to nudge into. In a crush it would scramble the picture.
  for (let spread = 0; spread < MAX_SPREADS; spread++) {
    const crowding = (yield* eachOverlap(boxes, 0)) / boxes.x.length;
    if (crowding <= ROOMY) break;
    scaleBy(boxes, Math.max(Math.sqrt(crowding / ROOMY), 1.1));
  }
  for (let round = 0; round < ROUNDS; round++) if (!(yield* nudge(boxes, (0.9 * round) / ROUNDS))) return;
  yield* settle(boxes);
}

/** Visits each overlapping pair, and returns how many there were. It counts at most a few for each box. */
function* eachOverlap(
  boxes: Boxes,
  progress: number,
  visit?: (box: number, other: number, across: number, down: number) => void,
): Work<number> {
  const grid = new Grid(boxes);
  let overlaps = 0;
  for (let box = 0; box < boxes.x.length; box++) {
    const most = overlaps + 8;
    grid.someOverlap(box, (other, across, down) => (visit?.(box, other, across, down), ++overlaps === most));
    grid.add(box);
    if (box % 4096 === 4095) yield progress;
  }
  return overlaps;
}

/** Pushes each overlapping pair apart along the line between them, the smaller box further. */
function nudge(boxes: Boxes, progress: number): Work<number> {
  const { x, y, width, height } = boxes;
  return eachOverlap(boxes, progress, (box, other, across, down) => {
    const dx = x[box] - x[other] || 0.01;
    const dy = y[box] - y[other] || 0.01;
    const push = Math.min((across + 1) / Math.abs(dx), (down + 1) / Math.abs(dy));
    const share = 1 / (1 + (width[box] * height[box]) / (width[other] * height[other]));
    x[box] += dx * push * share;
    y[box] += dy * push * share;
    x[other] -= dx * push * (1 - share);
    y[other] -= dy * push * (1 - share);
  });
}

/** Puts the boxes down one by one, the largest first, each on the nearest free spot. This is what guarantees the result. */
function* settle(boxes: Boxes): Work {
  const { x, y, width, height } = boxes;
  const grid = new Grid(boxes);
  const order = [...x.keys()].sort((a, b) => width[b] * height[b] - width[a] * height[a]);
  for (const [done, box] of order.entries()) {
    const [homeX, homeY] = [x[box], y[box]];
    // Turning by the golden angle spreads the tries evenly over a disc. It grows ever faster, so that a tiny box
    // gets out from under a huge one.
    for (let tries = 1; grid.someOverlap(box, () => true); tries++) {
      const reach = (Math.min(width[box], height[box]) / 5) * tries ** 0.6 * 1.002 ** tries;
      x[box] = homeX + reach * Math.cos(tries * 2.39996);
      y[box] = homeY + reach * Math.sin(tries * 2.39996);
    }
    grid.add(box);
    if (done % 1024 === 1023) yield 0.9 + (0.1 * done) / order.length;
  }
}
