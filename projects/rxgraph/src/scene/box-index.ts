import RBush, { type BBox } from 'rbush';
import { type Rect, rectOfEdges } from 'rxgraph/toolkit';
import { withRoom } from '../store/columns';

/** Boxes of about one size that start near each other, and their tight bounds. */
interface Cell extends BBox {
  readonly key: number;
  readonly slots: number[];
  inTree: boolean;
  stale: boolean;
}

/** Keys wrap round at this many cells. Cells that share a key share a bucket, which is slower but still right. */
const SPAN = 2 ** 13;

/**
 * Finds boxes by place. The R-tree holds cells of some tens of boxes rather than the boxes themselves,
 * which makes it that much smaller and quicker to load, and makes moving a box a constant-time job.
 * The tree catches up when it is next read.
 */
export class BoxIndex {
  /** Left, top, right and bottom of the box in each slot. */
  boxes = new Float64Array(0);

  private readonly tree = new RBush<Cell>();
  private readonly cells = new Map<number, Cell>();
  /** By slot: its cell's key, or -1. */
  private keys = new Int32Array(0);
  /** By slot: where it is in its cell. */
  private places = new Int32Array(0);
  private stale: Cell[] = [];

  /** @param spread A cell is from this many to four times this many times as wide as its boxes. */
  constructor(private readonly spread = 4) {}

  has(slot: number): boolean {
    return slot >= 0 && slot < this.keys.length && this.keys[slot] >= 0;
  }

  get(slot: number): Rect | undefined {
    const { boxes } = this;
    const at = slot * 4;
    return this.has(slot) ? rectOfEdges(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]) : undefined;
  }

  /** Makes room for this many slots at once, so that a load does not grow step by step. */
  reserve(slots: number): void {
    this.boxes = withRoom(this.boxes, slots * 4);
    this.keys = withRoom(this.keys, slots, -1);
    this.places = withRoom(this.places, slots);
  }

  set(slot: number, { x, y, width, height }: Rect): void {
    if (slot >= this.keys.length || slot * 4 + 4 > this.boxes.length) this.reserve(slot + 1);
    const at = slot * 4;
    this.boxes[at] = x;
    this.boxes[at + 1] = y;
    this.boxes[at + 2] = x + width;
    this.boxes[at + 3] = y + height;

    // Sizes go by powers of four.
    const size = Math.min((33 - Math.clz32(Math.min(Math.max(width, height, 16), 2 ** 30))) >> 1, 15);
    const cellWidth = this.spread * (1 << (2 * size));
    const key =
      (size * SPAN + (Math.floor(x / cellWidth) & (SPAN - 1))) * SPAN +
      (Math.floor(y / cellWidth) & (SPAN - 1));

    if (this.keys[slot] !== key) this.delete(slot);
    let cell = this.cells.get(key);
    if (!cell) {
      cell = { minX: 0, minY: 0, maxX: 0, maxY: 0, key, slots: [], inTree: false, stale: false };
      this.cells.set(key, cell);
    }
    if (this.keys[slot] !== key) {
      this.keys[slot] = key;
      this.places[slot] = cell.slots.push(slot) - 1;
    }
    this.markStale(cell);
  }

  delete(slot: number): void {
    const cell = this.has(slot) && this.cells.get(this.keys[slot]);
    if (!cell) return;
    const last = cell.slots.pop() as number;
    if (last !== slot) {
      cell.slots[this.places[slot]] = last;
      this.places[last] = this.places[slot];
    }
    this.keys[slot] = -1;
    this.markStale(cell);
  }

  /** The slots whose boxes touch `area`, in no order. It stops early once it has more than `limit`. */
  search(area: Rect, limit = Infinity): number[] {
    this.catchUp();
    const { boxes } = this;
    const { x: minX, y: minY } = area;
    const maxX = minX + area.width;
    const maxY = minY + area.height;
    const found: number[] = [];
    for (const cell of this.tree.search({ minX, minY, maxX, maxY })) {
      const inside = cell.minX >= minX && cell.minY >= minY && cell.maxX <= maxX && cell.maxY <= maxY;
      for (const slot of cell.slots) {
        const at = slot * 4;
        if (
          inside ||
          (boxes[at] <= maxX && boxes[at + 1] <= maxY && boxes[at + 2] >= minX && boxes[at + 3] >= minY)
        ) {
          found.push(slot);
        }
      }
      if (found.length > limit) break;
    }
    return found;
  }

  /** The tight bounds of every box. */
  bounds(): Rect | undefined {
    this.catchUp();
    const root = this.tree.toJSON() as BBox;
    return this.cells.size ? rectOfEdges(root.minX, root.minY, root.maxX, root.maxY) : undefined;
  }

  private markStale(cell: Cell): void {
    if (cell.stale) return;
    cell.stale = true;
    this.stale.push(cell);
  }

  private catchUp(): void {
    if (!this.stale.length) return;
    // Loading a cell in bulk costs about a fifth of removing and inserting it.
    const reloads = this.stale.length * 5 > this.cells.size;
    for (const cell of this.stale) {
      const bounds = this.measure(cell);
      const { minX, minY, maxX, maxY } = cell;
      cell.stale = false;
      if (
        cell.inTree &&
        bounds.minX === minX &&
        bounds.minY === minY &&
        bounds.maxX === maxX &&
        bounds.maxY === maxY
      ) {
        continue;
      }
      if (cell.inTree && !reloads) this.tree.remove(cell);
      Object.assign(cell, bounds);
      cell.inTree = cell.slots.length > 0;
      if (!cell.inTree) this.cells.delete(cell.key);
      else if (!reloads) this.tree.insert(cell);
    }
    this.stale = [];
    if (reloads) this.tree.clear().load([...this.cells.values()]);
  }

  private measure({ slots }: Cell): BBox {
    const { boxes } = this;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (const slot of slots) {
      minX = Math.min(minX, boxes[slot * 4]);
      minY = Math.min(minY, boxes[slot * 4 + 1]);
      maxX = Math.max(maxX, boxes[slot * 4 + 2]);
      maxY = Math.max(maxY, boxes[slot * 4 + 3]);
    }
    return { minX, minY, maxX, maxY };
  }
}
