import type { Block, GraphDocument, Group, StoredConnection } from 'rxgraph';
import { hexColour } from 'rxgraph/toolkit';
import { rankDirectionOf } from '../dot/rank-direction';
import { ExportContext } from '../writing/export-context';
import { knownBlockStyle, knownLineStyle, stringOf } from '../writing/known-style';
import { THICK } from './flow-links';
import { BRACKETS, SHAPES } from './shapes';

/** Words that Mermaid would take for a keyword at the start of a statement. */
const RESERVED =
  /^(end|graph|flowchart|subgraph|style|linkStyle|class|classDef|click|call|href|default|interpolate|direction|accTitle|accDescr|_(self|blank|parent|top)|[ox])$|direction$/;
/** Shapes that Mermaid lacks, with the nearest that it has. */
const NEAREST: Readonly<Record<string, string>> = {
  'double-rectangle': 'subroutine',
  pentagon: 'hexagon',
  octagon: 'hexagon',
  'double-octagon': 'hexagon',
  house: 'trapezoid',
  'house-down': 'trapezoid-down',
  step: 'flag',
};
const HEADS: Readonly<Record<string, string>> = { none: '', circle: 'o', 'hollow-circle': 'o', cross: 'x' };

function sanitiseId(id: string): string {
  const word = id.replace(/\W/g, '_') || '_';
  // After a number, Mermaid starts a new word, which may be a keyword too.
  return RESERVED.test(word.replace(/^\d+/, '')) ? `${word}_` : word;
}

/** Text in quotes, with whatever Mermaid or HTML would act on written as an entity. */
function quoted(text: string): string {
  const escaped = text
    .replace(/["#&<>`%$\\]|(?<=direction)\s|:(?=fa-)/g, (character) => `#${character.charCodeAt(0)};`)
    .replace(/\r\n?|\n/g, '<br>');
  // Mermaid takes a colon before an entity for the start of a colour, on any line that has "style" in it.
  return `"${(escaped.includes('#') ? escaped.replaceAll(':', '#58;') : escaped) || ' '}"`;
}

function cssOf(declarations: Readonly<Record<string, string | number | false | undefined>>): string {
  return Object.entries(declarations)
    .flatMap(([name, value]) => (value === undefined || value === false ? [] : `${name}:${value}`))
    .join(',');
}

const colourOf = (colour: string | undefined) =>
  colour && (/^[a-z]+$/i.test(colour) ? colour : hexColour(colour));
const pixels = (length: number | undefined) => length !== undefined && `${length}px`;

function nodeText(block: Block, id: string): string {
  const { shape: own, radius, cells } = knownBlockStyle(block);
  const label = quoted(
    cells?.flatMap((cell) => cell.label ?? []).join('\n') || (stringOf(block.name) ?? String(block.id)),
  );
  const shape = own !== undefined && Object.hasOwn(NEAREST, own) ? NEAREST[own] : own;
  const name =
    [...SHAPES].find(([, known]) => shape && known.shape === shape)?.[0] ??
    (radius === 0 || cells ? 'rect' : 'rounded');
  // The older syntax opens in more tools.
  for (const [opener, closers] of BRACKETS)
    for (const [closer, drawn] of Object.entries(closers))
      if (drawn === name) return `${id}${opener}${label}${closer}`;
  return `${id}@{ shape: ${name}, label: ${label} }`;
}

function nodeCss(block: Block): string {
  const { fill, stroke, text, borderWidth, dash, opacity, fontSize, fontWeight, fontStyle } =
    knownBlockStyle(block);
  return cssOf({
    fill: colourOf(fill),
    stroke: colourOf(stroke),
    color: colourOf(text),
    'stroke-width': pixels(borderWidth),
    'stroke-dasharray': dash && (dash === 'dotted' ? '2 3' : '6 4'),
    opacity,
    'font-size': pixels(fontSize),
    'font-weight': fontWeight,
    'font-style': fontStyle,
  });
}

function groupCss({ style }: Group): string {
  return cssOf({
    fill: colourOf(style?.background),
    stroke: colourOf(style?.border),
    color: colourOf(style?.text),
  });
}

/** A link and its `linkStyle`. Mermaid has no mark for the start alone, so such a link is turned round. */
function linkOf(connection: StoredConnection, context: ExportContext): { text: string; css: string } {
  const { sourceMarker, targetMarker, dash, width, opacity, stroke, text } = knownLineStyle(connection);
  const ends = (['source', 'target'] as const).map((role) =>
    context.idOf(context.endOf(connection, role) as Block),
  );
  const [tail, head] = [sourceMarker, targetMarker].map((marker) =>
    Object.hasOwn(HEADS, marker) ? HEADS[marker] : '>',
  );
  if (tail && !head) ends.reverse();
  const end = head || tail;
  const isThick = !dash && (width ?? 0) >= 3;
  const line = dash ? `-.-${end}` : isThick ? `==${end || '='}` : `--${end || '-'}`;
  const link = opacity === 0 ? '~~~' : (tail && head ? end.replace('>', '<') : '') + line;
  const label = connection.label ? `|${quoted(connection.label)}|` : '';
  return {
    text: `${ends[0]} ${link}${label} ${ends[1]}`,
    css: cssOf({
      stroke: colourOf(stroke),
      color: colourOf(text),
      'stroke-width': width !== THICK && pixels(width),
    }),
  };
}

/** Writes a flowchart. It holds no places, anchors or `meta`, since Mermaid has nowhere to put them. */
export function writeMermaid(document: GraphDocument): string {
  const context = new ExportContext(document, sanitiseId);
  const connections = document.connections.filter(
    (c) => context.endOf(c, 'source') && context.endOf(c, 'target'),
  );
  const lines = [`flowchart ${rankDirectionOf(connections, context)}`];
  /** Ids, or the indexes of links, by their style. */
  const styled = { nodes: new Map<string, string[]>(), links: new Map<string, string[]>() };
  const style = (kind: keyof typeof styled, css: string, key: string) =>
    css && (styled[kind].get(css)?.push(key) ?? styled[kind].set(css, [key]));
  const writeMembers = (group: Group | undefined, indent: string) => {
    for (const member of context.membersOf(group)) {
      const id = context.idOf(member);
      style('nodes', context.isGroup(member) ? groupCss(member) : nodeCss(member), id);
      if (context.isGroup(member)) {
        lines.push(`${indent}subgraph ${id}[${quoted(stringOf(member.name) ?? '')}]`);
        writeMembers(member, `${indent}  `);
        lines.push(`${indent}end`);
      } else lines.push(indent + nodeText(member, id));
    }
  };
  writeMembers(undefined, '  ');
  connections.forEach((connection, i) => {
    const { text, css } = linkOf(connection, context);
    lines.push(`  ${text}`);
    style('links', css, String(i));
  });
  [...styled.nodes].forEach(([css, ids], i) =>
    lines.push(`  classDef look${i + 1} ${css}`, `  class ${ids.join()} look${i + 1}`),
  );
  for (const [css, indexes] of styled.links) lines.push(`  linkStyle ${indexes.join()} ${css}`);
  return `${lines.join('\n')}\n`;
}
