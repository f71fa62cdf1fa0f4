import { type Id, isId } from 'rxgraph/toolkit';

export const NONE = -1;

/** Differs from page to page, so that no file can be made whose ids all collide. */
const SEED = (Math.random() * 2 ** 32) | 0;
const EMPTY = new Int32Array(1);
/** The bits of a bucket that hold a number. They allow for several times `MAX_ENTITIES`. */
const NUMBER_BITS = 2 ** 25 - 1;

/** How many ids `prefetch` takes at a time. */
export const PREFETCHED = 256;
const prefetched = /* @__PURE__ */ new Int32Array(PREFETCHED);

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
  /** By number. */
  readonly ids: (Id | undefined)[] = [];

  /** Open addressing. Each bucket is the top bits of a hash and a number plus one, or 0 while it is free. */
  private buckets = EMPTY;
  /** The number after the one that was last found. */
  private next = 0;

  /** Makes room for this many ids in all. */
  reserve(size: number): void {
    if (size * 1.5 < this.buckets.length) return;
    this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(size * 1.5 + 4)));
    if (this.size) this.ids.forEach((id, number) => id !== undefined && this.insert(id, number));
  }

  /** `NONE` for an id that it does not hold. */
  get(id: Id | undefined): number {
    if (id === undefined || !this.size) return NONE;
    // A large edit or selection mostly lists ids in the document's order, and then none needs hashing.
    if (this.next < this.ids.length && this.ids[this.next] === id) return this.next++;
    this.next = this.buckets[this.find(id, hashOf(id))] & NUMBER_BITS;
    return this.next - 1;
  }

  /**
   * Brings the buckets of some entities into the processor's cache, from the one at `start` on. In a large index nearly
   * every claim is a cache miss, and here those misses overlap.
   */
  prefetch(entities: readonly ({ readonly id: unknown } | undefined)[], start: number): void {
    const { buckets } = this;
    if (buckets.length < 2 ** 19) return;
    const count = Math.min(PREFETCHED, entities.length - start);
    for (let i = 0; i < count; i++) {
      const id = entities[start + i]?.id;
      prefetched[i] = isId(id) ? hashOf(id) : 0;
    }
    for (let i = 0; i < count; i++) prefetched[i] = buckets[prefetched[i] & (buckets.length - 1)];
  }

  /** Gives `id` this number unless it has one, and returns the one that it then has. */
  claim(id: Id, number: number): number {
    this.reserve(this.size + 1);
    const held = this.insert(id, number);
    if (held !== NONE) return held;
    this.ids[number] = id;
    this.size++;
    return number;
  }

  delete(id: Id): void {
    const { buckets, ids } = this;
    const mask = buckets.length - 1;
    let gap = this.find(id, hashOf(id));
    if (!buckets[gap]) return;
    ids[(buckets[gap] & NUMBER_BITS) - 1] = undefined;
    // Entries that probed past this bucket shift back, or a search for them would stop at the gap.
    for (let at = (gap + 1) & mask; buckets[at]; at = (at + 1) & mask) {
      const home = hashOf(ids[(buckets[at] & NUMBER_BITS) - 1] as Id);
      if (((at - home) & mask) < ((at - gap) & mask)) continue;
      buckets[gap] = buckets[at];
      gap = at;
    }
    buckets[gap] = 0;
    this.size--;
  }

  /** Fills a bucket for `id` unless it has one. Returns the number that it had, or `NONE`. */
  private insert(id: Id, number: number): number {
    const hash = hashOf(id);
    const at = this.find(id, hash);
    const held = (this.buckets[at] & NUMBER_BITS) - 1;
    if (held === NONE) this.buckets[at] = (hash & ~NUMBER_BITS) | (number + 1);
    return held;
  }

  /** The bucket of `id`, or the free one where it would go. */
  private find(id: Id, hash: number): number {
    const { buckets, ids } = this;
    const mask = buckets.length - 1;
    for (let at = hash & mask; ; at = (at + 1) & mask) {
      const bucket = buckets[at];
      if (!bucket || (!((bucket ^ hash) & ~NUMBER_BITS) && ids[(bucket & NUMBER_BITS) - 1] === id)) return at;
    }
  }
}
