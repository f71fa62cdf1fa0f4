import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { ClientSocket } from './client-socket.js';
import { HEARTBEAT_MS } from './client/protocol.js';
import type { Context } from './context.js';
import { OpenRooms } from './open-rooms.js';
import { badOption, checkOptions, resolveLimits, type Rooms, type RoomsOptions } from './options.js';
import { originCheck } from './origins.js';
import { RedisRelay } from './redis-relay.js';
import { reporter } from './report.js';
import { folderStore } from './store/folder-store.js';

/** Serves Yjs documents to Hocuspocus clients over a WebSocket on the app's HTTP or HTTPS server, and stores them. */
export function attachRooms(server: Server, options: RoomsOptions): Rooms {
  // An Express app also has `on`, but never hears of an upgrade.
  if (typeof server?.close !== 'function')
    throw badOption('give the HTTP server, which `app.listen()` returns.');
  checkOptions(options);
  const path = withoutEndSlash(options.path ?? '/rooms');
  const isOriginAllowed = originCheck(options.origins);
  const report = reporter(options.onError ?? console.error);
  const context: Context = {
    authorize: options.authorize,
    limits: resolveLimits(options.limits),
    store: options.store ?? folderStore(options.folder ?? 'rxgraph-rooms'),
    relay: options.redis === undefined ? undefined : new RedisRelay(options.redis, report),
    report,
  };
  const rooms = new OpenRooms(context);
  const clients = new Set<ClientSocket>();
  const upgrader = new WebSocketServer({ noServer: true, maxPayload: context.limits.messageBytes });
  const heartbeat = setInterval(() => clients.forEach((client) => client.beat()), HEARTBEAT_MS).unref();

  function admits(request: IncomingMessage): boolean {
    let cause: unknown;
    try {
      if (isOriginAllowed(request)) return true;
    } catch (error) {
      cause = error;
    }
    const origin = JSON.stringify(request.headers.origin);
    report(
      'forbidden-origin',
      `A page of ${origin} was refused. If it is yours, add it to \`origins\`.`,
      cause,
    );
    return false;
  }

  function onUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    if (withoutEndSlash(request.url?.split('?')[0] ?? '') !== path) {
      // With no other listener, nothing would ever answer or close it.
      if (server.listenerCount('upgrade') === 1) reject(socket, '404 Not Found');
    } else if (!admits(request)) reject(socket, '403 Forbidden');
    else
      upgrader.handleUpgrade(request, socket, head, (webSocket) => {
        const client = new ClientSocket(webSocket, request, rooms, context);
        clients.add(client);
        webSocket.once('close', () => clients.delete(client));
      });
  }

  async function close(): Promise<void> {
    server.off('upgrade', onUpgrade);
    clearInterval(heartbeat);
    for (const client of clients) client.restart('The server is closing.');
    try {
      await rooms.close();
    } finally {
      await context.relay?.close();
      for (const webSocket of upgrader.clients) webSocket.terminate();
    }
  }

  server.on('upgrade', onUpgrade);
  let closing: Promise<void> | undefined;
  return {
    reauthorize: (name) => {
      for (const client of clients) if (client.isIn(name)) client.restart('Access may have changed.');
    },
    close: () => (closing ??= close()),
  };
}

function withoutEndSlash(path: string): string {
  return path.replace(/\/$/, '');
}

function reject(socket: Duplex, status: string): void {
  socket.on('error', () => socket.destroy());
  socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () => socket.destroy());
}
