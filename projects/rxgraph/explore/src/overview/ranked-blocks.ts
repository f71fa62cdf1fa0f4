import type { Block, Change, GraphCore, Id, Rect } from 'rxgraph';
import { centerOf, sameRect } from 'rxgraph/toolkit';
import { type Ranked, Ranking } from './ranking';

/** Up to this many blocks are ranked where `showAt` shows them. More would be too slow for each frame of a glide. */
const MAX_FOLLOWED = 5000;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** A ranking, and the importance from which a block stands out in it. */
interface Built {
  readonly ranking: Ranking;
  readonly major: number;
  /** How many more blocks may change before it is made afresh, to fit the graph's new bounds. */
  allowance: number;
}

/** The shown blocks of a graph by place and importance, kept in step with edits at the cost of what they change. */
export class RankedBlocks {
  private whole: Built | undefined;
  private subset: Built | undefined;
  private count = 0;

  /** @param importanceOf The app's own, if it has one. */
  constructor(
    private readonly graph: GraphCore,
    private readonly importanceOf: ((block: Block) => number) | undefined,
  ) {}

  /** Whether a block is so much more important than most that its name should stand out. */
  isMajor({ importance }: Ranked): boolean {
    return importance >= this.built().major;
  }

  search(area: Rect, size: number): Ranked[] {
    return this.built().ranking.search(area, size);
  }

  rank(block: Block, tieBreak = (++this.count * GOLDEN_RATIO) % 1): Ranked {
    const { id, x, y, width, height } = block;
    const importance = this.importanceOf ? this.importanceOf(block) : this.graph.degreeOf(id);
    return { id, x: x + width / 2, y: y + height / 2, importance, tieBreak };
  }

  /** For when blocks are shown elsewhere with no edit. */
  displace(): void {
    this.subset = undefined;
    if (this.graph.blocks.size <= MAX_FOLLOWED) this.whole = undefined;
  }

  /** Returns the size of the largest square of the ranking whose best blocks have changed, or 0. */
  follow(change: Change): number {
    const { graph, whole } = this;
    const changed = this.rerankedBy(change);
    if (!changed.size) return 0;
    this.subset = undefined;
    if (!whole || changed.size > whole.allowance) return this.forget();
    let largest = graph.display.subset ? Infinity : 0;
    for (const [id, before] of changed) {
      const removed = before && !before.hidden ? whole.ranking.remove(id, centerOf(before)) : null;
      // It was ranked at a place from `showAt`.
      if (removed === undefined) return this.forget();
      const after = graph.blocks.get(id);
      const added = after && !after.hidden ? whole.ranking.add(this.rank(after, removed?.block.tieBreak)) : 0;
      largest = Math.max(largest, added, removed?.size ?? 0);
      if (!before) whole.allowance--;
    }
    return largest;
  }

  /** The ids of the blocks whose place or importance may have changed, each with the block as it was. */
  private rerankedBy({ blocks, connections }: Change): Map<Id, Block | undefined> {
    const changed = new Map<Id, Block | undefined>();
    const limit = this.whole?.allowance ?? 0;
    for (const { id, before, after } of blocks) {
      const isSame = !this.importanceOf && sameRect(before, after) && before?.hidden === after?.hidden;
      if (!isSame && changed.set(id, before).size > limit) return changed;
    }
    const addEnd = (id: Id | undefined) => {
      const block = this.graph.blocks.get(id);
      if (block && !changed.has(block.id)) changed.set(block.id, block);
    };
    for (const { before, after } of connections) {
      for (const end of ['sourceBlockId', 'targetBlockId'] as const)
        if (this.importanceOf || before?.[end] !== after?.[end])
          [before?.[end], after?.[end]].forEach(addEnd);
      if (changed.size > limit) break;
    }
    return changed;
  }

  private forget(): number {
    this.whole = undefined;
    return Infinity;
  }

  private built(): Built {
    const { blocks, display, geometry } = this.graph;
    const shown = (ids: Iterable<Id>) => [...ids].flatMap((id) => geometry.shownBlock(id) ?? []);
    if (display.subset) return (this.subset ??= this.build(shown(display.subset.blocks)));
    return (this.whole ??= this.build(
      blocks.size > MAX_FOLLOWED ? blocks.all() : shown(blocks.all().map(({ id }) => id)),
    ));
  }

  private build(blocks: readonly Block[]): Built {
    this.count = 0;
    const ranked: Ranked[] = [];
    let [left, top, right, bottom, total] = [Infinity, Infinity, -Infinity, -Infinity, 0];
    for (const block of blocks) {
      if (block.hidden) continue;
      const entry = this.rank(block);
      ranked.push(entry);
      left = Math.min(left, entry.x);
      top = Math.min(top, entry.y);
      right = Math.max(right, entry.x);
      bottom = Math.max(bottom, entry.y);
      total += entry.importance;
    }
    const ranking = ranked.length
      ? new Ranking(
          { x: (left + right) / 2, y: (top + bottom) / 2 },
          // Twice the bounds, which leaves room for blocks to move.
          2 * Math.max(right - left, bottom - top, 1000),
          ranked,
        )
      : new Ranking({ x: 0, y: 0 }, 0, []);
    const major =
      total > 0 ? Math.max(0.4 * ranking.best[0].importance, (2 * total) / ranked.length) : Infinity;
    return { ranking, major, allowance: ranked.length / 4 };
  }
}
