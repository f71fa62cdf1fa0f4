import type { Request } from 'express';
import { GatewayError } from '../client/contract.js';

/** The JSON body of a request, whether or not the app has parsed it already. */
export async function readArgs(req: Request, limit: number): Promise<object> {
  // A page of another site can post a form with no preflight, but not JSON.
  if (!/^application\/json\s*(;|$)/i.test(req.headers['content-type'] ?? ''))
    throw new GatewayError(
      415,
      'GATEWAY_INVALID_REQUEST',
      'Send the arguments with the content type application/json.',
    );
  const tooLarge = () =>
    new GatewayError(413, 'GATEWAY_REQUEST_TOO_LARGE', `The arguments are over ${limit} bytes.`);
  if (Number(req.headers['content-length']) > limit) throw tooLarge();

  let args: unknown = req.body;
  if (args === undefined && !req.readableEnded) {
    const text = await new Promise<string>((resolve, reject) => {
      const chunks: Buffer[] = [];
      let size = 0;
      req.on('data', (chunk: Buffer) =>
        (size += chunk.length) > limit ? reject(tooLarge()) : chunks.push(chunk),
      );
      req.on('end', () => resolve(Buffer.concat(chunks).toString()));
      req.on('error', () => reject(new GatewayError(499, 'GATEWAY_CANCELLED', 'The caller went away.')));
    });
    try {
      args = text ? JSON.parse(text) : undefined;
    } catch {
      throw new GatewayError(400, 'GATEWAY_INVALID_REQUEST', 'The body is not valid JSON.');
    }
  }
  if (args === undefined) return {};
  if (typeof args === 'object' && args && !Array.isArray(args)) return args;
  throw new GatewayError(400, 'GATEWAY_INVALID_REQUEST', 'The body must be a JSON object of arguments.');
}
