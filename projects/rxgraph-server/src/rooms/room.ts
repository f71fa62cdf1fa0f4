import { Document } from '@hocuspocus/server';
import { setTimeout as sleep } from 'node:timers/promises';
import { applyAwarenessUpdate, encodeAwarenessUpdate } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { Broadcaster, type Recipient } from './broadcaster.js';
import { RoomError } from './client/room-error.js';
import type { Context } from './context.js';
import { Presence } from './presence.js';
import type { RoomChannel } from './room-channel.js';
import { codeOf } from './store/room-store.js';
import { UpdateLog } from './update-log.js';
import { applyStored, decodeChecked, dropPending, hasNewStructs } from './updates.js';

/** The origin of updates that are in the store already. */
const STORED = Symbol('stored');
const CATCH_UP_RETRY_MS = 2000;
const MEETING_MS = 50;

/** An open room. Every edit in its document is either in the store or in its log, on the way there. */
export class Room {
  readonly document: Document;
  readonly log: UpdateLog;
  readonly presence: Presence;
  readonly members = new Set<Recipient & { restart(reason: string): void }>();
  readonly broadcaster: Broadcaster;
  readonly loaded: Promise<void>;
  /** The members, and the clients that wait for the room to load. */
  users = 0;
  /** Whether an update failed halfway, so that the document must be loaded afresh. */
  isBroken = false;
  private readonly channel: RoomChannel | undefined;
  private isStale = false;
  private isReading = true;
  private isClosed = false;

  constructor(
    readonly name: string,
    private readonly context: Context,
    private readonly onUnused: () => void,
  ) {
    this.document = new Document(name);
    // The document's own listener would send every update by itself.
    this.document._observers.delete('update');
    this.broadcaster = new Broadcaster(name, this.members);
    const { awareness } = this.document;
    this.presence = new Presence(awareness, context.limits.presenceBytes);
    this.log = new UpdateLog(name, context, (update) => this.channel?.publishUpdate(update));
    this.channel = context.relay?.open(name, {
      update: (update) => this.applyRelayed(update),
      presence: (update) => applyAwarenessUpdate(awareness, update, null),
      stale: () => this.catchUp(),
      met: () => this.publishPresence(this.presence.localIds),
    });
    awareness.on('update', (changes: Record<string, number[]>, origin: unknown) => {
      if (origin === this.presence) this.publishPresence(Object.values(changes).flat());
    });
    this.loaded = this.load();
  }

  /** Applies and stores a client's update, and returns whether the room had all that it builds on. */
  write(update: Uint8Array, author: Recipient): boolean {
    const { roomBytes } = this.context.limits;
    const space = roomBytes - this.log.bytes;
    // Only what is new counts, so a full room can still be joined and emptied.
    const adds = hasNewStructs(this.document, decodeChecked(update));
    if (
      adds &&
      update.length > space &&
      Y.diffUpdate(update, Y.encodeStateVector(this.document)).length > space
    ) {
      this.log.compact();
      throw new RoomError(
        'room-too-large',
        `This edit would take the room past its limit of ${roomBytes} bytes.`,
      );
    }
    return this.apply(() => Y.applyUpdate(this.document, update), author);
  }

  release(): void {
    if (--this.users === 0) this.log.afterStored(() => this.users === 0 && this.onUnused());
  }

  /** Returns whether everything is stored. */
  async close(): Promise<boolean> {
    this.isClosed = true;
    await this.loaded.catch(() => undefined);
    const isStored = await this.log.close();
    this.channel?.close();
    this.document.destroy();
    try {
      await this.context.store.unload?.(this.name);
    } catch (error) {
      this.context.report('unavailable', `Room ${JSON.stringify(this.name)} could not be unloaded.`, error);
    }
    return isStored;
  }

  private async load(): Promise<void> {
    // Subscribing and meeting the other processes each call for a read, which this one then covers.
    if (this.channel) await sleep(MEETING_MS);
    this.isStale = false;
    try {
      for (const update of await this.read()) this.log.count(update);
    } catch (error) {
      this.isBroken = true;
      this.context.report(codeOf(error), `Room ${JSON.stringify(this.name)} could not be loaded.`, error);
      // The cause may name the server's files, so the client is not told it.
      throw codeOf(error) === 'damaged'
        ? new RoomError(
            'damaged',
            "The stored room is damaged, and has been left as it is. See the server's log.",
          )
        : new RoomError('unavailable', 'The room could not be loaded. Try again later.');
    }
    this.document.on('update', (update: Uint8Array, origin: unknown) => {
      if (this.isBroken) return;
      if (origin === STORED) this.log.count(update);
      else this.log.add(update);
      this.broadcaster.add(update, origin);
    });
    this.finishReading();
  }

  private async read(): Promise<readonly Uint8Array[]> {
    const updates = await this.context.store.load(this.name);
    if (!Array.isArray(updates) || !updates.every((update) => update instanceof Uint8Array))
      throw new TypeError(
        "The store's `load` must give an array of Uint8Arrays, which is empty for a new room.",
      );
    try {
      if (!this.isClosed) this.apply(() => applyStored(this.document, updates), STORED);
    } catch (cause) {
      throw new RoomError('damaged', 'The store holds something that is not a Yjs update.', { cause });
    }
    return updates;
  }

  private apply(change: () => void, origin: unknown): boolean {
    // Yjs emits the half of an update that failed when its transaction ends, so a failure is caught inside that too.
    const inTransaction = () => this.breakOnFailure(change);
    this.breakOnFailure(() => Y.transact(this.document, inTransaction, origin, false));
    return !dropPending(this.document);
  }

  private breakOnFailure(run: () => void): void {
    try {
      run();
    } catch (error) {
      this.isBroken = true;
      // Later, so that the sender is first told why.
      queueMicrotask(() =>
        this.members.forEach((member) => member.restart('The room is being loaded afresh.')),
      );
      throw error;
    }
  }

  private applyRelayed(update: Uint8Array): void {
    if (this.isClosed || this.isBroken) return;
    if (!this.apply(() => Y.applyUpdate(this.document, update), STORED)) this.catchUp();
  }

  /** Reads the store again, for what other processes have stored and Redis has not brought. */
  private catchUp(): void {
    this.isStale = true;
    if (this.isReading || this.isClosed || this.isBroken) return;
    [this.isStale, this.isReading] = [false, true];
    this.read().then(
      () => this.finishReading(),
      (error: unknown) => {
        this.context.report(
          codeOf(error),
          `Room ${JSON.stringify(this.name)} could not be read again.`,
          error,
        );
        this.isStale = codeOf(error) !== 'damaged';
        setTimeout(() => this.finishReading(), CATCH_UP_RETRY_MS).unref();
      },
    );
  }

  private finishReading(): void {
    this.isReading = false;
    if (this.isStale) this.catchUp();
  }

  private publishPresence(ids: number[]): void {
    if (ids.length) this.channel?.publishPresence(encodeAwarenessUpdate(this.document.awareness, ids));
  }
}
