import type { Request } from 'express';
import { isUtf8 } from 'node:buffer';
import type { ArgsSource } from '../actions/call.js';
import { GatewayError } from '../client/contract.js';
import { findPath, parseJson, stringifyJson } from '../client/json.js';

const invalid = (message: string, status = 400) =>
  new GatewayError(status, 'GATEWAY_INVALID_REQUEST', message);
const tooLarge = (limit: number) =>
  new GatewayError(413, 'GATEWAY_REQUEST_TOO_LARGE', `The arguments are over ${limit} bytes.`);

/** The JSON body of a request, whether or not the app has parsed it already. */
export async function readArgs(req: Request, limit: number): Promise<{ args: object; source: ArgsSource }> {
  // A page of another site can post a form with no preflight, but not JSON.
  if (!/^application\/json\s*(;|$)/i.test(req.headers['content-type'] ?? ''))
    throw invalid('Send the arguments with the content type application/json.', 415);
  const length = Number(req.headers['content-length']);
  if (length > limit) throw tooLarge(limit);

  const body: unknown = req.body;
  // As `express.raw()` and `express.text()` leave it.
  if (typeof body === 'string' || body instanceof Uint8Array)
    return { args: parseArgs(Buffer.from(body), limit), source: 'text' };
  // `req.body` does not tell: body-parser 1.x sets it to {} for a body that it leaves unread.
  if (req.readable && (body === undefined || !req.readableDidRead))
    return {
      args: { ...parseArgs(await readBytes(req, limit), limit), ...(body as object) },
      source: 'text',
    };

  if (body === undefined && req.readableDidRead)
    throw invalid('A middleware has read the body, and has not left it in req.body.', 500);
  const args = checkArgs(body === undefined ? {} : body);
  // The length of a chunked or compressed body is not in its headers.
  const isMeasured = length >= 0 && !req.headers['content-encoding'];
  if (!isMeasured && Buffer.byteLength(stringifyJson(args)) > limit) throw tooLarge(limit);
  return { args, source: 'parsed' };
}

function readBytes(req: Request, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    req.on('data', (chunk: Buffer | string) => {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk, req.readableEncoding ?? 'utf8') : chunk;
      if ((size += bytes.length) > limit) reject(tooLarge(limit));
      else chunks.push(bytes);
    });
    req.on('end', () => resolve(Buffer.concat(chunks)));
    req.on('error', () => reject(new GatewayError(499, 'GATEWAY_CANCELLED', 'The caller went away.')));
    req.resume();
  });
}

function parseArgs(bytes: Buffer, limit: number): object {
  if (bytes.length > limit) throw tooLarge(limit);
  if (!isUtf8(bytes)) throw invalid('The body is not valid UTF-8.');
  let args: unknown;
  try {
    const toBigInt = (digits: string) => (Number.isFinite(Number(digits)) ? BigInt(digits) : Infinity);
    args = bytes.length ? parseJson(bytes.toString(), toBigInt) : {};
  } catch {
    throw invalid('The body is not valid JSON.');
  }
  return checkArgs(args);
}

function checkArgs(args: unknown): object {
  if (typeof args !== 'object' || !args || Array.isArray(args))
    throw invalid('The body must be a JSON object of arguments.');
  const path = findPath(args, (value) => value === Infinity || value === -Infinity);
  if (path === undefined) return args;
  throw new GatewayError(
    400,
    'GATEWAY_INVALID_PARAMS',
    `args${path} is too large for a number. Send it as text.`,
  );
}
