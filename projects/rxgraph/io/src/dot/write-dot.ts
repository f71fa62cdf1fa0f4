import type { Block, Group, Rect, StoredConnection } from 'rxgraph';
import { hexColour } from 'rxgraph/toolkit';
import { type Entity, type ExportContext, simpleMeta, type Writer } from '../writing/export-context';
import { EXTRAS_ATTRIBUTE } from '../writing/extras';
import { POINTS_PER_INCH } from './read-dot';

type Value = string | number | boolean | undefined;

/**
 * Attributes that `meta` may not set: those written from the entity's fields, and those that make Graphviz read a
 * file or misread a label.
 */
const RESERVED =
  /^(rxgraph|id|label|xlabel|pos|bb|lp|width|height|fixedsize|style|color|fillcolor|fontcolor|bgcolor|pencolor|penwidth|dir|lhead|ltail|cluster|image|shapefile|headport|tailport)$/;
const COMPASS = { top: 'n', right: 'e', bottom: 's', left: 'w' };
const DIRECTIONS = { target: undefined, source: 'back', both: 'both', none: 'none' };

/** Quotes a string in joined pieces, since Graphviz refuses one over 16 kB. No piece ends inside an escape. */
function quote(text: string): string {
  const escaped = text
    .replaceAll('\0', '')
    .replace(/\\[^]|["\\]/g, (part) => (part.length === 1 ? `\\${part}` : part === '\\"' ? '\\\\\\"' : part));
  return (escaped.match(/(?:\\[^]|[^\\]){1,2000}/gu) ?? ['']).map((piece) => `"${piece}"`).join(' + ');
}

/** Escapes a label so that Graphviz shows it literally. */
const escapeLabel = (text: string | undefined) =>
  text
    ?.replaceAll('&', '&amp;')
    .replace(/[\\{}|<>]/g, '\\$&')
    .replace(/\r?\n/g, '\\n');
const colourOf = (colour: string | undefined) =>
  hexColour(colour) ?? (/^[a-z]+$/i.test(colour ?? '') ? colour : undefined);
const round = (number: number) => Number(number.toFixed(4));

function attributesOf(
  entity: Entity,
  own: Readonly<Record<string, Value>>,
  { extras }: ExportContext,
): string[] {
  const entries: [string, Value][] = [
    ...Object.entries(own),
    ...simpleMeta(entity, RESERVED),
    [EXTRAS_ATTRIBUTE, extras.get(entity)],
  ];
  return entries.flatMap(([name, value]) =>
    value === undefined
      ? []
      : `${/^(node|edge|graph|digraph|subgraph|strict)$/i.test(name) ? quote(name) : name}=${quote(String(value))}`,
  );
}

function fillOf(fill: string | undefined, stroke: string | undefined): Record<string, Value> {
  return {
    style: colourOf(fill) ? 'filled,rounded' : 'rounded',
    fillcolor: colourOf(fill),
    color: colourOf(stroke),
  };
}

function writeBlock(block: Block, context: ExportContext): string {
  const { name = '', x, y, width, height, style } = block;
  const own = {
    label: escapeLabel(name),
    pos: `${round(x + width / 2)},${round(-y - height / 2)}!`,
    width: round(width / POINTS_PER_INCH),
    height: round(height / POINTS_PER_INCH),
    ...fillOf(style?.fill, style?.stroke),
    fontcolor: colourOf(style?.text),
  };
  return `  ${quote(context.idOf(block))} [${attributesOf(block, own, context).join(', ')}];`;
}

function writeCluster(group: Group, context: ExportContext, indent: string): string[] {
  const bounds = ({ x, y, width, height }: Rect) => [x, -y - height, x + width, -y].map(round).join();
  const own = {
    label: escapeLabel(group.name ?? ''),
    bb: group.rect && bounds(group.rect),
    ...fillOf(group.style?.background, group.style?.border),
  };
  return [
    `${indent}subgraph ${quote(context.idOf(group))} {`,
    ...context
      .membersOf(group)
      .flatMap((member) =>
        context.isGroup(member)
          ? writeCluster(member, context, `${indent}  `)
          : `${indent}  ${quote(context.idOf(member))};`,
      ),
    // Last, or the clusters inside would inherit them.
    `${indent}  graph [${attributesOf(group, own, context).join(', ')}];`,
    `${indent}}`,
  ];
}

/** DOT draws to a cluster by drawing to a node in it and cutting the edge short. */
function nodeFor(end: Block | Group | undefined, context: ExportContext): Block | undefined {
  if (!end || !context.isGroup(end)) return end;
  for (const member of context.membersOf(end)) {
    const node = nodeFor(member, context);
    if (node) return node;
  }
  return undefined;
}

function writeConnection(connection: StoredConnection, context: ExportContext): string {
  const [source, target] = (['source', 'target'] as const).map((role) => {
    const end = context.endOf(connection, role) as Block | Group;
    const side = connection[`${role}Side`];
    return {
      node: quote(context.idOf(nodeFor(end, context) as Block)) + (side ? `:${COMPASS[side]}` : ''),
      cluster: context.isGroup(end) ? context.idOf(end) : undefined,
    };
  });
  const { label, dashed, style } = connection;
  const own = {
    id: context.idOf(connection),
    label: escapeLabel(label),
    style: dashed ? 'dashed' : undefined,
    color: colourOf(style?.stroke),
    penwidth: style?.width,
    dir: DIRECTIONS[style?.arrow ?? 'target'],
    ltail: source.cluster,
    lhead: target.cluster,
  };
  return `  ${source.node} -> ${target.node} [${attributesOf(connection, own, context).join(', ')}];`;
}

/** Graphviz DOT. `neato -n` keeps the positions, and `dot` lays it out anew. */
export const dotWriter: Writer = {
  sanitiseId: (id, isGroup) =>
    (isGroup && !id.startsWith('cluster') ? 'cluster_' : '') +
    id.slice(0, 1000).replace(/[\\\p{Cc}\p{Cs}]|^%/gu, '_'),
  canWrite: (connection, context) =>
    (['source', 'target'] as const).every((role) => nodeFor(context.endOf(connection, role), context)),
  write: (context, connections) =>
    [
      'digraph {',
      '  node [shape=box, fixedsize=true];',
      ...context.document.blocks.map((block) => writeBlock(block, context)),
      ...context
        .membersOf(undefined)
        .flatMap((member) => (context.isGroup(member) ? writeCluster(member, context, '  ') : [])),
      ...connections.map((connection) => writeConnection(connection, context)),
      `  graph [compound=true, rankdir=LR${context.unsupportedConnections ? `, ${EXTRAS_ATTRIBUTE}=${quote(context.unsupportedConnections)}` : ''}];`,
      '}\n',
    ].join('\n'),
};
