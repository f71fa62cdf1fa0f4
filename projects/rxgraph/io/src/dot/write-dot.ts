import type { Block, Group, Rect, StoredConnection } from 'rxgraph';
import { type Entity, type Manuscript, simpleMeta, type Writer } from '../export/manuscript';
import { hexColour } from '../export/plain-colour';
import { REMAINDER } from '../export/remainder';
import { POINTS_PER_INCH } from './read-dot';

type Value = string | number | boolean | undefined;

/** What is written from the entity's own fields, and what would have Graphviz read a file or misread a label. */
const RESERVED =
  /^(rxgraph|id|label|xlabel|pos|bb|lp|width|height|fixedsize|style|color|fillcolor|fontcolor|bgcolor|pencolor|penwidth|dir|lhead|ltail|cluster|image|shapefile|headport|tailport)$/;
const COMPASS = { top: 'n', right: 'e', bottom: 's', left: 'w' };
const DIRECTIONS = { target: undefined, source: 'back', both: 'both', none: 'none' };

/** In pieces, since Graphviz refuses a string of more than 16 kB. No piece ends inside an escape. */
function quote(text: string): string {
  const escaped = text
    .replaceAll('\0', '')
    .replace(/\\[^]|["\\]/g, (part) => (part.length === 1 ? `\\${part}` : part === '\\"' ? '\\\\\\"' : part));
  return (escaped.match(/(?:\\[^]|[^\\]){1,2000}/gu) ?? ['']).map((piece) => `"${piece}"`).join(' + ');
}

/** Whatever it holds, Graphviz shows it as it is. */
const asLabel = (text: string | undefined) =>
  text
    ?.replaceAll('&', '&amp;')
    .replace(/[\\{}|<>]/g, '\\$&')
    .replace(/\r?\n/g, '\\n');
const colourOf = (colour: string | undefined) =>
  hexColour(colour) ?? (/^[a-z]+$/i.test(colour ?? '') ? colour : undefined);
const short = (number: number) => Number(number.toFixed(4));

function attributesOf(
  entity: Entity,
  own: Readonly<Record<string, Value>>,
  { remainders }: Manuscript,
): string[] {
  const entries: [string, Value][] = [
    ...Object.entries(own),
    ...simpleMeta(entity, RESERVED),
    [REMAINDER, remainders.get(entity)],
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

function writeBlock(block: Block, manuscript: Manuscript): string {
  const { name = '', x, y, width, height, style } = block;
  const own = {
    label: asLabel(name),
    pos: `${short(x + width / 2)},${short(-y - height / 2)}!`,
    width: short(width / POINTS_PER_INCH),
    height: short(height / POINTS_PER_INCH),
    ...fillOf(style?.fill, style?.stroke),
    fontcolor: colourOf(style?.text),
  };
  return `  ${quote(manuscript.idOf(block))} [${attributesOf(block, own, manuscript).join(', ')}];`;
}

function writeCluster(group: Group, manuscript: Manuscript, indent: string): string[] {
  const bounds = ({ x, y, width, height }: Rect) => [x, -y - height, x + width, -y].map(short).join();
  const own = {
    label: asLabel(group.name ?? ''),
    bb: group.rect && bounds(group.rect),
    ...fillOf(group.style?.background, group.style?.border),
  };
  return [
    `${indent}subgraph ${quote(manuscript.idOf(group))} {`,
    ...manuscript
      .membersOf(group)
      .flatMap((member) =>
        manuscript.isGroup(member)
          ? writeCluster(member, manuscript, `${indent}  `)
          : `${indent}  ${quote(manuscript.idOf(member))};`,
      ),
    // Last, or the clusters inside would inherit them.
    `${indent}  graph [${attributesOf(group, own, manuscript).join(', ')}];`,
    `${indent}}`,
  ];
}

/** DOT draws to a cluster by drawing to a node in it and cutting the edge short. */
function nodeFor(end: Block | Group | undefined, manuscript: Manuscript): Block | undefined {
  if (!end || !manuscript.isGroup(end)) return end;
  for (const member of manuscript.membersOf(end)) {
    const node = nodeFor(member, manuscript);
    if (node) return node;
  }
  return undefined;
}

function writeConnection(connection: StoredConnection, manuscript: Manuscript): string {
  const [source, target] = (['source', 'target'] as const).map((role) => {
    const end = manuscript.endOf(connection, role) as Block | Group;
    const side = connection[`${role}Side`];
    return {
      node: quote(manuscript.idOf(nodeFor(end, manuscript) as Block)) + (side ? `:${COMPASS[side]}` : ''),
      cluster: manuscript.isGroup(end) ? manuscript.idOf(end) : undefined,
    };
  });
  const { label, dashed, style } = connection;
  const own = {
    id: manuscript.idOf(connection),
    label: asLabel(label),
    style: dashed ? 'dashed' : undefined,
    color: colourOf(style?.stroke),
    penwidth: style?.width,
    dir: DIRECTIONS[style?.arrow ?? 'target'],
    ltail: source.cluster,
    lhead: target.cluster,
  };
  return `  ${source.node} -> ${target.node} [${attributesOf(connection, own, manuscript).join(', ')}];`;
}

/** Graphviz DOT. `neato -n` keeps the positions, and `dot` lays it out anew. */
export const dotWriter: Writer = {
  spell: (id, isGroup) =>
    (isGroup && !id.startsWith('cluster') ? 'cluster_' : '') +
    id.slice(0, 1000).replace(/[\\\p{Cc}\p{Cs}]|^%/gu, '_'),
  holds: (connection, manuscript) =>
    (['source', 'target'] as const).every((role) => nodeFor(manuscript.endOf(connection, role), manuscript)),
  write: (manuscript, connections) =>
    [
      'digraph {',
      '  node [shape=box, fixedsize=true];',
      ...manuscript.document.blocks.map((block) => writeBlock(block, manuscript)),
      ...manuscript
        .membersOf(undefined)
        .flatMap((member) => (manuscript.isGroup(member) ? writeCluster(member, manuscript, '  ') : [])),
      ...connections.map((connection) => writeConnection(connection, manuscript)),
      `  graph [compound=true, rankdir=LR${manuscript.unwritten ? `, ${REMAINDER}=${quote(manuscript.unwritten)}` : ''}];`,
      '}\n',
    ].join('\n'),
};
