import type { Id, Theme } from 'rxgraph/toolkit';
import type { DrawingItem } from '../../model/drawing';
import type { Block } from '../../model/entities';
import { onlyMoved } from '../../scene/block-drawings';
import type { Trace } from './trace-view';

/** About 30 MB, or 10,000 usual cards. */
const MAX_ITEMS = 200_000;
/** So many characters of path data or of an image's address weigh as much as an item. */
const CHARACTERS_PER_ITEM = 200;

/** A trace, and what it was made from. */
export interface Tracing extends Trace {
  block: Block;
  readonly theme: Theme;
  /** `undefined` if the app makes a new function each time, so that a change cannot be told. */
  readonly template: unknown;
  /** It shows something that a view made afresh would not. */
  readonly hasOwnState: boolean;
}

/** The latest tracing of each block, within a cap. */
export class Tracings {
  private readonly entries = new Map<Id, { readonly tracing: Tracing; readonly weight: number }>();
  private weight = 0;

  get isOverfull(): boolean {
    return this.weight > MAX_ITEMS;
  }

  get(id: Id): Tracing | undefined {
    return this.entries.get(id)?.tracing;
  }

  /** Whether there is a tracing of the block as it is now, wherever it was then. */
  isCurrent(block: Block, template: unknown, theme: Theme): boolean {
    const tracing = this.get(block.id);
    if (tracing?.theme !== theme || (tracing.template ?? template) !== template) return false;
    if (tracing.block !== block && onlyMoved(tracing.block, block)) tracing.block = block;
    return tracing.block === block;
  }

  set(tracing: Tracing): void {
    const weight = 1 + weightOf(tracing.drawing.items);
    this.delete(tracing.block.id);
    this.entries.set(tracing.block.id, { tracing, weight });
    this.weight += weight;
  }

  delete(id: Id): boolean {
    this.weight -= this.entries.get(id)?.weight ?? 0;
    return this.entries.delete(id);
  }

  /** Forgets the oldest that are not `needed`, until there is room for a while, and returns their ids. */
  trim(needed: ReadonlySet<Id>): Id[] {
    const dropped: Id[] = [];
    for (const id of this.entries.keys()) {
      if (this.weight < 0.9 * MAX_ITEMS) break;
      if (!needed.has(id) && this.delete(id)) dropped.push(id);
    }
    return dropped;
  }
}

function weightOf(items: readonly DrawingItem[]): number {
  let weight = items.length;
  for (const item of items) {
    if (item.type === 'group') weight += weightOf(item.items);
    else if (item.type === 'path') weight += Math.floor(item.path.length / CHARACTERS_PER_ITEM);
    else if (item.type === 'image') weight += Math.floor(item.src.length / CHARACTERS_PER_ITEM);
  }
  return weight;
}
