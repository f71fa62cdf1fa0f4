import { GraphCore, GraphError } from 'rxgraph';
import { restoreExtras } from './writing/extras';
import type { ImportedGraph, ImportOptions, ReadResult, Warn } from './imported-graph';
import { checkLimit } from './limits';
import { checkGroupDepth } from './parsed-graph/group-depth';
import { readText } from './read-text';
import { decode } from './text/decode';
import { errorLines } from './text/error-lines';
import { pluralise, listFirstFew } from './text/fields';

/** Without a cap, a fault in every row would give one warning for each row. */
const MAX_WARNINGS = 50;

/**
 * Reads a graph file, telling its format from its content. It rejects with a `GraphError` that names
 * the file and the cause, so what it resolves to is always safe to hand to `setEntities`.
 */
export async function importGraph(
  source: string | ArrayBuffer | ArrayBufferView | Blob,
  options: ImportOptions = {},
): Promise<ImportedGraph> {
  const warnings: string[] = [];
  const warn = (warning: string) => void warnings.push(warning);
  const fileName = options.fileName ?? (source as Partial<File> | null)?.name ?? '';
  let text = '';
  try {
    checkLimit(
      'bytes',
      typeof source === 'string' ? source.length : source instanceof Blob ? source.size : source?.byteLength,
    );
    text = typeof source === 'string' ? source : await textIn(await bytesOf(source), options.encoding, warn);
    const read = await readText(text.replace(/^\ufeff+/, ''), { ...options, fileName, warn });
    const result = ['dot', 'graphml', 'drawio', 'json-canvas'].includes(read.format)
      ? restoreExtras(read)
      : read;
    validate(result, warn);
    if (warnings.length > MAX_WARNINGS)
      warnings.splice(MAX_WARNINGS, Infinity, `And ${warnings.length - MAX_WARNINGS} more.`);
    return { ...result, warnings };
  } catch (cause) {
    if (!(cause instanceof GraphError)) throw cause;
    // A wrong guess at the code page can be what broke the syntax.
    const encodingHint = warnings.some((warning) => warning.includes('encoding option'))
      ? ' It is not UTF-8, so it may only need the encoding option.'
      : '';
    const lines = await errorLines(cause.message, text);
    const where = lines.length ? ` See line ${lines.join(' and line ')}.` : '';
    throw new GraphError(
      cause.code,
      `Cannot open ${fileName || 'the file'}: ${cause.message}${where}${encodingHint}`,
      {
        cause,
      },
    );
  }
}

/** A PNG may have a draw.io diagram in it. */
async function textIn(bytes: Uint8Array, encoding: string | undefined, warn: Warn): Promise<string> {
  const isPng = String.fromCharCode(...bytes.subarray(0, 6)) === '\x89PNG\r\n';
  return isPng ? (await import('./drawio/embedded')).diagramInPng(bytes) : decode(bytes, encoding, warn);
}

async function bytesOf(source: ArrayBuffer | ArrayBufferView | Blob): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  if (typeof source?.byteLength === 'number') return new Uint8Array(source);
  throw new GraphError('invalid-argument', 'it is neither text nor bytes. Give a string, bytes or a Blob.');
}

function validate(result: ReadResult, warn: Warn): void {
  checkLimit('entities', result.blocks.length + result.connections.length);
  checkGroupDepth(result.groups);
  const ids = new GraphCore(result).dangling.map(({ id }) => id);
  if (ids.length)
    warn(
      `An end of ${pluralise(ids.length, 'connection')} is not in the file (${listFirstFew(ids)}): kept, but not drawn.`,
    );
}
