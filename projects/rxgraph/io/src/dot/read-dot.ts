import type { Side } from 'rxgraph';
import type { ReadContext, ReadResult } from '../imported-graph';
import { checkLimit } from '../limits';
import { buildEntities } from '../parsed-graph/build-entities';
import type { ParsedEdge, ParsedNode } from '../parsed-graph/parsed-graph';
import { sizeToFit } from '../parsed-graph/placement';
import { omitUndefined, type Fields, numberOf } from '../text/fields';
import { cssColourOf, labelText } from './dot-values';
import {
  type Attributes,
  enclosingCluster,
  type DotEdge,
  type DotEnd,
  DotModel,
  type DotNode,
  type DotScope,
  isCluster,
} from './evaluate-dot';

export const POINTS_PER_INCH = 72;
const DIRECTIONS = new Map<unknown, ReadResult['direction']>([
  ['LR', 'right'],
  ['RL', 'left'],
  ['BT', 'up'],
]);
const COMPASS = new Map<unknown, Side | undefined>([
  ...Object.entries({
    n: 'top',
    ne: 'top',
    nw: 'top',
    s: 'bottom',
    se: 'bottom',
    sw: 'bottom',
    e: 'right',
    w: 'left',
  } as const),
  ['c', undefined],
  ['_', undefined],
]);
const ARROWS = new Map<unknown, ParsedEdge['arrow']>([
  ['forward', 'target'],
  ['back', 'source'],
  ['both', 'both'],
  ['none', 'none'],
]);
/** For each direction, the side that edges come in at and the side that they leave from. */
const PORT_SIDES = {
  right: ['left', 'right'],
  left: ['right', 'left'],
  down: ['top', 'bottom'],
  up: ['bottom', 'top'],
} as const;

const valuesOf = (attributes: Attributes) => (name: string) => attributes.get(name)?.text;
const numbersIn = (text: string | undefined) => text?.replace('!', '').split(',').map(numberOf) ?? [];

function metaOf(attributes: Attributes, ...excluded: string[]): Fields | undefined {
  if (!attributes.size) return undefined;
  return Object.fromEntries(
    [...attributes].filter(([name]) => !excluded.includes(name)).map(([name, { text }]) => [name, text]),
  );
}

