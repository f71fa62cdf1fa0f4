import { randomBytes } from 'node:crypto';

/** What a room hears from the other processes. */
export interface ChannelListener {
  /** Another process has stored this update. */
  update(update: Uint8Array): void;
  presence(update: Uint8Array): void;
  /** The store may hold updates that have not come this way. */
  stale(): void;
  /** A process has opened the room, or is back in reach. */
  met(): void;
}

const [UPDATE, PRESENCE, HELLO, BEAT, GOODBYE] = [0, 1, 2, 3, 4];
/** A message is its kind, 8 bytes that name its sender, the number of updates that the sender has stored, and a payload. */
const [SENDER_AT, COUNT_AT, PAYLOAD_AT] = [1, 9, 15];
/** Redis disconnects a subscriber that is 32 MB behind, so larger updates are read from the store. */
const MAX_UPDATE_BYTES = 2 ** 20;
const SILENT_BEATS = 4;

/**
 * One room's traffic between processes. Redis may lose any message, so it carries only what is stored already, and
 * each process counts its updates. A gap in a count, a new process or one that falls silent sends the room to the store.
 */
export class RoomChannel {
  private readonly id = randomBytes(COUNT_AT - SENDER_AT);
  private readonly peers = new Map<string, { count: number; silentBeats: number }>();
  private count = 0;

  constructor(
    private readonly listener: ChannelListener,
    private readonly publish: (message: Buffer) => void,
    private readonly unsubscribe: (goodbye: Buffer) => void,
  ) {}

  publishUpdate(update: Uint8Array): void {
    this.count++;
    this.publish(update.length > MAX_UPDATE_BYTES ? this.encode(BEAT) : this.encode(UPDATE, update));
  }

  publishPresence(update: Uint8Array): void {
    this.publish(this.encode(PRESENCE, update));
  }

  /** Called on subscribing, the first time and after each outage. */
  subscribed(): void {
    this.listener.stale();
    this.announce();
  }

  /** Tells the others of this process and its clients. They answer a hello in kind, since it may have missed theirs. */
  announce(kind = HELLO): void {
    this.publish(this.encode(kind));
    this.listener.met();
  }

  beat(): void {
    this.publish(this.encode(BEAT));
    for (const [id, peer] of this.peers) {
      if (++peer.silentBeats < SILENT_BEATS) continue;
      // It may have died between storing an update and publishing it.
      this.peers.delete(id);
      this.listener.stale();
    }
  }

  receive(message: Buffer): void {
    const sender = message.subarray(SENDER_AT, COUNT_AT);
    if (sender.equals(this.id)) return;
    const [kind, id] = [message[0], sender.toString('hex')];
    const count = message.readUIntBE(COUNT_AT, PAYLOAD_AT - COUNT_AT);
    const known = this.peers.get(id);
    if (kind === GOODBYE) this.peers.delete(id);
    else this.peers.set(id, { count, silentBeats: 0 });

    if (kind === UPDATE) this.listener.update(new Uint8Array(message.subarray(PAYLOAD_AT)));
    if (kind === PRESENCE) this.listener.presence(message.subarray(PAYLOAD_AT));
    if (known?.count !== count - (kind === UPDATE ? 1 : 0)) this.listener.stale();
    if (kind === HELLO || (!known && kind !== GOODBYE)) this.announce(BEAT);
  }

  close(): void {
    this.unsubscribe(this.encode(GOODBYE));
  }

  private encode(kind: number, payload: Uint8Array = new Uint8Array()): Buffer {
    const head = Buffer.alloc(PAYLOAD_AT, kind);
    this.id.copy(head, SENDER_AT);
    head.writeUIntBE(this.count, COUNT_AT, PAYLOAD_AT - COUNT_AT);
    return Buffer.concat([head, payload]);
  }
}
