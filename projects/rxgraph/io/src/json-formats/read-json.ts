import { GraphError } from 'rxgraph';
import type { GraphFormat, ReadContext, ReadResult } from '../imported-graph';
import { isJsonCanvas, readJsonCanvas } from '../json-canvas/read-json-canvas';
import { isN8n } from '../n8n/is-n8n';
import { pickPage } from '../pages';
import { type Fields, fieldsOf, isFields, textOf, unlessEmpty, without } from '../text/fields';
import { parseJson } from '../text/json';
import { checkJsonLimits } from '../text/json-limits';
import { looksLikeYaml, parseYaml } from '../text/yaml';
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
/** How many values at one depth are tried as the graph. */
const MAX_CANDIDATES = 1000;

/** Finds the graph in a JSON or YAML file, at its top or under a few keys, and reads it in whichever format it has. */
export async function readJson(
  text: string,
  context: ReadContext,
): Promise<ReadResult & { format: GraphFormat }> {
  const isYaml =
    looksLikeYaml(text) || (/\.ya?ml$/i.test(context.fileName ?? '') && !/^\s*[[{]\s*["{]/.test(text));
  const json = await (isYaml ? parseYaml(text) : parseJson(text, context.warn));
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
      // n8n's reader picks among the workflows of one export itself.
      const picksOwnPage = found.length === 1 && found[0].reader[0] === 'n8n';
      const titles = found.map(({ path, value }) => titleOf(value, path));
      const page = picksOwnPage ? { index: 0, fields: {} } : pickPage(titles, 'graph', context);
      const { value, reader } = found[page.index];
      const result = await reader[2](value, picksOwnPage ? context : { ...context, page: undefined });
      if (reader[0] !== 'rxgraph' && reader[0] !== 'n8n')
        warnOfUnreadConnections(result, value, context.warn);
      const meta =
        depth && isFields(top)
          ? unlessEmpty({ ...without(top, ...found.map(({ path }) => path[0])), ...result.meta })
          : result.meta;
      return { ...result, ...(meta && { meta }), ...page.fields, format: reader[0] };
    }
    level = level
      .flatMap(([path, value]) =>
        childrenOf(value).map(([key, child]): [string[], unknown] => [[...path, key], child]),
      )
      .slice(0, MAX_CANDIDATES);
  }
  if (context.format && readers.length && isFields(top)) {
    pickPage([undefined], 'graph', context);
    return { ...(await readers[0][2](top, context)), format: context.format };
  }
  throw new GraphError(
    'unknown-format',
    `it is ${isYaml ? 'YAML' : 'JSON'}, but no graph was found in it. It needs lists of nodes and edges, or of blocks and connections.`,
  );
}

/** What a graph calls itself, or else the keys that it is under. */
function titleOf(json: Fields, path: readonly string[]): string | undefined {
  const names = [json, fieldsOf(json['graph']), fieldsOf(json['data'])].flatMap(({ name, title, label }) => [
    name,
    title,
    label,
  ]);
  return names.map(textOf).find(Boolean) ?? (/^\d*$/.test(path.at(-1) ?? '') ? undefined : path.join('.'));
}

/** Some apps keep the graph as JSON inside a string. */
function childrenOf(value: unknown): [string, unknown][] {
  if (typeof value !== 'object' || !value) return [];
  return Object.entries<unknown>(Array.isArray(value) ? value.slice(0, MAX_CANDIDATES) : { ...value })
    .slice(0, MAX_CANDIDATES)
    .map(([key, child]) => {
      if (typeof child !== 'string' || !child.startsWith('{')) return [key, child];
      checkJsonLimits(child, true);
      try {
        return [key, JSON.parse(child)];
      } catch {
        return [key, child];
      }
    });
}