/** Reads Graphviz DOT. Clusters become groups, and the ports of records become anchors. */
export async function readDot(text: string, context: ReadContext): Promise<ReadResult> {
  checkLimit('markup', text.length);
  const model = await DotModel.parse(text, context.warn);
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
  const nodes = new Map(
    Array.from(model.nodes.values(), (node) => [
      node,
      { ...nodeOf(node, model, context), parent: parentOf(node.cluster) },
    ]),
  );

  const endOf = ({ node, port: own }: DotEnd, role: 'tail' | 'head', attributes: Attributes) => {
    const cluster = attributes.has(`l${role}`)
      ? clusterNamed.get(attributes.get(`l${role}`)?.text)
      : undefined;
    const parts = (own ?? attributes.get(`${role}port`)?.text)?.split(':') ?? [];
    const side = COMPASS.has(parts.at(-1)) ? COMPASS.get(parts.pop()) : undefined;
    const port = parts.join(':') || undefined;
    const parsed = nodes.get(node) as ParsedNode;
    if (port && !parsed.anchors?.some(({ id }) => id === port)) {
      const index = node.attributes.get('label')?.text.indexOf(port) ?? 0;
      (parsed.anchors ??= []).push({
        id: port,
        type: role === 'tail' ? 'OUT' : 'IN',
        side: side ?? PORT_SIDES[direction][role === 'tail' ? 1 : 0],
        index,
      });
    }
    // An anchor is on one side, so a port that is used both ways is left out where it would face backwards.
    const fits = parsed.anchors?.find(({ id }) => id === port)?.type === (role === 'tail' ? 'OUT' : 'IN');
    const unused = omitUndefined({
      [`${role}port`]: fits && !cluster ? undefined : port,
      [`l${role}`]: cluster ? undefined : attributes.get(`l${role}`)?.text,
    });
    return { id: cluster ?? node.id, anchor: fits ? port : undefined, side, unused };
  };
  const edges = model.edges.map((edge): ParsedEdge => {
    const [source, target] = [
      endOf(edge.source, 'tail', edge.attributes),
      endOf(edge.target, 'head', edge.attributes),
    ];
    const ends = {
      source: source.id,
      target: target.id,
      ...(source.anchor && { sourceAnchorId: source.anchor }),
      ...(target.anchor && { targetAnchorId: target.anchor }),
    };
    const appearance = edgeAppearance(edge, model);
    return {
      ...ends,
      ...(source.side && { sourceSide: source.side }),
      ...(target.side && { targetSide: target.side }),
      ...appearance,
      meta: { ...source.unused, ...target.unused, ...appearance.meta },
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
  };
}

function nodeOf(
  { id, attributes }: DotNode,
  { root }: DotModel,
  { nameField = 'label' }: ReadContext,
): ParsedNode {
  const value = valuesOf(attributes);
  const label = attributes.get(nameField);
  const isRecord = /^m?record$/i.test(value('shape') ?? '');
  const name = label ? labelText(label, { N: id, G: root.id ?? '' }, isRecord) : id;
  const [x, y] = numbersIn(value('pos'));
  const size = (side: 'width' | 'height') => {
    const given = numberOf(value(side));
    // Unless `fixedsize` is set, a size in DOT is a minimum.
    return (
      given &&
      Math.max(
        Math.round(given * POINTS_PER_INCH * 100) / 100,
        /^(true|shape)$/.test(value('fixedsize') ?? '') ? 0 : sizeToFit(name)[side],
      )
    );
  };
  return {
    id,
    name,
    center: x === undefined || y === undefined ? undefined : { x, y: 0 - y },
    width: size('width'),
    height: size('height'),
    ...coloursOf(attributes),
    text: cssColourOf(value('fontcolor')),
    meta: metaOf(attributes, 'pos', 'width', 'height', 'fixedsize', label?.isHtml || isRecord ? '' : 'label'),
  };
}

function coloursOf(attributes: Attributes): Pick<ParsedNode, 'fill' | 'stroke'> {
  const value = valuesOf(attributes);
  const filled = value('style')?.includes('filled')
    ? (value('fillcolor') ?? value('color') ?? 'lightgrey')
    : undefined;
  return {
    fill: cssColourOf(filled ?? value('bgcolor')),
    stroke: cssColourOf(value('pencolor') ?? value('color')),
  };
}

function clusterOf({ id = '', attributes }: DotScope): Omit<ParsedNode, 'id'> {
  const label = attributes.get('label');
  const [left, bottom, right, top] = numbersIn(attributes.get('bb')?.text);
  const hasBounds = left !== undefined && bottom !== undefined && right !== undefined && top !== undefined;
  return {
    isGroup: true,
    name: (label && labelText(label, { G: id })) || undefined,
    ...(hasBounds && { corner: { x: left, y: 0 - top }, width: right - left, height: top - bottom }),
    ...coloursOf(attributes),
    meta: metaOf(attributes, 'label', 'bb'),
  };
}

function edgeAppearance(
  { source, target, attributes }: DotEdge,
  { directed }: DotModel,
): Partial<ParsedEdge> {
  if (!attributes.size) return directed ? {} : { arrow: 'none' };
  const value = valuesOf(attributes);
  const label = attributes.get('label') ?? attributes.get('xlabel');
  const [T, H] = [source.node.id, target.node.id];
  const arrow = ARROWS.get(value('dir')) ?? (directed ? 'target' : 'none');
  return {
    id: value('id'),
    label: (label && labelText(label, { T, H, E: `${T}${directed ? '->' : '--'}${H}` })) || undefined,
    dashed: /dashed|dotted/.test(value('style') ?? '') || undefined,
    stroke: cssColourOf(value('color')),
    width: Math.abs(numberOf(value('penwidth')) ?? 0) || undefined,
    arrow: arrow === 'target' && value('arrowhead') === 'none' ? 'none' : arrow,
    meta: metaOf(attributes, 'id', 'label', 'lhead', 'ltail'),
  };
}
