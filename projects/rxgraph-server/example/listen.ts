import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Serves on loopback. Port 0 is any that is free. */
export async function listen(
  app: RequestListener,
  port = 0,
): Promise<{ readonly url: string; readonly server: Server; readonly close: () => void }> {
  const server = createServer(app).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    server,
    close: () => server.close().closeAllConnections(),
  };
}
