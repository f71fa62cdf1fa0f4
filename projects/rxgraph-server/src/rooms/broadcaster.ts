import { OutgoingMessage } from '@hocuspocus/server';
import { joinUpdates } from './updates.js';

/** A client in a room. */
export interface Recipient {
  deliver(message: Uint8Array): void;
}

/** After sending, a room waits this many times as long as that took. */
const PAUSE_FACTOR = 4;
/** A client shows no more than one state a frame, and pays much the same for a message of one edit as for one of ten. */
const MIN_PAUSE_MS = 16;
const MAX_PAUSE_MS = 25;

/**
 * Passes a room's updates on to its clients: at once in a quiet room, and several to a message in a busy one.
 * Hocuspocus sends each update to each client, which for 50 busy clients is 25,000 messages a second.
 */
export class Broadcaster {
  private updates: Uint8Array[] = [];
  private readonly authors = new Set<unknown>();
  private timer: NodeJS.Timeout | undefined;
  private pausedUntil = 0;

  constructor(
    private readonly name: string,
    private readonly recipients: ReadonlySet<Recipient>,
  ) {}

  add(update: Uint8Array, author: unknown): void {
    this.updates.push(update);
    this.authors.add(author);
    const wait = this.pausedUntil - performance.now();
    if (wait > 0) this.timer ??= setTimeout(() => this.flush(), wait);
    else this.flush();
  }

  /** Keeps a client's presence from overtaking its edits, which would show a dropped block back where it came from. */
  flushFrom(author: unknown): void {
    if (this.authors.has(author)) this.flush();
  }

  private flush(): void {
    const start = performance.now();
    const update = joinUpdates(this.updates);
    const message = new OutgoingMessage(this.name).createSyncMessage().writeUpdate(update).toUint8Array();
    for (const recipient of this.recipients)
      if (this.authors.size > 1 || !this.authors.has(recipient)) recipient.deliver(message);
    clearTimeout(this.timer);
    [this.updates, this.timer] = [[], undefined];
    this.authors.clear();
    const end = performance.now();
    this.pausedUntil = end + Math.min(Math.max(PAUSE_FACTOR * (end - start), MIN_PAUSE_MS), MAX_PAUSE_MS);
  }
}
