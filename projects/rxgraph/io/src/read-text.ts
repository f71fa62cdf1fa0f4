import { GraphError } from 'rxgraph';
import { readEdgeList } from './edge-list/read-edge-list';
import { isNamedAsTable } from './edge-list/table';
import { readGraphml } from './graphml/read-graphml';
import type { GraphFormat, ReadContext, ReadResult } from './imported-graph';
import { isMermaid } from './mermaid/find-diagrams';
import { readJson } from './json-formats/read-json';
import { looksLikeYaml } from './text/yaml';
import { xmlFormatOf } from './xml-format';

type Reader = (text: string, context: ReadContext) => ReadResult | Promise<ReadResult>;

/** The formats that are not JSON. The larger readers are loaded when a file first needs them. */
const READERS = new Map<string, Reader>([
  ['graphml', readGraphml],
  ['edge-list', readEdgeList],
  ['dot', async (...given) => (await import('./dot/read-dot')).readDot(...given)],
  ['drawio', async (...given) => (await import('./drawio/read-drawio')).readDrawio(...given)],
  ['gexf', async (...given) => (await import('./gexf/read-gexf')).readGexf(...given)],
  ['mermaid', async (...given) => (await import('./mermaid/read-mermaid')).readMermaid(...given)],
]);
const COMMENT = /\s+|\/\/.*|#.*|\/\*[^]*?\*\//y;

/** Passes text to the reader of its format. The content decides the format; the file name only breaks ties. */
export async function readText(
  text: string,
  context: ReadContext,
): Promise<ReadResult & { format: GraphFormat }> {
  if (!text.trim()) throw new GraphError('unreadable-file', 'it is empty. Pick a file with a graph in it.');
  if (text.slice(0, 1000).includes('\0') && !/^\s*[[{<]/.test(text))
    throw new GraphError(
      'unknown-format',
      'it is not text. Unzip it, or export it as CSV, JSON, DOT or GraphML.',
    );
  const format = context.format ?? xmlFormatOf(text) ?? formatOf(text, context.fileName ?? '');
  const read = READERS.get(format);
  return read && format !== 'json' ? { ...(await read(text, context)), format } : readJson(text, context);
}

function formatOf(text: string, fileName: string): GraphFormat | 'json' {
  if (isMermaid(text, fileName)) return 'mermaid';
  let start = 0;
  for (COMMENT.lastIndex = 0; COMMENT.test(text);) start = COMMENT.lastIndex;
  const head = text.slice(start, start + 2000);
  // A table may start with a GUID in braces.
  if (/^(\{(?![\w-]+\})|\[\s*[[{\]])/.test(head)) return 'json';
  if (/^<(\?xml|!|([\w-]+:)?graphml)/i.test(head)) return 'graphml';
  const bare = head.replace(/("(?:\\.|[^"\\])*")|\/\/.*|#.*|\/\*[^]*?\*\//g, (_, name?: string) =>
    name ? '_' : ' ',
  );
  if (/^(strict\s+)?(di)?graph\b\s*([^\s{,;]+\s*)?\{/i.test(bare)) return 'dot';
  if (/^\[\s*[[{\]]/.test(bare)) return 'json';
  if (/\.ya?ml$/i.test(fileName) || (!isNamedAsTable({ fileName }) && looksLikeYaml(text))) return 'json';
  if (/^((Creator|Version)\b.*\s+)*graph\s*\[\s*\w+\s+[^\s=]/.test(head))
    throw new GraphError('unknown-format', 'it is GML, which is not read. Export it as GraphML.');
  if (/\.(json|canvas|cyjs)$/i.test(fileName)) return 'json';
  if (/\.(dot|gv)$/i.test(fileName)) return 'dot';
  return /\.(graphml|xml)$/i.test(fileName) || /^<\w+[\s>]/.test(head) ? 'graphml' : 'edge-list';
}
