import { checkLimit } from '../limits';

/** Over twice the limit of nodes and edges, so that a search for a free slot is short. */
const SLOTS = 2 ** 23;

/**
 * Counts the nodes and edges in text without making them, to refuse a file with too many before it takes much time or
 * memory. Ids are told apart by a hash, so the count may be a little low, but never high.
 */
export class EntityCounter {
  private readonly hashes = new Int32Array(SLOTS);
  private count = 0;

  constructor(private readonly text: string) {}

  /** Counts one edge. */
  addEdge(): void {
    checkLimit('entities', ++this.count);
  }

  /** Counts the node whose id is in this part of the text, unless it has been counted. */
  addNode(start: number, end: number): void {
    const { text, hashes } = this;
    let hash = 0x811c9dc5;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    // Zero marks a free slot.
    hash ||= 1;
    let slot = Math.imul(hash, 0x9e3779b1) >>> 9;
    for (; hashes[slot]; slot = (slot + 1) % SLOTS) if (hashes[slot] === hash) return;
    hashes[slot] = hash;
    checkLimit('entities', ++this.count);
  }
}
