import { IncomingMessage, MessageType, OutgoingMessage } from '@hocuspocus/server';
import type { IncomingMessage as HttpRequest } from 'node:http';
import type { WebSocket } from 'ws';
import { checkName, HEARTBEAT_MS, type RoomAccess } from './client/protocol.js';
import { RoomError, toReason } from './client/room-error.js';
import type { Context } from './context.js';
import { Member } from './member.js';
import type { OpenRooms } from './open-rooms.js';

/** What a client may send until it is in a room. */
const UNAUTHORIZED_BYTES = 2 ** 20;
const AUTHORIZE_MS = 2 * HEARTBEAT_MS;
/** A socket is closed after this many heartbeats in which it was silent, or in no room. */
const IDLE_BEATS = 3;
/** WebSocket close codes. */
const [PROTOCOL_ERROR, SERVICE_RESTART] = [1002, 1012];

/**
 * One WebSocket, which may be in several rooms. It stands in for Hocuspocus's `ClientConnection`, which queues
 * without limit for a client that has not been authorized, and never closes a dead socket.
 */
export class ClientSocket {
  private readonly members = new Map<string, Member>();
  /** What had been read already when the socket was paused for a join. */
  private readonly backlog: Buffer[] = [];
  private joining: string | undefined;
  private unauthorizedBytes = 0;
  private lastBytesRead = 0;
  private idleBeats = 0;

  constructor(
    private readonly webSocket: WebSocket,
    private readonly request: HttpRequest,
    private readonly rooms: OpenRooms,
    private readonly context: Context,
  ) {
    webSocket.on('message', (data: Buffer) => {
      this.backlog.push(data);
      this.drain();
    });
    // `ws` has already begun to close the socket, with the code for the fault.
    webSocket.on('error', () => this.leaveAll());
    webSocket.on('close', () => this.leaveAll());
    // Counted as it arrives, since `ws` would first gather a whole message of any size up to its limit.
    request.socket.on('data', ({ length }) => {
      if (this.members.size || this.joining !== undefined || !this.isOpen) return;
      if ((this.unauthorizedBytes += length) > UNAUTHORIZED_BYTES) this.dismiss();
    });
  }

  isIn(name: string): boolean {
    return this.members.has(name) || this.joining === name;
  }

  /** Closes in a way that makes a provider connect again. */
  restart(reason: string): void {
    this.close(SERVICE_RESTART, reason);
  }

  /** Called every `HEARTBEAT_MS`. */
  beat(): void {
    const { bytesRead } = this.request.socket;
    const isAlive = this.joining !== undefined || (this.members.size > 0 && bytesRead > this.lastBytesRead);
    this.lastBytesRead = bytesRead;
    this.idleBeats = isAlive ? 0 : this.idleBeats + 1;
    if (this.idleBeats >= IDLE_BEATS || this.isFarBehind) return this.webSocket.terminate();
    this.webSocket.ping();
    for (const member of this.members.values()) member.beat();
  }

  private get isOpen(): boolean {
    return this.webSocket.readyState === this.webSocket.OPEN;
  }

  /** A client that does not read would otherwise fill the server's memory. */
  private get isFarBehind(): boolean {
    return this.webSocket.bufferedAmount > 2 * this.context.limits.roomBytes + 2 ** 24;
  }

  /** Stops reading rather than resetting the connection, which could cost the client a refusal that it has yet to read. */
  private dismiss(): void {
    this.close(PROTOCOL_ERROR, 'Join a room first.');
    this.request.socket.pause();
    setTimeout(() => this.webSocket.terminate(), 1000).unref();
  }

  private close(code: number, reason: string): void {
    this.webSocket.close(code, reason);
    this.leaveAll();
  }

  private leaveAll(): void {
    for (const member of this.members.values()) member.leave();
  }

  private drain(): void {
    while (this.joining === undefined && this.backlog.length) {
      const data = this.backlog.shift();
      if (this.isFarBehind) this.webSocket.terminate();
      if (this.isOpen) this.receive(new IncomingMessage(data && new Uint8Array(data)));
    }
  }

  private receive(message: IncomingMessage): void {
    let name: string | undefined;
    try {
      name = message.readVarString();
      const type: MessageType = message.readVarUint();
      const member = this.members.get(name);
      if (member) member.receive(type, message);
      // Anything else from outside a room is dropped. The handshake after joining brings every edit.
      else if (type === MessageType.Auth) {
        message.readVarUint();
        void this.join(name, message.readVarString());
      }
    } catch (error) {
      const refusal =
        error instanceof RoomError ? error : new RoomError('malformed', 'A message could not be read.');
      if (name === undefined) this.close(PROTOCOL_ERROR, toReason(refusal));
      else this.refuse(name, refusal);
    }
  }

  private async join(name: string, token: string): Promise<void> {
    this.joining = name;
    this.webSocket.pause();
    try {
      checkName(name);
      const access = await this.authorize(name, token);
      if (!this.isOpen) return;
      const room = await this.rooms.enter(name);
      if (!this.isOpen) return room.release();
      this.send(new OutgoingMessage(name).writeAuthenticated(access === 'read'));
      const member = new Member(room, access, this.webSocket, this.request, {
        restart: (reason) => this.restart(reason),
        left: () => this.members.delete(name),
      });
      this.members.set(name, member);
      this.unauthorizedBytes = 0;
    } catch (error) {
      if (!(error instanceof RoomError))
        this.context.report('unavailable', 'A client could not join.', error);
      this.refuse(name, error instanceof RoomError ? error : unavailable());
    } finally {
      this.joining = undefined;
      this.webSocket.resume();
      this.drain();
    }
  }

  private async authorize(name: string, token: string): Promise<RoomAccess> {
    let answer: unknown;
    let timer: NodeJS.Timeout | undefined;
    try {
      answer = await Promise.race([
        this.context.authorize({ name, token, request: this.request }),
        new Promise((_, reject) => {
          timer = setTimeout(
            () => reject(new Error(`It gave no answer in ${AUTHORIZE_MS} ms.`)),
            AUTHORIZE_MS,
          );
          timer.unref();
        }),
      ]);
    } catch (error) {
      this.context.report('unavailable', `authorize failed for room ${JSON.stringify(name)}.`, error);
      throw unavailable();
    } finally {
      clearTimeout(timer);
    }
    if (answer === 'write' || answer === 'read') return answer;
    if (answer && answer !== 'none')
      this.context.report(
        'forbidden',
        "authorize must answer 'write', 'read' or 'none'. The client was refused.",
      );
    throw new RoomError('forbidden', 'You have no access to this room.');
  }

  /** The socket stays open until it is found idle, because a plain provider would reconnect every second. */
  private refuse(name: string, refusal: RoomError): void {
    this.send(new OutgoingMessage(name).writePermissionDenied(toReason(refusal)));
    this.members.get(name)?.leave();
  }

  private send(message: OutgoingMessage): void {
    if (this.isOpen) this.webSocket.send(message.toUint8Array());
  }
}

function unavailable(): RoomError {
  return new RoomError('unavailable', 'The server could not check your access. Try again later.');
}
