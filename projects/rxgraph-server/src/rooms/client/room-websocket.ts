import { HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { HEARTBEAT_MS } from './protocol.js';
import type { JoinOptions } from './types.js';

type WebSocketClass = NonNullable<JoinOptions['WebSocket']>;

/** The time allowed for a room's content, which is one message and holds up the heartbeat behind it. */
const DOWNLOAD_MS = 300_000;

/** Hocuspocus's socket without its retries, which cannot be cancelled, or its queue, which the handshake makes needless. */
export class RoomWebsocket extends HocuspocusProviderWebsocket {
  /** Whether the room's content is on its way. */
  isDownloading = false;
  private openedAt = 0;

  constructor(url: string, webSocketClass: WebSocketClass = defaultWebSocket()) {
    super({ url: toSocketUrl(url), autoConnect: false, WebSocketPolyfill: webSocketClass });
  }

  get isOpen(): boolean {
    return this.webSocket?.readyState === 1;
  }

  open(): void {
    this.openedAt = Date.now();
    this.isDownloading = false;
    // A failure also arrives as a close event.
    this.createWebSocketConnection().catch(() => undefined);
    // `ws` throws an error that has no listener, and Hocuspocus removes its own before it closes a socket.
    this.webSocket?.addEventListener('error', () => undefined);
  }

  /** Closes without waiting for the server, which may be out of reach. */
  drop(): void {
    if (this.webSocket) this.emit('close', { event: { code: 1000, reason: '' } });
  }

  override send(message: unknown): void {
    if (this.isOpen) super.send(message);
  }

  override checkConnection(): void {
    const silence = Date.now() - Math.max(this.openedAt, this.lastMessageReceived);
    if (silence > (this.isDownloading ? DOWNLOAD_MS : 3 * HEARTBEAT_MS)) this.drop();
  }
}

function toSocketUrl(url: string): string {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  try {
    const { href } = new URL(url, base);
    if (url && /^(http|ws)s?:/.test(href)) return href.replace(/^http/, 'ws').replace(/#.*/, '');
  } catch {
    // Reported below.
  }
  throw new TypeError(
    `joinRoom: "${url}" is not a URL of rooms. Give one such as "wss://example.com/rooms".`,
  );
}

function defaultWebSocket(): WebSocketClass {
  if (typeof WebSocket !== 'undefined') return WebSocket;
  // Node 20 has none. It is not imported, so that bundlers keep `ws` out of pages.
  const { process } = globalThis as unknown as {
    process: { getBuiltinModule(id: 'module'): { createRequire(from: string): (id: string) => unknown } };
  };
  const Ws = process.getBuiltinModule('module').createRequire(import.meta.url)('ws') as new (
    url: string,
    options: object,
  ) => object;
  return class extends Ws {
    constructor(url: string) {
      // A room may be larger than the default limit of 100 MiB.
      super(url, { maxPayload: 0 });
    }
  };
}
