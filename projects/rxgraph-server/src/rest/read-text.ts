import { getBOMEncoding, normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { isUtf8 } from 'node:buffer';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { GatewayError } from '../client/contract.js';

type Decompress = (bytes: Buffer, options: { maxOutputLength: number }, done: zlib.CompressCallback) => void;

const DECOMPRESSORS = new Map<string, Decompress | undefined>([
  ['gzip', zlib.gunzip],
  ['x-gzip', zlib.gunzip],
  // Some servers leave out the zlib header, whose first byte names method 8.
  ['deflate', (bytes, ...rest) => ((bytes[0] & 0x0f) === 8 ? zlib.inflate : zlib.inflateRaw)(bytes, ...rest)],
  ['br', zlib.brotliDecompress],
  // From Node 22.15.
  ['zstd', (zlib as { zstdDecompress?: Decompress }).zstdDecompress],
]);
const MAX_CODINGS = 5;

const invalid = (message: string) => new GatewayError(502, 'GATEWAY_INVALID_RESPONSE', message);
const tooLarge = (limit: number) =>
  new GatewayError(502, 'GATEWAY_RESPONSE_TOO_LARGE', `The answer is over ${limit} bytes.`);

/**
 * The body of a response as text. A success must be whole and valid, while an error keeps its status whatever its body
 * is like. The limit also counts bytes after decompression.
 */
export async function readText(
  { body, headers, ok }: Response,
  encoding: string,
  limit: number,
): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const reader = body?.getReader(); reader;) {
    const { done, value } = await reader.read();
    if (done) break;
    if ((size += value.length) > limit) throw tooLarge(limit);
    chunks.push(value);
  }
  if (!size) return '';
  const bytes = encoding ? await decompress(Buffer.concat(chunks), encoding, limit) : Buffer.concat(chunks);
  if (!bytes && ok) throw invalid('The answer is compressed, and is cut short or corrupt.');
  const charset = /charset=["']?([\w:.-]+)/i.exec(headers.get('content-type') ?? '')?.[1] ?? 'utf-8';
  return bytes ? decode(bytes, charset, ok) : '';
}

async function decompress(bytes: Buffer, encoding: string, limit: number): Promise<Buffer | undefined> {
  const codings = encoding.toLowerCase().split(',').reverse();
  if (codings.length > MAX_CODINGS) return undefined;
  const maxOutputLength = Math.min(limit, 2 ** 32);
  try {
    for (const coding of codings) {
      // What is not known, such as "identity" or a charset in the wrong header, means no compression.
      const step = DECOMPRESSORS.get(coding.trim());
      if (step) bytes = await promisify(step)(bytes, { maxOutputLength });
    }
    return bytes;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(limit);
    return undefined;
  }
}

/** Decodes as a browser does. Node's own decoder reads Windows-1252 as Latin-1 in some versions. */
function decode(bytes: Buffer, charset: string, isStrict: boolean): string {
  const named = normalizeEncoding(charset) ?? normalizeEncoding(charset.replace(/[_-]/g, ''));
  const encoding = getBOMEncoding(bytes) ?? (named === 'replacement' ? null : named);
  if (encoding && encoding !== 'utf-8') {
    try {
      return new TextDecoder(encoding, { fatal: isStrict }).decode(bytes);
    } catch {
      throw invalid(`The answer is not valid text in its charset, ${charset}.`);
    }
  }
  // A name that is not known, such as MySQL's utf8mb4, is taken for UTF-8 if the bytes are. UTF-32's zeros would pass.
  if (isStrict && !encoding && (!isUtf8(bytes) || bytes.includes(0)))
    throw invalid(`The answer is in the charset ${charset}, which is not known.`);
  if (isStrict && !isUtf8(bytes))
    throw invalid('The answer is neither JSON nor text, which are all that a gateway carries.');
  return bytes.toString().replace(/^\ufeff/, '');
}
