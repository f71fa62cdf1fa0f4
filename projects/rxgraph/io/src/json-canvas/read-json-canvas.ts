import { type Block, type Connection, GraphError, type Group, type Id, type Rect, type Side } from 'rxgraph';
import { hexColour } from 'rxgraph/toolkit';
import type { ReadContext, ReadResult, Warn } from '../imported-graph';
import { type Fields, isFields, numberOf, omitUndefined, textOf, unlessEmpty, without } from '../text/fields';
import { objectsIn } from '../text/json';
import { cardName } from './card-name';
import { enclosingFrame } from './nest-by-bounds';

/** The `meta` of what comes from a JSON Canvas: every field of the node or edge that has no place of its own. */
export interface CanvasMeta {
  /** Markdown, on a block whose `is` is `text`. */
  readonly text?: string;
  /** The path, on a block whose `is` is `file`. */
  readonly file?: string;
  /** The address, on a block whose `is` is `link`. */
  readonly url?: string;
  /** Any other field, such as `color` or `subpath`, as the file has it. */
  readonly [field: string]: unknown;
}

/** The format names six colours and leaves their values to the app. */
const PRESETS = new Map([
  ['1', '#e5484d'],
  ['2', '#ee7d22'],
  ['3', '#d4a60a'],
  ['4', '#2fa866'],
  ['5', '#15a5bd'],
  ['6', '#8d63e8'],
]);
const SIDES: readonly unknown[] = ['top', 'right', 'bottom', 'left'];

export function isJsonCanvas(json: Fields, fileName: string): boolean {
  const { nodes, edges } = json;
  const firstOf = (list: unknown): Fields => (Array.isArray(list) && isFields(list[0]) ? list[0] : {});
  if ('fromNode' in firstOf(edges)) return true;
  if ('links' in json || 'source' in firstOf(edges)) return false;
  const node = firstOf(nodes);
  if (['text', 'file', 'link', 'group'].includes(node['type'] as string) && 'x' in node) return true;
  // Both lists are optional, so an empty canvas can be told only by its name.
  return /\.canvas$/i.test(fileName);
}

/** Reads JSON Canvas 1.0, as Obsidian and others write it. */
export function readJsonCanvas(json: Fields, { warn }: ReadContext): ReadResult {
  const nodes = objectsIn(json, 'nodes').map(checkedNode);
  const frames = nodes.filter(({ fields }) => fields['type'] === 'group').map(({ box }) => box);
  const frameIds = new Set(frames.map(({ id }) => id));
  const frameAround = enclosingFrame(frames);
  const result: ReadResult = { blocks: [], connections: [], groups: [] };
  const seen = new Set<Id>();

  for (const { box, fields } of nodes) {
    if (seen.has(box.id))
      throw new GraphError(
        'duplicate-id',
        `two nodes have the id ${JSON.stringify(box.id)}. Give each its own.`,
      );
    seen.add(box.id);
    const group = frameAround(box, frameIds.has(box.id));
    const colour = colourOf(fields['color'], `Node ${JSON.stringify(box.id)}`, warn);
    if (frameIds.has(box.id)) result.groups.push(omitUndefined({ ...groupOf(box, fields, colour), group }));
    else result.blocks.push(omitUndefined({ ...blockOf(box, fields, colour), group }));
  }
  objectsIn(json, 'edges').forEach((edge, i) =>
    result.connections.push(omitUndefined(connectionOf(edge, i, frameIds, warn))),
  );

  return omitUndefined({ ...result, meta: unlessEmpty(without(json, 'nodes', 'edges')) });
}

type Box = Rect & { readonly id: Id };

function checkedNode(
  { id, x, y, width, height, ...fields }: Fields,
  i: number,
): { box: Box; fields: Fields } {
  if (typeof id !== 'string' && typeof id !== 'number')
    throw new GraphError('missing-field', `nodes[${i}] has no id. Give it one.`);
  const number = (field: string, value: unknown, isSize = false) => {
    const parsed = numberOf(value);
    if (parsed !== undefined && (!isSize || parsed > 0)) return parsed;
    const found = value === undefined ? `no ${field}` : `${field} ${JSON.stringify(value)}`;
    throw new GraphError(
      'invalid-geometry',
      `node ${JSON.stringify(id)} has ${found}. Give it a number${isSize ? ' above 0' : ''}.`,
    );
  };
  return {
    box: {
      id,
      x: number('x', x),
      y: number('y', y),
      width: number('width', width, true),
      height: number('height', height, true),
    },
    fields,
  };
}

function blockOf(box: Box, { type, ...meta }: Fields, colour: string | undefined): Block<CanvasMeta> {
  const [text, file, url] = [meta['text'], meta['file'], meta['url']].map(textOf);
  const name = text === undefined ? (file?.split(/[\\/]/).pop() ?? url) : cardName(text);
  return {
    ...box,
    is: textOf(type),
    name,
    style: colour ? { stroke: colour, fill: `${colour}1c` } : undefined,
    meta,
  };
}

function groupOf(
  { id, ...rect }: Box,
  { type: _, label, ...meta }: Fields,
  colour: string | undefined,
): Group<CanvasMeta> {
  const style = colour ? { border: colour, background: `${colour}14` } : undefined;
  return { id, name: textOf(label), rect, style, meta: unlessEmpty(meta) };
}

function connectionOf(
  edge: Fields,
  i: number,
  frameIds: ReadonlySet<Id>,
  warn: Warn,
): Connection<CanvasMeta> {
  const { id, fromNode, fromSide, fromEnd, toNode, toSide, toEnd, label, ...meta } = edge;
  const name = `Edge ${JSON.stringify(id ?? i)}`;
  const end = (field: string, node: unknown): [block?: Id, group?: Id] => {
    if (typeof node === 'string' || typeof node === 'number')
      return frameIds.has(node) ? [undefined, node] : [node];
    throw new GraphError('missing-field', `edges[${i}] has no ${field}. Give it the id of a node.`);
  };
  const side = (value: unknown): Side | undefined => {
    if (SIDES.includes(value)) return value as Side;
    if (textOf(value))
      warn(`${name} has the unknown side ${JSON.stringify(value)}; the facing side is used.`);
    return undefined;
  };
  const [sourceBlockId, sourceGroupId] = end('fromNode', fromNode);
  const [targetBlockId, targetGroupId] = end('toNode', toNode);
  const arrow =
    fromEnd === 'arrow' ? (toEnd === 'none' ? 'source' : 'both') : toEnd === 'none' ? 'none' : undefined;
  return {
    id: (id ?? undefined) as Id | undefined,
    sourceBlockId,
    sourceGroupId,
    sourceSide: side(fromSide),
    targetBlockId,
    targetGroupId,
    targetSide: side(toSide),
    label: textOf(label),
    style: unlessEmpty(omitUndefined({ stroke: colourOf(meta['color'], name, warn), arrow })),
    meta: unlessEmpty(meta),
  };
}

/** A preset or a colour as `#rrggbb`, so that an alpha can be appended. */
export function canvasColour(value: unknown): string | undefined {
  const colour = textOf(value)?.trim() ?? '';
  return PRESETS.get(colour) ?? hexColour(colour)?.slice(0, 7);
}

function colourOf(value: unknown, owner: string, warn: Warn): string | undefined {
  const colour = canvasColour(value);
  if (!colour && value && value !== '0')
    warn(`${owner} has the unknown colour ${JSON.stringify(value)}; it is kept in meta but not shown.`);
  return colour;
}
