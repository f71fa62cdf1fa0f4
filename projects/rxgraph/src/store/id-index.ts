import type { Id } from 'rxgraph/toolkit';

export const NONE = -1;

/** Differs from page to page, so that no file can be made whose ids all collide. */
const SEED = (Math.random() * 2 ** 32) | 0;
const EMPTY = new Int32Array(2);

function hashOf(id: Id): number {
  let hash = SEED;
  if (typeof id === 'number' && (id | 0) === id) {
    hash = Math.imul(hash ^ id, 0x9e3779b1);
  } else {
    const text = String(id);
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/**
 * Gives each id a small whole number of its own. It is here for large loads: it can be sized beforehand,
 * and takes new strings three times as fast as a `Map`.
 */
export class IdIndex {
  size = 0;
  /** By number. A number that has been given up keeps its old id. */
  readonly ids: Id[] = [];

  /** Open addressing. Each bucket is a hash, then its number plus one, or 0 while it is free. */
  private buckets = EMPTY;

  /** Makes room for this many ids in all. */
  reserve(size: number): void {
    const old = this.buckets;
    if (size * 3 < old.length) return;
    const buckets = (this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(size * 3 + 8))));
    const mask = buckets.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (!old[from + 1]) continue;
      let to = old[from] & mask;
      while (buckets[to + 1]) to = (to + 2) & mask;
      buckets[to] = old[from];
      buckets[to + 1] = old[from + 1];
    }
  }

  /** `NONE` for an id that it does not hold. */
  get(id: Id | undefined): number {
    return id === undefined || !this.size ? NONE : this.buckets[this.find(id, hashOf(id)) + 1] - 1;
  }

  /** Gives `id` this number unless it has one, and returns the one that it then has. */
  claim(id: Id, number: number): number {
    this.reserve(this.size + 1);
    const { buckets } = this;
    const hash = hashOf(id);
    const at = this.find(id, hash);
    if (buckets[at + 1]) return buckets[at + 1] - 1;
    buckets[at] = hash;
    buckets[at + 1] = number + 1;
    this.ids[number] = id;
    this.size++;
    return number;
  }

  delete(id: Id): void {
    const { buckets } = this;
    const mask = buckets.length - 2;
    let gap = this.find(id, hashOf(id));
    if (!buckets[gap + 1]) return;
    // Entries that probed past this bucket shift back, or a search for them would stop at the gap.
    for (let at = (gap + 2) & mask; buckets[at + 1]; at = (at + 2) & mask) {
      if (((at - (buckets[at] & mask)) & mask) < ((at - gap) & mask)) continue;
      buckets[gap] = buckets[at];
      buckets[gap + 1] = buckets[at + 1];
      gap = at;
    }
    buckets[gap + 1] = 0;
    this.size--;
  }

  /** The bucket of `id`, or the free one where it would go. */
  private find(id: Id, hash: number): number {
    const { buckets, ids } = this;
    const mask = buckets.length - 2;
    let at = hash & mask;
    while (buckets[at + 1] && (buckets[at] !== hash || ids[buckets[at + 1] - 1] !== id)) at = (at + 2) & mask;
    return at;
  }
}
