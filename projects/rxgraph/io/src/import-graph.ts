import { Graph, GraphError } from 'rxgraph';
import type { GraphFormat, ImportedGraph, ImportOptions, Reading, Warn } from './imported-graph';
import { isJsonCanvas, readJsonCanvas } from './json-canvas/read-json-canvas';
import { isRxgraphJson, readRxgraphJson } from './rxgraph-json/read-rxgraph-json';
import { decode } from './text/decode';
import { isJsonObject, parseJson } from './text/json';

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
  try {
    const text = typeof source === 'string' ? source : decode(await bytesOf(source), options.encoding, warn);
    const { format, ...reading } = await read(text.replace(/^\ufeff+/, ''), fileName, warn);
    check(reading, warn);
    return { ...reading, format, warnings };
  } catch (cause) {
    if (!(cause instanceof GraphError)) throw cause;
    throw new GraphError(cause.code, `Cannot open ${fileName || 'the file'}: ${cause.message}`, { cause });
  }
}

async function bytesOf(source: ArrayBuffer | ArrayBufferView | Blob): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  if (typeof source?.byteLength === 'number') return new Uint8Array(source);
  throw new GraphError('invalid-argument', 'it is neither text nor bytes. Give a string, bytes or a Blob.');
}

async function read(text: string, fileName: string, warn: Warn): Promise<Reading & { format: GraphFormat }> {
  if (!text.trim()) throw new GraphError('unreadable-file', 'it is empty. Pick a file with a graph in it.');
  const json =
    /^\s*[{[]/.test(text) || /\.(json|canvas)$/i.test(fileName) ? await parseJson(text) : undefined;
  if (isJsonObject(json) && isRxgraphJson(json)) return { format: 'rxgraph', ...readRxgraphJson(json, warn) };
  if (isJsonObject(json) && isJsonCanvas(json, fileName))
    return { format: 'json-canvas', ...readJsonCanvas(json, warn) };
  throw new GraphError('unknown-format', 'its format is not known. Give rxgraph JSON or JSON Canvas.');
}

function check(reading: Reading, warn: Warn): void {
  const { dangling } = new Graph(reading);
  if (!dangling.length) return;
  const ids = dangling.slice(0, 3).map(({ id }) => JSON.stringify(id));
  const count = dangling.length === 1 ? '1 connection ends' : `${dangling.length} connections end`;
  warn(
    `${count} on something that the file lacks (${ids.join(', ')}${dangling.length > 3 ? ', …' : ''}): kept, but not drawn.`,
  );
}
