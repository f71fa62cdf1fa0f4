import { type Anchor, GraphError, type Id, type Side } from 'rxgraph';
import type { ReadContext, ReadResult } from '../imported-graph';
import { checkLimit } from '../limits';
import { buildEntities } from '../parsed-graph/build-entities';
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
import { reactFlowNames } from './react-flow-names';

const KINDS = new Map([
  ['straight', 'straight'],
  ['step', 'step'],
  ['smoothstep', 'step'],
]);

export function isReactFlow(json: Fields): boolean {
  const { nodes, edges, viewport, links } = withLists(json);
  if (!Array.isArray(nodes) || (links && !edges)) return false;
  const [node, edge] = [nodes, edges].map((list) => fieldsOf(Array.isArray(list) && list[0]));
  return nodes.length
    ? 'id' in node && 'position' in node && !('source' in fieldsOf(edge['data']) && !('source' in edge))
    : isFields(viewport);
}

/** Up to version 9, nodes and edges were in one list. */
function withLists(json: Fields): Fields {
  const { elements, ...rest } = json;
  if (!Array.isArray(elements) || 'nodes' in json) return json;
  const isEdge = (element: unknown) => 'source' in fieldsOf(element);
  return { ...rest, nodes: elements.filter((element) => !isEdge(element)), edges: elements.filter(isEdge) };
}

/** Reads what React Flow's and Svelte Flow's `toObject()` gives. */
export function readReactFlow(saved: Fields, context: ReadContext): ReadResult {
  const json = withLists(saved);
  const sources = objectsIn(json, 'nodes');
  const names = reactFlowNames(sources, context.nameField);
  const nodes = sources.map(nodeOf);
  const byId = new Map(nodes.map((node, i) => [node.id, { node, source: sources[i], own: node.corner }]));

  // A child's position is relative to its parent, wherever that is in the list.
  for (const node of nodes) {
    const seen = new Set([node.id]);
    for (
      let parent = byId.get(node.parent as Id);
      parent && node.corner;
      parent = byId.get(parent.node.parent as Id)
    ) {
      if (seen.size === seen.add(parent.node.id).size)
        throw new GraphError(
          'group-cycle',
          `node ${JSON.stringify(parent.node.id)} is its own ancestor. Clear one parentId.`,
        );
      checkLimit('groups', seen.size - 1);
      node.corner = { x: node.corner.x + (parent.own?.x ?? 0), y: node.corner.y + (parent.own?.y ?? 0) };
    }
  }

  const anchorTypes = new Map<ParsedNode, Map<string, string>>();
  /** Handles are defined in the app's components, not in the file, so they are inferred from the edges. */
  const anchorFor = (end: 'source' | 'target', edge: Fields): Id | undefined => {
    const { node, source } = byId.get(edge[end] as Id) ?? {};
    const [handle, type] = [textOf(edge[`${end}Handle`]), end === 'source' ? 'OUT' : 'IN'];
    if (!node || !handle) return undefined;
    const types = anchorTypes.get(node) ?? new Map<string, string>();
    anchorTypes.set(node, types);
    // React Flow keeps the ids of sources and of targets apart.
    const id = (types.get(handle) ?? type) !== type ? `${handle} (${end})` : handle;
    const side = sideOf(source?.[`${end}Position`]) ?? sideOf(handle);
    // Anchors are ordered by the position of the other end, to reduce crossings.
    const index = byId.get(edge[end === 'source' ? 'target' : 'source'] as Id)?.node.corner?.[
      side === 'top' || side === 'bottom' ? 'x' : 'y'
    ];
    if (!types.has(id)) (node.anchors ??= []).push(omitUndefined<Anchor>({ id, type, side, index }));
    types.set(id, type);
    return id;
  };

  const edges = objectsIn(json, 'edges').map((edge, i): ParsedEdge => {
    const [source, target] = [
      idOf(edge['source'], `edges[${i}]`, 'source'),
      idOf(edge['target'], `edges[${i}]`, 'target'),
    ];
    const [style, data] = [fieldsOf(edge['style']), fieldsOf(edge['data'])];
    return {
      id: textOf(edge['id']),
      source,
      target,
      sourceAnchorId: anchorFor('source', edge),
      targetAnchorId: anchorFor('target', edge),
      sourceSide: sideOf(byId.get(source)?.source['sourcePosition']),
      targetSide: sideOf(byId.get(target)?.source['targetPosition']),
      label: textOf(edge['label'] ?? data['label'] ?? data['edgeLabel']) || undefined,
      kind: KINDS.get(edge['type'] as string),
      dashed: !!(edge['animated'] || style['strokeDasharray']) || undefined,
      stroke: textOf(style['stroke']),
      width: numberOf(style['strokeWidth']),
      arrow: edge['markerStart'] ? (edge['markerEnd'] ? 'both' : 'source') : undefined,
      style: {
        sourceMarker: markerOf(edge['markerStart']),
        targetMarker: markerOf(edge['markerEnd']),
        animated: edge['animated'] === true || undefined,
      },
      meta: without(edge, 'id', 'source', 'target', 'sourceHandle', 'targetHandle', 'label', 'selected'),
    };
  });
  return buildEntities({ nodes, edges, meta: without(json, 'nodes', 'edges') }, context);

  function nodeOf(node: Fields, i: number): ParsedNode {
    const [data, style, measured] = [
      fieldsOf(node['data']),
      fieldsOf(node['style']),
      fieldsOf(node['measured']),
    ];
    const size = (side: string) => numberOf(node[side]) ?? numberOf(measured[side]) ?? numberOf(style[side]);
    const [position, parent] = [pointOf(node['position']), node['parentId'] ?? node['parentNode']];
    // The origin is the point of the node, in shares of its size, that the position is of.
    const [originX, originY] = Array.isArray(node['origin']) ? node['origin'].map(numberOf) : [];
    return {
      id: idOf(node['id'], `nodes[${i}]`),
      name: names[i],
      is: textOf(node['type']),
      isGroup: node['type'] === 'group',
      corner: position && {
        x: position.x - (originX ?? 0) * (size('width') ?? 0),
        y: position.y - (originY ?? 0) * (size('height') ?? 0),
      },
      width: size('width'),
      height: size('height'),
      parent: typeof parent === 'number' ? parent : textOf(parent) || undefined,
      hidden: node['hidden'] === true || undefined,
      fill: textOf(style['backgroundColor'] ?? style['background']),
      stroke: textOf(style['borderColor'] ?? data['color']),
      text: textOf(style['color']),
      meta: without(
        node,
        'id',
        'position',
        'positionAbsolute',
        'width',
        'height',
        'measured',
        'parentId',
        'parentNode',
        'hidden',
        'selected',
        'dragging',
      ),
    };
  }
}

/** Of React Flow's two markers, `arrowclosed` is the graph's plain arrowhead. */
function markerOf(marker: unknown): 'open-arrow' | undefined {
  return (fieldsOf(marker)['type'] ?? marker) === 'arrow' ? 'open-arrow' : undefined;
}

function sideOf(value: unknown): Side | undefined {
  return (['top', 'right', 'bottom', 'left'] as const).find((side) => side === value);
}
