import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from './store/room-store.js';
import type { Context } from './context.js';
import { compactUpdates, joinUpdates } from './updates.js';

/** The pause after each append, in which a busy room gathers its next batch. */
const BATCH_MS = 10;
const RETRY_MS = { first: 100, most: 5000 };
/** What a record costs to load, in bytes of content. */
const RECORD_COST = 200;
const MIN_COMPACTION_COST = 2 ** 17;

/** Appends a room's updates to the store in batches, for as long as that takes, and has them compacted now and then. */
export class UpdateLog {
  /** The room's size in the store, with what is on its way there. */
  bytes = 0;
  private queue: Uint8Array[] = [];
  /** Updates are numbered from 1 as they are added. */
  private added = 0;
  private stored = 0;
  private readonly waiters: { readonly number: number; readonly callback: () => void }[] = [];
  private writing: Promise<void> | undefined;
  private compacting: Promise<void> | undefined;
  private readonly closing = new AbortController();
  private largest = 0;
  /** What loading costs beyond the largest update. */
  private excess = 0;

  constructor(
    private readonly name: string,
    private readonly context: Context,
    private readonly onStored: (update: Uint8Array) => void,
  ) {}

  add(update: Uint8Array): void {
    this.queue.push(update);
    this.added++;
    this.bytes += update.length;
    this.writing ??= this.write();
  }

  /** Calls back, in order, once everything added so far is stored. */
  afterStored(callback: () => void): void {
    if (this.stored === this.added) callback();
    else this.waiters.push({ number: this.added, callback });
  }

  /** Takes note of an update that is in the store already. */
  count({ length }: Uint8Array): void {
    this.bytes += length;
    this.countRecord(length);
  }

  /** Compacts unless there is nothing to gain. Edits are appended meanwhile. */
  compact(): void {
    if (this.excess && !this.closing.signal.aborted)
      this.compacting ??= this.runCompaction().finally(() => (this.compacting = undefined));
  }

  /** Makes a last attempt at what is left, and returns whether everything is stored. */
  async close(): Promise<boolean> {
    this.closing.abort();
    await Promise.all([this.writing, this.compacting]);
    return this.stored === this.added;
  }

  private countRecord(length: number): void {
    if (this.largest) this.excess += Math.min(length, this.largest) + RECORD_COST;
    this.largest = Math.max(length, this.largest);
  }

  private async write(): Promise<void> {
    const { signal } = this.closing;
    // Lets the edit reach the other clients first.
    await sleep(0);
    for (let failures = 0; this.queue.length;) {
      const isLastAttempt = signal.aborted;
      failures = (await this.appendQueue(failures === 0)) ? 0 : failures + 1;
      if (failures && isLastAttempt) break;
      const pause = failures ? Math.min(RETRY_MS.first * 2 ** (failures - 1), RETRY_MS.most) : BATCH_MS;
      await sleep(pause, undefined, { signal }).catch(() => undefined);
    }
    this.writing = undefined;
  }

  private async appendQueue(reportsFailure: boolean): Promise<boolean> {
    const [updates, number] = [this.queue, this.added];
    this.queue = [];
    let batch: Uint8Array;
    try {
      batch = joinUpdates(updates);
      await this.context.store.append(this.name, batch);
    } catch (error) {
      this.queue = updates.concat(this.queue);
      const message = `Room ${JSON.stringify(this.name)} could not be stored. Its edits are kept, and tried again.`;
      if (reportsFailure) this.context.report('unavailable', message, error);
      return false;
    }
    this.stored = number;
    this.countRecord(batch.length);
    this.onStored(batch);
    // In proportion to the room, so that an edit's share of the work does not grow with it.
    if (this.excess > Math.max(MIN_COMPACTION_COST, this.largest / 4)) this.compact();
    const due = this.waiters.findLastIndex((waiter) => waiter.number <= number) + 1;
    for (const { callback } of this.waiters.splice(0, due)) callback();
    return true;
  }

  private async runCompaction(): Promise<void> {
    const before = this.bytes;
    let size: number | undefined;
    this.excess = 0;
    try {
      await this.context.store.compact?.(this.name, (updates) => {
        const merged = compactUpdates(updates);
        size = merged.length;
        return merged;
      });
      if (size === undefined) return;
      this.bytes += size - before;
      this.largest = size;
    } catch (error) {
      this.context.report(codeOf(error), `Room ${JSON.stringify(this.name)} could not be compacted.`, error);
    }
  }
}
