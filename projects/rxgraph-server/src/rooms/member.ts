import { Connection, type IncomingMessage, MessageType, OutgoingMessage } from '@hocuspocus/server';
import type { IncomingMessage as HttpRequest } from 'node:http';
import { randomUUID } from 'node:crypto';
import type { WebSocket } from 'ws';
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate, writeSyncStep2 } from 'y-protocols/sync';
import type { RoomAccess } from './client/protocol.js';
import type { Room } from './room.js';
import { addsNothing } from './updates.js';

interface Owner {
  restart(reason: string): void;
  left(): void;
}

/** One client in one room. Unlike Hocuspocus's `MessageReceiver`, it acknowledges an update only once it is stored. */
export class Member {
  private readonly connection: Connection;
  private hasContent = false;
  private hasHandshake = false;
  /** The updates that came before the handshake. They may build on offline edits, so they are acknowledged with it. */
  private earlyUpdates = 0;
  private hasLeft = false;

  constructor(
    private readonly room: Room,
    private readonly access: RoomAccess,
    webSocket: WebSocket,
    request: HttpRequest,
    private readonly owner: Owner,
  ) {
    this.connection = new Connection(webSocket, request, room.document, randomUUID(), {}, access === 'read');
    room.members.add(this);
  }

  receive(type: MessageType, message: IncomingMessage): void {
    if (this.room.isBroken) return;
    if (type === MessageType.Sync) this.sync(message.readVarUint(), message.readVarUint8Array());
    else if (type === MessageType.Awareness) this.receivePresence(message.readVarUint8Array());
    else if (type === MessageType.QueryAwareness) this.sendPresence();
    else if (type === MessageType.CLOSE) this.leave();
  }

  /** A page cannot see pings, so it gets a message that changes nothing. */
  beat(): void {
    this.sendPresence([]);
  }

  /** Until it has the room's content a client could not apply an update, and the content will include it. */
  deliver(message: Uint8Array): void {
    if (this.hasContent) this.connection.send(message);
  }

  restart(reason: string): void {
    this.owner.restart(reason);
  }

  leave(): void {
    if (this.hasLeft) return;
    this.hasLeft = true;
    this.owner.left();
    this.connection.close();
    this.room.members.delete(this);
    this.room.presence.remove(this);
    this.room.release();
  }

  private sync(step: number, payload: Uint8Array): void {
    const { document } = this.room;
    if (step === messageYjsSyncStep1) {
      const content = this.message().createSyncMessage();
      writeSyncStep2(content.encoder, document, payload);
      this.send(this.message().createSyncMessage().writeFirstSyncStepFor(document));
      this.send(content);
      this.hasContent = true;
    } else if (step !== messageYjsSyncStep2 && step !== messageYjsUpdate)
      throw new Error('Unknown sync step.');
    else if (this.access === 'read') this.acknowledge(1, addsNothing(document, payload));
    else this.write(payload, step === messageYjsSyncStep2);
  }

  private write(update: Uint8Array, isHandshake: boolean): void {
    const isWhole = this.room.write(update, this);
    // What a handshake leaves over is not in the client's document either: it waits there for the same missing edits.
    if (isHandshake) {
      this.acknowledge(1 + this.earlyUpdates, true);
      [this.hasHandshake, this.earlyUpdates] = [true, 0];
    } else if (!this.hasHandshake) this.earlyUpdates++;
    else if (isWhole) this.acknowledge(1, true);
    else this.restart('An update builds on edits that the room lacks.');
  }

  private acknowledge(count: number, isAccepted: boolean): void {
    this.room.log.afterStored(() => {
      for (let i = 0; i < count; i++) this.send(this.message().writeSyncStatus(isAccepted));
    });
  }

  private receivePresence(update: Uint8Array): void {
    this.room.broadcaster.flushFrom(this);
    this.room.presence.receive(this, update);
  }

  private sendPresence(clients?: number[]): void {
    this.send(this.message().createAwarenessUpdateMessage(this.room.document.awareness, clients));
  }

  private message(): OutgoingMessage {
    return new OutgoingMessage(this.room.name);
  }

  private send(message: OutgoingMessage): void {
    if (!this.hasLeft) this.connection.send(message.toUint8Array());
  }
}
