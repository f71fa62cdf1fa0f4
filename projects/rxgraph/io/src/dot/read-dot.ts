import type { ReadContext, ReadResult } from '../imported-graph';
import { checkLimit } from '../limits';
import { pickPage } from '../pages';
import { buildEntities } from '../parsed-graph/build-entities';
import type { ParsedEdge, ParsedNode } from '../parsed-graph/parsed-graph';
import { omitUndefined, type Fields } from '../text/fields';
import { labelText, numbersIn, valuesOf } from './dot-values';
import { edgeLook } from './edge-look';
import {
  type Attributes,
  enclosingCluster,
  type DotEnd,
  type DotNode,
  type DotScope,
  isCluster,
} from './dot-model';
import { LabelReader } from './labels/label-reader';
import { isRecord, nodeLook } from './node-look';
import { NodePorts } from './node-ports';
import { paintOf } from './paint';
import { listGraphs } from './syntax/list-graphs';
import { parseDot } from './syntax/parse-dot';

const DIRECTIONS = new Map<unknown, ReadResult['direction']>([
  ['LR', 'right'],
  ['RL', 'left'],
  ['BT', 'up'],
]);

function metaOf(attributes: Attributes, ...excluded: string[]): Fields | undefined {
  if (!attributes.size) return undefined;
  return Object.fromEntries(
    [...attributes].filter(([name]) => !excluded.includes(name)).map(([name, { text }]) => [name, text]),
  );
}

/** Reads Graphviz DOT. Clusters become groups, and the ports of records become anchors. */
export function readDot(text: string, context: ReadContext): ReadResult {
  checkLimit('markup', text.length);
  const graphs = listGraphs(text);
  const page = pickPage(
    graphs.map(({ id }) => id),
    'graph',
    context,
  );
  const model = parseDot(text, graphs[page.index]);
  model.assignClusters(context.warn);
  const direction = DIRECTIONS.get(model.root.attributes.get('rankdir')?.text.toUpperCase()) ?? 'down';
  const clusterIds = new Map<DotScope, string>();
  const clusterNamed = new Map<string | undefined, string>();
  for (const [i, scope] of model.subgraphs.filter(isCluster).entries()) {
    // In DOT a cluster may share its name with a node or with a cluster elsewhere, or have none.
    const isFree = scope.id !== undefined && !model.nodes.has(scope.id) && !clusterNamed.has(scope.id);
    const id = isFree ? scope.id : `${scope.id ?? 'cluster'} (${i + 1})`;
    clusterIds.set(scope, id);
    if (!clusterNamed.has(scope.id)) clusterNamed.set(scope.id, id);
  }
  const parentOf = (scope: DotScope | undefined) => scope && clusterIds.get(scope);
  const labels = new LabelReader(direction === 'left' || direction === 'right');
  const nodes = new Map<DotNode, ParsedNode>();
  const ports = new Map<DotNode, NodePorts>();
  for (const node of model.nodes.values()) {
    const { id, attributes, cluster } = node;
    const label = attributes.get(context.nameField ?? 'label');
    const { name, width, fittedSize, fill, stroke, text, style, fields } = nodeLook(
      node,
      label,
      model.root,
      labels,
    );
    const [x, y] = numbersIn(attributes.get('pos')?.text);
    const keepsLabel = label?.isHtml || isRecord(valuesOf(attributes));
    const parsed: ParsedNode = {
      id,
      name,
      width,
      fittedSize,
      fill,
      stroke,
      text,
      style,
      center: x === undefined || y === undefined ? undefined : { x, y: 0 - y },
      parent: parentOf(cluster),
      meta: metaOf(attributes, 'pos', 'width', 'height', 'fixedsize', keepsLabel ? '' : 'label'),
    };
    nodes.set(node, parsed);
    if (fields?.size) ports.set(node, new NodePorts(parsed, direction, fields));
  }
  labels.warn(context.warn);

  const endOf = ({ node, port: own }: DotEnd, role: 'tail' | 'head', attributes: Attributes) => {
    if (own === undefined && !attributes.size) return { id: node.id };
    const clusterName = attributes.get(`l${role}`)?.text;
    const cluster = clusterName === undefined ? undefined : clusterNamed.get(clusterName);
    const written = own ?? attributes.get(`${role}port`)?.text;
    if (written && !ports.has(node)) ports.set(node, new NodePorts(nodes.get(node) as ParsedNode, direction));
    const { port, anchor, side } = (written && ports.get(node)?.endAt(written, role)) || {};
    const unused =
      (port ?? clusterName) === undefined
        ? undefined
        : omitUndefined({
            [`${role}port`]: anchor && !cluster ? undefined : port,
            [`l${role}`]: cluster ? undefined : clusterName,
          });
    return { id: cluster ?? node.id, anchor, side, unused };
  };
  const edges = model.edges.map((edge): ParsedEdge => {
    const [source, target] = [
      endOf(edge.source, 'tail', edge.attributes),
      endOf(edge.target, 'head', edge.attributes),
    ];
    return {
      source: source.id,
      target: target.id,
      ...(source.anchor && { sourceAnchorId: source.anchor }),
      ...(target.anchor && { targetAnchorId: target.anchor }),
      ...(source.side && { sourceSide: source.side }),
      ...(target.side && { targetSide: target.side }),
      ...edgeLook(edge, model),
      meta: {
        ...source.unused,
        ...target.unused,
        ...metaOf(edge.attributes, 'id', 'label', 'lhead', 'ltail'),
      },
    };
  });

  const clusters = Array.from(clusterIds, ([scope, id]) => ({
    ...clusterOf(scope),
    id,
    parent: parentOf(enclosingCluster(scope.parent)),
  }));
  return {
    ...buildEntities(
      { nodes: [...nodes.values(), ...clusters], edges, meta: metaOf(model.root.attributes) },
      context,
    ),
    direction,
    ...page.fields,
  };
}

function clusterOf({ id = '', attributes }: DotScope): Omit<ParsedNode, 'id'> {
  const label = attributes.get('label');
  const [left, bottom, right, top] = numbersIn(attributes.get('bb')?.text);
  const hasBounds = left !== undefined && bottom !== undefined && right !== undefined && top !== undefined;
  const value = valuesOf(attributes);
  const { fill, stroke, borderWidth, opacity } = paintOf(value);
  return {
    isGroup: true,
    name: (label && labelText(label, { G: id })) || undefined,
    ...(hasBounds && { corner: { x: left, y: 0 - top }, width: right - left, height: top - bottom }),
    fill,
    stroke,
    style: { borderWidth: value('peripheries') === '0' ? 0 : borderWidth, opacity },
    meta: metaOf(attributes, 'label', 'bb'),
  };
}
