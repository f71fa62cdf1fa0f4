import type { Block, Group, Id, Rect, StoredConnection } from 'rxgraph';
import { isTransparent } from '../parsed-graph/colours';
import { type Entity, type ExportContext, simpleMeta, type Writer } from '../writing/export-context';
import { EXTRAS_ATTRIBUTE } from '../writing/extras';
import { portableColour } from '../writing/html-table';
import { knownLineStyle } from '../writing/known-style';
import { ARROW_TYPES } from './dot-arrows';
import { POINTS_PER_INCH } from './dot-values';
import { type DotAttributes, fontAttributes, nodeAttributes } from './node-attributes';
import { COMPASS_POINTS } from './node-ports';
import { rankDirectionOf } from './rank-direction';
import { escapeLabel } from './write-record';

/** For each block with cells, the ports that its anchors are written as. */
type Ports = Map<Block | Group, ReadonlyMap<Id | undefined, string>>;

/**
 * Attributes that `meta` may not set: those written from the entity's fields, and those that make Graphviz read a
 * file or misread a label.
 */
const RESERVED =
  /^(rxgraph|id|label|xlabel|pos|bb|lp|width|height|fixedsize|style|color|fillcolor|fontcolor|bgcolor|pencolor|penwidth|dir|lhead|ltail|cluster|image|shapefile|headport|tailport|shape|peripheries|regular|sides|skew|distortion|orientation|margin|fontname|fontsize|arrowhead|arrowtail|headlabel|taillabel)$/;

/** Quotes a string in joined pieces, since Graphviz refuses one over 16 kB. No piece ends inside an escape. */
function quote(text: string): string {
  const escaped = text
    .replaceAll('\0', '')
    .replace(/\\[^]|["\\]/g, (part) => (part.length === 1 ? `\\${part}` : part === '\\"' ? '\\\\\\"' : part));
  return (escaped.match(/(?:\\[^]|[^\\]){1,2000}/gu) ?? ['']).map((piece) => `"${piece}"`).join(' + ');
}

const labelOf = (text: unknown) => (typeof text === 'string' ? escapeLabel(text) : undefined);
const round = (number: number) => Number(number.toFixed(4));

function attributesOf(entity: Entity, own: DotAttributes, { extras }: ExportContext): string[] {
  const entries: [string, DotAttributes[string]][] = [
    ...Object.entries(own),
    ...simpleMeta(entity, RESERVED),
    [EXTRAS_ATTRIBUTE, extras.get(entity)],
  ];
  return entries.flatMap(([name, value]) =>
    value === undefined
      ? []
      : `${/^(node|edge|graph|digraph|subgraph|strict)$/i.test(name) ? quote(name) : name}=${typeof value === 'object' ? `<${value.html}>` : quote(String(value))}`,
  );
}

function writeBlock(block: Block, context: ExportContext, allPorts: Ports, isSideways: boolean): string {
  const { x, y, width, height } = block;
  const { attributes, ports } = nodeAttributes(block, isSideways);
  if (ports?.size) allPorts.set(block, ports);
  const own = {
    ...attributes,
    pos: `${round(x + width / 2)},${round(-y - height / 2)}!`,
    width: round(width / POINTS_PER_INCH),
    height: round(height / POINTS_PER_INCH),
  };
  return `  ${quote(context.idOf(block))} [${attributesOf(block, own, context).join(', ')}];`;
}

function writeCluster(group: Group, context: ExportContext, indent: string): string[] {
  const bounds = ({ x, y, width, height }: Rect) => [x, -y - height, x + width, -y].map(round).join();
  const { background, border, borderWidth, text } = group.style ?? {};
  const fillcolor = portableColour(background);
  const isInvisible = borderWidth === 0 && isTransparent(background) && isTransparent(text);
  const own = {
    label: escapeLabel(group.name ?? ''),
    bb: group.rect && bounds(group.rect),
    style: isInvisible ? 'invis' : fillcolor ? 'filled,rounded' : 'rounded',
    fillcolor,
    color: portableColour(border),
    penwidth: borderWidth,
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

function writeConnection(connection: StoredConnection, context: ExportContext, ports: Ports): string {
  const [source, target] = (['source', 'target'] as const).map((role) => {
    const end = context.endOf(connection, role) as Block | Group;
    const side = connection[`${role}Side`];
    const port = ports.get(end)?.get(connection[`${role}AnchorId`]) ?? (side && COMPASS_POINTS[side]);
    return {
      node: quote(context.idOf(nodeFor(end, context) as Block)) + (port ? `:${port}` : ''),
      cluster: context.isGroup(end) ? context.idOf(end) : undefined,
    };
  });
  const style = knownLineStyle(connection);
  const [tail, head] = [style.sourceMarker, style.targetMarker].map(
    (marker) => ARROW_TYPES.get(marker) ?? 'normal',
  );
  const unlessPlain = (type: string) => (type === 'none' || type === 'normal' ? undefined : type);
  const own = {
    id: context.idOf(connection),
    label: labelOf(connection.label),
    taillabel: labelOf(connection.sourceLabel),
    headlabel: labelOf(connection.targetLabel),
    style: style.opacity === 0 ? 'invis' : style.dash,
    color: portableColour(style.stroke),
    penwidth: style.width,
    dir: tail === 'none' ? (head === 'none' ? 'none' : undefined) : head === 'none' ? 'back' : 'both',
    arrowtail: unlessPlain(tail),
    arrowhead: unlessPlain(head),
    ...fontAttributes(style),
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
  write(context, connections) {
    const ports: Ports = new Map();
    const direction = rankDirectionOf(connections, context);
    return [
      'digraph {',
      '  node [shape=box, fixedsize=true];',
      ...context.document.blocks.map((block) => writeBlock(block, context, ports, /LR|RL/.test(direction))),
      ...context
        .membersOf(undefined)
        .flatMap((member) => (context.isGroup(member) ? writeCluster(member, context, '  ') : [])),
      ...connections.map((connection) => writeConnection(connection, context, ports)),
      `  graph [compound=true, rankdir=${direction}${context.unsupportedConnections ? `, ${EXTRAS_ATTRIBUTE}=${quote(context.unsupportedConnections)}` : ''}];`,
      '}\n',
    ].join('\n');
  },
};
