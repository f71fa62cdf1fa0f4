import { HocuspocusProvider, MessageType, type onMessageParameters } from '@hocuspocus/provider';
import { messageYjsSyncStep1, messageYjsSyncStep2 } from 'y-protocols/sync';
import { EMPTY_UPDATE } from './protocol.js';
import { RoomError, toReason } from './room-error.js';
import type { RoomWebsocket } from './room-websocket.js';
import type { SaveTracker } from './save-tracker.js';
import type { JoinOptions } from './types.js';

/** How long edits from others are gathered before the server is asked whether they are stored. */
const PROBE_DELAY_MS = 100;
const RECHECK_DELAY_MS = 1000;

/** A Hocuspocus provider that keeps a `SaveTracker` up to date, and emits `progress` when it has. */
export class RoomProvider extends HocuspocusProvider {
  /** Whether the room's content has arrived on this connection. */
  hasContent = false;
  private probeTimer: ReturnType<typeof setTimeout> | undefined;
  private hadPendingUpdates = false;
  private recheckTimer: ReturnType<typeof setTimeout> | undefined;
  private rechecks = 0;
  private readonly token: JoinOptions['token'];

  constructor(
    { name, doc, token }: JoinOptions,
    private readonly socket: RoomWebsocket,
    private readonly tracker: SaveTracker,
  ) {
    super({ name, document: doc, websocketProvider: socket });
    this.token = token;
    this.on('message', (event: onMessageParameters) => this.track(event));
  }

  /** Asks the server to say when all that it has sent so far is stored. */
  probe(): void {
    clearTimeout(this.probeTimer);
    this.probeTimer = undefined;
    if (this.tracker.needsProbe) this.sendUpdate(EMPTY_UPDATE);
  }

  override documentUpdateHandler(update: Uint8Array, origin: unknown): void {
    this.tracker.version++;
    // An update from the server may release edits that were waiting for it here, and which the server lacks.
    if (origin !== this || this.hadPendingUpdates) this.sendUpdate(update);
    else this.probeTimer ??= setTimeout(() => this.probe(), PROBE_DELAY_MS);
    this.emit('progress');
  }

  /** Hocuspocus would send every other client's presence back to the server. */
  override awarenessUpdateHandler(changes: Record<string, number[]>, origin: unknown): void {
    const own = Object.values(changes)
      .flat()
      .filter((id) => id === this.awareness?.clientID);
    if (own.length && this.isAuthenticated)
      super.awarenessUpdateHandler({ added: [], updated: own, removed: [] }, origin);
  }

  /** Sends only the token: the handshake waits for the server's answer. */
  override async onOpen(): Promise<void> {
    await this.sendToken();
  }

  /** Hocuspocus would send a slow token on whichever connection is open by then, and go on without one that failed. */
  override async sendToken(): Promise<void> {
    const { webSocket } = this.socket;
    const { token } = this;
    try {
      const value = typeof token === 'function' ? await token() : token;
      if (webSocket !== this.socket.webSocket) return;
      this.configuration.token = value ?? '';
      await super.sendToken();
    } catch (error) {
      if (webSocket !== this.socket.webSocket) return;
      this.permissionDeniedHandler(
        toReason(new RoomError('unavailable', `token() failed: ${String(error)}`)),
      );
    }
  }

  override authenticatedHandler(scope: string): void {
    this.socket.isDownloading = true;
    // Others ignore a state whose clock they have seen, as they have if this is a reconnection.
    this.awareness?.setLocalState(this.awareness.getLocalState());
    this.startSync();
    super.authenticatedHandler(scope);
  }

  override onMessage(event: Parameters<HocuspocusProvider['onMessage']>[0]): void {
    super.onMessage(event);
    this.emit('progress');
  }

  override onClose(): void {
    super.onClose();
    this.hasContent = false;
    this.rechecks = 0;
    this.tracker.disconnected();
    clearTimeout(this.probeTimer);
    clearTimeout(this.recheckTimer);
    this.probeTimer = this.recheckTimer = undefined;
    // Forgets the others' clocks, so that their unchanged states are accepted after reconnecting.
    for (const id of this.awareness?.meta.keys() ?? [])
      if (id !== this.awareness?.clientID) this.awareness?.meta.delete(id);
  }

  /**
   * A reader may hold an edit that the server lost in a crash, and that its author then brings back. Only a handshake
   * can tell, and that costs as much as the room is large, so each waits longer.
   */
  private scheduleRecheck(): void {
    this.recheckTimer ??= setTimeout(
      () => {
        this.recheckTimer = undefined;
        this.forceSync();
      },
      RECHECK_DELAY_MS * 2 ** Math.min(this.rechecks++, 8),
    );
  }

  /** Until the handshake there is no need: it brings everything. */
  private sendUpdate(update: Uint8Array): void {
    if (!this.tracker.hasHandshake) return;
    this.tracker.sent(false);
    super.documentUpdateHandler(update, null);
  }

  /** Looks at a message just before Hocuspocus handles it. */
  private track({ message }: onMessageParameters): void {
    const { pendingStructs, pendingDs } = this.document.store;
    this.hadPendingUpdates = !!(pendingStructs ?? pendingDs);
    message.readVarString();
    const type = message.readVarUint();
    if (type === MessageType.SyncStatus) {
      this.tracker.acknowledged(Number(message.readVarUint()) === 1);
      if (this.tracker.isRejected) this.scheduleRecheck();
    }
    if (type !== MessageType.Sync) return;
    const step: number = message.readVarUint();
    // Hocuspocus answers the first step with all that the server lacks.
    if (step === messageYjsSyncStep1) this.tracker.sent(true);
    if (step !== messageYjsSyncStep2) return;
    this.hasContent = true;
    this.socket.isDownloading = false;
  }
}
