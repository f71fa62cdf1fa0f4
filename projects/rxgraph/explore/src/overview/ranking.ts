import type { Id, Point, Rect } from 'rxgraph';
import { containsPoint } from 'rxgraph/toolkit';

/** A block by its middle. */
export interface Ranked extends Point {
  readonly id: Id;
  readonly importance: number;
  /** Decides between equals, and is spread evenly over the graph so that no part of it is favoured. */
  readonly tieBreak: number;
}

/** Sorts the most important first. */
export function byImportance(a: Ranked, b: Ranked): number {
  return b.importance - a.importance || b.tieBreak - a.tieBreak;
}

/** How many blocks a square keeps for itself. */
const CAPACITY = 6;
/** A longer list is split rather than searched. */
const MAX_SEARCHED = 64;
/** Blocks on one spot cannot be told apart by any number of splits. */
const MIN_SIZE = 1;

/**
 * A quadtree in which each square keeps its most important blocks, and hands the rest to its quarters. So the best of an
 * area, at any zoom, are found near the root. A square is split only when a search first needs its quarters. Those at the
 * edge also take whatever lies beyond it.
 */
export class Ranking {
  /** The most important first. */
  readonly best: Ranked[] = [];

  private rest: Ranked[] = [];
  private quarters: Ranking[] | undefined;

  constructor(
    private readonly middle: Point,
    private readonly size: number,
    blocks: readonly Ranked[],
  ) {
    for (const block of blocks) {
      const passed = this.keep(block);
      if (passed) this.rest.push(passed);
    }
  }

  /** The blocks in `area` that are among the best of a square, down to squares no larger than `size`. */
  search(area: Rect, size: number, found: Ranked[] = []): Ranked[] {
    for (const block of this.best) if (containsPoint(area, block)) found.push(block);
    if (this.size <= size) return found;
    const { x, y } = this.middle;
    this.split()?.forEach((quarter, i) => {
      const meetsAcross = i & 1 ? area.x + area.width >= x : area.x < x;
      const meetsDown = i & 2 ? area.y + area.height >= y : area.y < y;
      if (meetsAcross && meetsDown) quarter.search(area, size, found);
    });
    return found;
  }

  /** Returns the size of the largest square whose best have changed, or 0. */
  add(block: Ranked): number {
    const passed = this.keep(block);
    const below =
      passed && (this.quarters?.[this.quarterOf(passed)].add(passed) ?? (this.rest.push(passed), 0));
    return passed === block ? (below ?? 0) : this.size;
  }

  /** Takes out the block that was added with this id and place. `size` is as `add` returns it. */
  remove(id: Id, at: Point): { readonly block: Ranked; readonly size: number } | undefined {
    const place = this.best.findIndex((block) => block.id === id);
    if (place >= 0) return { block: this.take(place), size: this.size };
    if (this.rest.length > MAX_SEARCHED) this.split();
    if (this.quarters) return this.quarters[this.quarterOf(at)].remove(id, at);
    const index = this.rest.findIndex((block) => block.id === id);
    return index < 0 ? undefined : { block: this.rest.splice(index, 1)[0], size: 0 };
  }

  /** Returns the block that there is then no room for: this one, another or none. */
  private keep(block: Ranked): Ranked | undefined {
    const { best } = this;
    let place = best.length;
    while (place && byImportance(block, best[place - 1]) < 0) place--;
    if (place === CAPACITY) return block;
    best.splice(place, 0, block);
    return best.length > CAPACITY ? best.pop() : undefined;
  }

  /** Takes out one of the best, and moves up the next best. */
  private take(place: number): Ranked {
    const [block] = this.best.splice(place, 1);
    const [next] = (this.split() ?? [])
      .filter(({ best }) => best.length)
      .sort((a, b) => byImportance(a.best[0], b.best[0]));
    const moved = next?.take(0) ?? this.rest.pop();
    if (moved) this.keep(moved);
    return block;
  }

  private split(): Ranking[] | undefined {
    if (this.quarters || !this.rest.length || this.size < MIN_SIZE) return this.quarters;
    const parts: Ranked[][] = [[], [], [], []];
    for (const block of this.rest) parts[this.quarterOf(block)].push(block);
    this.rest = [];
    const [{ x, y }, step] = [this.middle, this.size / 4];
    return (this.quarters = parts.map(
      (part, i) =>
        new Ranking({ x: x + (i & 1 ? step : -step), y: y + (i & 2 ? step : -step) }, this.size / 2, part),
    ));
  }

  private quarterOf({ x, y }: Point): number {
    return (x >= this.middle.x ? 1 : 0) + (y >= this.middle.y ? 2 : 0);
  }
}
