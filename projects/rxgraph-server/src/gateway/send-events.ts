import type { Request, Response } from 'express';
import { once } from 'node:events';
import type { Call } from '../actions/call.js';
import type { StreamAction } from '../actions/schema.js';
import { GatewayError, HEARTBEAT_MS } from '../client/contract.js';
import { stringifyJson } from '../client/json.js';
import type { CallExecutor } from './call-executor.js';

/**
 * Sends a stream as server-sent events: `start` or `resume`, then the messages, then `end` or `error`. The next
 * message is read only once the client has taken the last, so a slow client slows the service rather than filling memory.
 */
export async function sendEvents(
  req: Request,
  res: Response,
  executor: CallExecutor,
  call: Call,
  action: StreamAction<unknown>,
): Promise<void> {
  const send = (event: string, data: unknown = null) =>
    res.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
  res.writeHead(200, {
    'content-type': 'text/event-stream',
    // These keep compression and proxies from holding events back.
    'cache-control': 'no-store, no-transform',
    'x-accel-buffering': 'no',
  });
  res.flushHeaders();
  const heartbeat = setInterval(() => res.writableNeedDrain || res.write(':\n\n'), HEARTBEAT_MS);
  try {
    for await (const message of executor.stream(call, action, cursorOf(req), (resumed) =>
      send(resumed ? 'resume' : 'start'),
    )) {
      const id = action.cursor ? `id: ${encodeURIComponent(action.cursor(message))}\n` : '';
      if (!res.write(`${id}data: ${stringifyJson(message ?? null)}\n\n`))
        await once(res, 'drain', { signal: call.signal });
    }
    send('end');
  } catch (error) {
    const known =
      error instanceof GatewayError
        ? error
        : (call.interruption ?? new GatewayError(500, 'GATEWAY_INTERNAL_ERROR', 'The stream failed.'));
    if (!call.isCancelled || call.interruption) send('error', known);
    if (!call.isCancelled && known !== error) console.error(`Gateway request ${call.requestId}:`, error);
    throw known;
  } finally {
    clearInterval(heartbeat);
    if (!call.interruption) res.end();
    // A connection that is kept alive, or whose client has stopped reading, would keep the server from stopping.
    else if (res.writableNeedDrain) res.destroy();
    else res.end(() => req.httpVersionMajor === 1 && req.socket.destroySoon());
  }
}

function cursorOf(req: Request): string | undefined {
  try {
    return decodeURIComponent(req.get('last-event-id') ?? '') || undefined;
  } catch {
    return undefined;
  }
}
