import type { ReadContext, ReadResult } from '../imported-graph';
import { buildEntities } from '../parsed-graph/build-entities';
import { nameFieldsOf } from '../parsed-graph/name-field';
import type { ParsedEdge, ParsedNode } from '../parsed-graph/parsed-graph';
import {
  omitUndefined,
  type Fields,
  fieldsOf,
  idOf,
  isFields,
  numberOf,
  pointOf,
  textOf,
  without,
} from '../text/fields';
import { objectsIn } from '../text/json';
import { cytoscapeLine, cytoscapeShape } from './cytoscape-looks';

/** A bare list of elements comes here as `{ elements }`. */
export function isCytoscape(json: Fields): boolean {
  const { elements, nodes, edges } = json;
  // Its edges, unlike those of other formats, keep their ends in `data` too.
  if ('links' in json || (Array.isArray(edges) && 'source' in fieldsOf(edges[0]))) return false;
  const wraps = (list: unknown) =>
    Array.isArray(list) &&
    isFields(fieldsOf(list[0])['data']) &&
    !('id' in fieldsOf(list[0])) &&
    !('source' in fieldsOf(list[0]));
  return isFields(elements)
    ? 'nodes' in elements || 'edges' in elements
    : [elements, nodes, edges].some(wraps);
}

/** Reads Cytoscape.js elements in any of their three shapes, and Cytoscape Desktop's export. */
export function readCytoscape(json: Fields, context: ReadContext): ReadResult {
  const lists = isFields(json['elements']) ? json['elements'] : json;
  const mixed = Array.isArray(json['elements']) ? objectsIn(json, 'elements') : [];
  const dataOf = (element: Fields) => fieldsOf(element['data']);
  const isEdge = (element: Fields) =>
    element['group'] === 'edges' ||
    (element['group'] !== 'nodes' && 'source' in dataOf(element) && 'target' in dataOf(element));
  const nodeElements = [...objectsIn(lists, 'nodes'), ...mixed.filter((element) => !isEdge(element))];
  const nameFields = nameFieldsOf(nodeElements.map(dataOf), context);
  const styleOf = (element: Fields) => fieldsOf(element['style'] ?? element['css']);
  const metaOf = (element: Fields, ...taken: string[]) =>
    omitUndefined({
      ...without(element, 'data', 'group', 'position', 'selected', 'css'),
      ...without(dataOf(element), 'id', 'selected', ...taken),
      classes: element['classes'] || dataOf(element)['classes'],
      style: element['style'] ?? element['css'] ?? dataOf(element)['style'],
    });
  // Cytoscape.js makes a string of every id.
  const id = (value: unknown, owner: string, field?: string) => String(idOf(value, owner, field));

  const nodes = nodeElements.map((element, i): ParsedNode => {
    const [data, style] = [dataOf(element), styleOf(element)];
    return {
      // An id is optional for a node that nothing refers to.
      id: textOf(data['id']) ?? `node ${i + 1}`,
      name: textOf(data[nameFields[i] ?? 'id']) || textOf(data['id']),
      center: pointOf(element['position']),
      parent: textOf(data['parent']) || undefined,
      fill: textOf(style['background-color'] ?? data['color']),
      stroke: textOf(style['border-color']),
      style: cytoscapeShape(style),
      meta: metaOf(element, 'parent'),
    };
  });
  const edges = [...objectsIn(lists, 'edges'), ...mixed.filter(isEdge)].map((element, i): ParsedEdge => {
    const [data, style] = [dataOf(element), styleOf(element)];
    return {
      id: textOf(data['id']),
      source: id(data['source'], `edge ${i + 1}`, 'source'),
      target: id(data['target'], `edge ${i + 1}`, 'target'),
      label: textOf(data['label']) || undefined,
      stroke: textOf(style['line-color'] ?? data['color']),
      width: numberOf(style['width']),
      dashed: /dashed|dotted/.test(textOf(style['line-style']) ?? '') || undefined,
      sourceLabel: textOf(style['source-label']) || undefined,
      targetLabel: textOf(style['target-label']) || undefined,
      ...cytoscapeLine(style, json['directed'] !== false),
      meta: metaOf(element, 'source', 'target', 'label'),
    };
  });
  return buildEntities({ nodes, edges, meta: without(json, 'elements', 'nodes', 'edges') }, context);
}
