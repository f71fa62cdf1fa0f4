import type { onAuthenticatedParameters, onAuthenticationFailedParameters } from '@hocuspocus/provider';
import { BehaviorSubject, distinctUntilChanged } from 'rxjs';
import type { Awareness } from 'y-protocols/awareness';
import { checkName, type RoomAccess } from './protocol.js';
import { fromReason, RoomError, type RoomErrorCode } from './room-error.js';
import { RoomProvider } from './room-provider.js';
import { RoomWebsocket } from './room-websocket.js';
import { SaveTracker } from './save-tracker.js';
import type { JoinedRoom, JoinOptions, RoomStatus } from './types.js';

/** The refusals that may pass by themselves. */
const TEMPORARY: readonly RoomErrorCode[] = ['room-full', 'too-many-rooms', 'unavailable'];
const RETRY_MS = { afterLoss: { first: 250, most: 10_000 }, afterRefusal: { first: 2000, most: 60_000 } };
/** The WebSocket close code. */
const MESSAGE_TOO_BIG = 1009;

const READ_ONLY = new RoomError('read-only', 'You may only read this room, so your edits are not stored.');

/** Keeps a Yjs document in step with a room of `attachRooms`, and tells whether it is stored. */
export function joinRoom(options: JoinOptions): JoinedRoom {
  checkName(options.name);
  if (typeof options.doc?.transact !== 'function') throw new TypeError('joinRoom: give a Y.Doc as `doc`.');
  return new RoomClient(options);
}

/** Where the presence clock of each document stood when it last left a room. */
const presenceClocks = new WeakMap<object, number>();

interface Waiter {
  readonly isDone: () => boolean;
  readonly resolve: () => void;
  readonly reject: (error: RoomError) => void;
}

class RoomClient implements JoinedRoom {
  private readonly statuses = new BehaviorSubject<RoomStatus>({ state: 'connecting' });
  private readonly accesses = new BehaviorSubject<RoomAccess | undefined>(undefined);
  readonly status$ = this.statuses.asObservable();
  readonly access$ = this.accesses.pipe(distinctUntilChanged());
  readonly awareness: Awareness;
  synced: Promise<void>;

  private readonly tracker = new SaveTracker();
  private readonly socket: RoomWebsocket;
  private readonly provider: RoomProvider;
  private readonly waiters = new Set<Waiter>();
  private refusal: RoomError | undefined;
  private retryTimer: ReturnType<typeof setTimeout> | undefined;
  private failures = 0;
  private hasSynced = false;
  private isFirstAttempt = true;

  constructor(private readonly options: JoinOptions) {
    this.socket = new RoomWebsocket(options.url, options.WebSocket);
    this.provider = new RoomProvider(options, this.socket, this.tracker);
    this.awareness = this.provider.awareness as Awareness;
    // It keeps its client id, and the others would ignore its presence until a new clock had caught up with the old.
    const own = this.awareness.meta.get(this.awareness.clientID);
    if (own) own.clock += presenceClocks.get(options.doc) ?? 0;
    this.provider.attach();
    this.provider.on('progress', () => this.refresh());
    this.provider.on('authenticated', ({ scope }: onAuthenticatedParameters) => {
      this.refusal = undefined;
      this.accesses.next(scope === 'readonly' ? 'read' : 'write');
    });
    this.provider.on('authenticationFailed', ({ reason }: onAuthenticationFailedParameters) => {
      this.refusal = fromReason(reason);
      if (this.refusal.code === 'forbidden') this.accesses.next(undefined);
      this.socket.drop();
    });
    this.provider.on('close', ({ event }: { event: { code: number } }) => this.onClose(event.code));
    options.doc.on('destroy', this.leave);
    globalThis.addEventListener?.('online', this.onNetworkChange);
    globalThis.addEventListener?.('offline', this.onNetworkChange);
    this.synced = this.whenSynced();
    this.socket.open();
    this.refresh();
  }

  get status(): RoomStatus {
    return this.refusal?.code === 'left' ? this.currentStatus(this.refusal) : this.statuses.value;
  }

  get access(): RoomAccess | undefined {
    return this.accesses.value;
  }

