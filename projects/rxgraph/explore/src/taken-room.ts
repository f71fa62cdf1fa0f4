import type { Rect } from 'rxgraph';

const ROW_HEIGHT = 32;

/** The boxes that labels or buttons have taken, by row. */
export class TakenRoom {
  private readonly rows = new Map<number, Rect[]>();

  /** Whether a box keeps this far from every other, across and down. */
  isFree({ x, y, width, height }: Rect, across = 1, down = 1): boolean {
    const [left, right, top, bottom] = [x - across, x + width + across, y - down, y + height + down];
    for (let row = Math.floor(top / ROW_HEIGHT); row * ROW_HEIGHT < bottom; row++) {
      for (const box of this.rows.get(row) ?? [])
        if (box.x < right && box.x + box.width > left && box.y < bottom && box.y + box.height > top)
          return false;
    }
    return true;
  }

  take(box: Rect): void {
    for (let row = Math.floor(box.y / ROW_HEIGHT); row * ROW_HEIGHT < box.y + box.height; row++) {
      const boxes = this.rows.get(row);
      if (boxes) boxes.push(box);
      else this.rows.set(row, [box]);
    }
  }
}
