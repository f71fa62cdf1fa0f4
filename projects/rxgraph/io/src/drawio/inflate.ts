import { GraphError } from 'rxgraph';
import { checkLimit } from '../limits';

/** A browser expands each piece whole before any of it can be counted, and deflate can expand a thousandfold. */
const PIECE_BYTES = 8192;

/** Expands deflated UTF-8, and stops as soon as it passes the limit. */
export async function inflate(bytes: Uint8Array, format: 'deflate' | 'deflate-raw'): Promise<string> {
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull: (controller) =>
      offset < bytes.length
        ? controller.enqueue(new Uint8Array(bytes.subarray(offset, (offset += PIECE_BYTES))))
        : controller.close(),
  });
  const reader = pieces.pipeThrough(new DecompressionStream(format)).getReader();
  const expanded: BlobPart[] = [];
  let length = 0;
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      checkLimit('expanded', (length += piece.value.length));
      expanded.push(piece.value);
    }
    return await new Blob(expanded).text();
  } catch (cause) {
    reader.cancel().catch(() => undefined);
    throw cause instanceof GraphError ? cause : damaged(cause);
  }
}

/** The XML in what draw.io has packed as text: percent-encoded, then deflated, then base64. */
export async function unpack(base64: string): Promise<string> {
  let binary: string;
  try {
    binary = atob(base64);
  } catch (cause) {
    throw damaged(cause);
  }
  const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  return percentDecoded(await inflate(bytes, 'deflate-raw'));
}

/** XML that is not encoded comes back as it is. Some versions of draw.io encode twice. */
export function percentDecoded(text: string): string {
  let xml = text.trim();
  try {
    for (let i = 0; i < 2 && xml.startsWith('%'); i++) xml = decodeURIComponent(xml);
  } catch (cause) {
    throw damaged(cause);
  }
  return xml;
}

export function damaged(cause?: unknown): GraphError {
  return new GraphError(
    'unreadable-file',
    'the diagram that is packed in it is damaged or cut short. Save it again from draw.io.',
    { cause },
  );
}
