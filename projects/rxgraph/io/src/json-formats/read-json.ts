import { GraphError } from 'rxgraph';
import type { GraphFormat, ReadContext, ReadResult } from '../imported-graph';
import { isJsonCanvas, readJsonCanvas } from '../json-canvas/read-json-canvas';
import { isN8n } from '../n8n/is-n8n';
import { type Fields, isFields, unlessEmpty, without } from '../text/fields';
import { parseJson } from '../text/json';
import { isCytoscape, readCytoscape } from './read-cytoscape';
import { isGravity, readGravity } from './read-gravity';
import { isNodeLink, readNodeLink } from './read-node-link';
import { isReactFlow, readReactFlow } from './read-react-flow';
import { isRxgraphJson, readRxgraphJson } from './read-rxgraph-json';
import { warnOfUnreadConnections } from './unread-connections';

type Reader = readonly [
  GraphFormat,
  matches: (json: Fields, fileName: string) => boolean,
  read: (json: Fields, context: ReadContext) => ReadResult | Promise<ReadResult>,
];

/** The more particular shapes come first. */
const READERS: readonly Reader[] = [
  ['rxgraph', isRxgraphJson, readRxgraphJson],
  ['n8n', isN8n, async (json, context) => (await import('../n8n/read-n8n')).readN8n(json, context)],
  ['gravity', isGravity, readGravity],
  ['react-flow', isReactFlow, readReactFlow],
  ['cytoscape', isCytoscape, readCytoscape],
  ['json-canvas', isJsonCanvas, readJsonCanvas],
  ['node-link', isNodeLink, readNodeLink],
];
const MAX_WRAPPERS = 4;

/** Finds the graph in a JSON file, at its top or under a few keys, and reads it in whichever format it has. */
export async function readJson(
  text: string,
  context: ReadContext,
): Promise<ReadResult & { format: GraphFormat }> {
  const json = await parseJson(text, context.warn);
  const top = Array.isArray(json)
    ? ([{ workflows: json }, { elements: json }, { links: json }].find(
        (named) => json.length && READERS.some(([, matches]) => matches(named, '')),
      ) ?? json)
    : json;
  const readers = READERS.filter(([format]) => format === (context.format ?? format));

  let level: [path: string[], value: unknown][] = [[[], top]];
  for (let depth = 0; depth <= MAX_WRAPPERS && level.length; depth++) {
    const found = level.flatMap(([path, value]) => {
      const reader =
        isFields(value) &&
        readers.find(([, matches]) => matches(value, depth ? '' : (context.fileName ?? '')));
      return reader ? { path, value, reader } : [];
    });
    if (found.length) {
      const [{ path, value, reader }] = found;
      if (found.length > 1)
        context.warn(
          `The file holds ${found.length} graphs. Only the first, under "${path.join('.')}", was read.`,
        );
      const result = await reader[2](value, context);
      if (reader[0] !== 'rxgraph' && reader[0] !== 'n8n')
        warnOfUnreadConnections(result, value, context.warn);
      const meta =
        depth && isFields(top) ? unlessEmpty({ ...without(top, path[0]), ...result.meta }) : result.meta;
      return { ...result, ...(meta && { meta }), format: reader[0] };
    }
    level = level
      .flatMap(([path, value]) =>
        childrenOf(value).map(([key, child]): [string[], unknown] => [[...path, key], child]),
      )
      .slice(0, 1000);
  }
  if (context.format && readers.length && isFields(top))
    return { ...(await readers[0][2](top, context)), format: context.format };
  throw new GraphError(
    'unknown-format',
    'it is JSON, but no graph was found in it. It needs lists of nodes and edges, or of blocks and connections.',
  );
}

/** Some apps keep the graph as JSON inside a string. */
function childrenOf(value: unknown): [string, unknown][] {
  if (typeof value !== 'object' || !value) return [];
  return Object.entries<unknown>({ ...value })
    .slice(0, 200)
    .map(([key, child]) => {
      try {
        return [key, typeof child === 'string' && child.startsWith('{') ? JSON.parse(child) : child];
      } catch {
        return [key, child];
      }
    });
}
