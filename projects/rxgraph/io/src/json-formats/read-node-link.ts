import type { Id, Point } from 'rxgraph';
import type { ReadContext, ReadResult } from '../imported-graph';
import { buildEntities } from '../parsed-graph/build-entities';
import { nameFieldsOf } from '../parsed-graph/name-field';
import { turnNorthUp } from '../parsed-graph/north-up';
import type { ParsedEdge, ParsedNode } from '../parsed-graph/parsed-graph';
import { type Fields, fieldsOf, idOf, isFields, numberOf, pointOf, textOf, without } from '../text/fields';
import { objectsIn } from '../text/json';

export function isNodeLink({ nodes, links, edges, adjacency }: Fields): boolean {
  if (Array.isArray(nodes) && Array.isArray(adjacency)) return true;
  const list = links ?? edges;
  return (
    Array.isArray(list) &&
    (list.length ? ['source', 'from'].some((end) => end in fieldsOf(list[0])) : Array.isArray(nodes))
  );
}

/** Reads the `{ nodes, links }` of d3 and networkx. A link may name its ends by id, by name or by index. */
export function readNodeLink(json: Fields, context: ReadContext): ReadResult {
  const listed: unknown[] = Array.isArray(json['nodes']) ? json['nodes'] : objectsIn(json, 'nodes');
  const records = listed.map((node): Fields => (isFields(node) ? flattened(node) : { id: node }));
  const links = Array.isArray(json['adjacency'])
    ? adjacencyLinks(json, records)
    : objectsIn(json, 'links' in json ? 'links' : 'edges').map(flattened);
  const nameFields = nameFieldsOf(records, context);
  const nodes = records.map((record, i): ParsedNode => ({
    id: keyOf(record['id'] ?? record['key']) ?? i,
    name: nameFields[i] === undefined ? undefined : textOf(record[nameFields[i]]) || undefined,
    center: positionOf(record),
    ...(hasSize(record) && { width: numberOf(record['width']), height: numberOf(record['height']) }),
    fill: textOf(record['color']),
    meta: without(
      record,
      'id',
      ...(pointOf(record) ? ['x', 'y'] : []),
      ...(hasSize(record) ? ['width', 'height'] : []),
    ),
  }));
  // d3 lays a small graph out within the range of degrees, so the numbers alone count only in a file from networkx.
  turnNorthUp(
    nodes.filter((_, i) => !Array.isArray(records[i]['pos']) || pointOf(records[i])),
    fieldsOf(json['graph']),
    'multigraph' in json,
    context,
  );

  const ends = links.map((link, i) =>
    [link['source'] ?? link['from'], link['target'] ?? link['to']].map((end, k) =>
      idOf(keyOf(end), `link ${i + 1}`, k ? 'target' : 'source'),
    ),
  );
  const resolve = resolverFor(nodes, ends.flat(), context);
  if (!('nodes' in json)) for (const id of new Set(ends.flat())) nodes.push({ id });
  const edges = links.map((link, i): ParsedEdge => ({
    id: keyOf(link['id']),
    source: resolve(ends[i][0]),
    target: resolve(ends[i][1]),
    label: textOf(link['label']) || undefined,
    stroke: textOf(link['color']),
    arrow: json['directed'] === false ? 'none' : undefined,
    meta: without(
      link,
      'id',
      'label',
      'source' in link ? 'source' : 'from',
      'target' in link ? 'target' : 'to',
    ),
  }));
  return buildEntities(
    { nodes, edges, meta: without(json, 'nodes', 'links' in json ? 'links' : 'edges', 'adjacency') },
    context,
  );
}

/** A width or a height alone is more likely the app's data than a size to draw at. */
const hasSize = ({ width, height }: Fields) => !!numberOf(width) && !!numberOf(height);

/** graphology keeps the attributes in `attributes`, and others in `data`. */
function flattened(record: Fields): Fields {
  const field = ['attributes', 'data'].find((name) => isFields(record[name]));
  const inner = fieldsOf(field && record[field]);
  return field && Object.keys(inner).every((name) => !(name in record))
    ? { ...inner, ...without(record, field) }
    : record;
}

/** networkx's other form has a list of neighbours for each node, and so an undirected edge twice. */
function adjacencyLinks(json: Fields, nodes: readonly Fields[]): Fields[] {
  const indexes = new Map(nodes.map(({ id }, i) => [keyOf(id), i]));
  return nodes.flatMap((node, i) =>
    objectsIn({ adjacency: (json['adjacency'] as unknown[])[i] }, 'adjacency')
      .filter(({ id }) => json['directed'] !== false || (indexes.get(keyOf(id)) ?? i) >= i)
      .map(({ id, ...rest }) => ({ ...rest, source: node['id'], target: id })),
  );
}

/** networkx writes a tuple as a list, and d3's simulation puts the node itself where its id was. */
function keyOf(value: unknown): Id | undefined {
  if (Array.isArray(value)) return `(${value.join(', ')})`;
  if (isFields(value)) return keyOf(value['id'] ?? value['index'] ?? value['name']);
  return typeof value === 'number' ? value : textOf(value);
}

/** networkx's `pos` has y going up, as a plot or a map does. */
function positionOf(record: Fields): Point | undefined {
  const pos: unknown[] = Array.isArray(record['pos']) ? record['pos'] : [];
  const point = pointOf({ x: pos[0], y: pos[1] });
  return (
    pointOf(record) ??
    pointOf(record['position']) ??
    pointOf({ x: record['fx'], y: record['fy'] }) ??
    (point && { x: point.x, y: -point.y })
  );
}

/** Resolves link ends by id, index or name, whichever matches most of them. */
function resolverFor(
  nodes: readonly ParsedNode[],
  ends: readonly Id[],
  { warn }: ReadContext,
): (end: Id) => Id {
  const strategies: [string, Map<unknown, Id>][] = [
    [
      'id',
      new Map([
        ...nodes.map(
          ({ id }) => [typeof id === 'number' ? String(id) : String(+id) === id ? +id : id, id] as const,
        ),
        ...nodes.map(({ id }) => [id, id] as const),
      ]),
    ],
    ['index', new Map(nodes.map(({ id }, i) => [i, id]))],
    ['name', new Map(nodes.map(({ id, name }) => [name, id]))],
  ];
  const found = strategies.map(([, ids]) => ends.filter((end) => ids.has(end)).length);
  const [by, ids] = strategies[found.indexOf(Math.max(...found))];
  if (by !== 'id') warn(`The ends of the links are not ids, so they were matched to the nodes by ${by}.`);
  return (end) => ids.get(end) ?? end;
}