  whenSaved(): Promise<void> {
    const { version } = this.tracker;
    this.provider.probe();
    return this.when(() => this.tracker.storedVersion >= version);
  }

  reconnect(): void {
    if (this.refusal?.code === 'left') return;
    const wasFinal = !!this.finalRefusal;
    this.refusal = undefined;
    if (wasFinal && !this.hasSynced) this.synced = this.whenSynced();
    this.socket.drop();
    this.failures = 0;
    this.open();
    this.refresh();
  }

  readonly leave = (): void => {
    if (this.refusal?.code === 'left') return;
    this.refusal = new RoomError('left', 'This client has left the room. Join it again.');
    this.statuses.complete();
    this.accesses.complete();
    this.options.doc.off('destroy', this.leave);
    globalThis.removeEventListener?.('online', this.onNetworkChange);
    globalThis.removeEventListener?.('offline', this.onNetworkChange);
    clearTimeout(this.retryTimer);
    this.socket.drop();
    this.provider.destroy();
    this.socket.destroy();
    presenceClocks.set(this.options.doc, (this.awareness.meta.get(this.awareness.clientID)?.clock ?? 0) + 1);
    this.refresh();
  };

  private get finalRefusal(): RoomError | undefined {
    return this.refusal && !TEMPORARY.includes(this.refusal.code) ? this.refusal : undefined;
  }

  /** Attempts go on while the browser says it is offline, since a server on this machine can still be reached. */
  private readonly onNetworkChange = (): void => {
    if (!this.finalRefusal && !(isOnline() && this.provider.hasContent)) this.reconnect();
  };

  private open(): void {
    clearTimeout(this.retryTimer);
    if (!this.finalRefusal && !this.socket.webSocket) this.socket.open();
  }

  private onClose(code: number): void {
    if (code === MESSAGE_TOO_BIG)
      this.refusal = new RoomError(
        'message-too-large',
        "An edit is larger than the server's limits.messageBytes.",
      );
    this.isFirstAttempt = false;
    clearTimeout(this.retryTimer);
    if (!this.finalRefusal) {
      const { first, most } = this.refusal ? RETRY_MS.afterRefusal : RETRY_MS.afterLoss;
      // Spread out, so that the clients of a restarted server do not all return at once.
      const delay = Math.min(first * 2 ** this.failures++, most) * (0.5 + Math.random() / 2);
      this.retryTimer = setTimeout(() => this.open(), delay);
    }
    this.refresh();
  }

  private whenSynced(): Promise<void> {
    const synced = this.when(() => this.hasSynced);
    // An app that only watches the status must not get an unhandled rejection.
    synced.catch(() => undefined);
    return synced;
  }

  private when(isDone: () => boolean): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiters.add({ isDone, resolve, reject });
      this.refresh();
    });
  }

  private refresh(): void {
    this.hasSynced ||= this.provider.hasContent;
    if (this.tracker.storedVersion >= 0) this.failures = 0;
    const failure = this.finalRefusal ?? (this.tracker.isRejected ? READ_ONLY : undefined);
    for (const waiter of this.waiters) {
      if (waiter.isDone()) waiter.resolve();
      else if (failure) waiter.reject(failure);
      else continue;
      this.waiters.delete(waiter);
    }
    if (this.refusal?.code === 'left') return;
    const [last, next] = [this.status, this.currentStatus(failure ?? this.refusal)];
    const keyOf = (status: RoomStatus) => (status.state === 'refused' ? status.reason : status.state);
    if (keyOf(last) !== keyOf(next)) this.statuses.next(next);
  }

  private currentStatus(refusal: RoomError | undefined): RoomStatus {
    if (refusal) {
      const { code: reason, message } = refusal;
      return { state: 'refused', reason, message, retrying: TEMPORARY.includes(reason) };
    }
    if (this.provider.hasContent) return { state: this.tracker.isSaved ? 'saved' : 'saving' };
    if (!isOnline()) return { state: 'offline' };
    return { state: this.isFirstAttempt ? 'connecting' : 'reconnecting' };
  }
}

function isOnline(): boolean {
  return globalThis.navigator?.onLine !== false;
}
