import type { Block, BlockStyle, Cell, Connection, ConnectionStyle, TextStyle } from 'rxgraph';
import { type Fields, fieldsOf } from '../text/fields';

// A document may hold an app's own values under these names. A writer leaves them out, as the graph's drawing does.

/** A dash by its name. A list of lengths counts as `dashed`. */
type NamedDash = 'dashed' | 'dotted' | undefined;

export type KnownBlockStyle = Omit<BlockStyle, 'dash'> & { readonly dash: NamedDash };

/** A connection's look, with `arrow` and `dashed` worked in. */
export interface KnownLineStyle extends Omit<ConnectionStyle, 'dash' | 'arrow'> {
  readonly dash: NamedDash;
  readonly sourceMarker: string;
  readonly targetMarker: string;
}

export const stringOf = (value: unknown) => (typeof value === 'string' ? value : undefined);
const within = (value: unknown, min: number, max: number) =>
  typeof value === 'number' && value >= min && value <= max ? value : undefined;
const oneOf = <Word>(value: unknown, ...words: Word[]) => words.find((word) => word === value);

function dashOf(value: unknown): NamedDash | 'solid' {
  if (!Array.isArray(value)) return oneOf(value, 'solid', 'dashed', 'dotted');
  return value.some((length) => within(length, 0, 1000)) ? 'dashed' : 'solid';
}

function textStyleOf(style: Fields): TextStyle & Pick<Cell, 'fill' | 'stroke' | 'text'> {
  return {
    fill: stringOf(style['fill']),
    stroke: stringOf(style['stroke']),
    text: stringOf(style['text']),
    fontSize: within(style['fontSize'], 1, 1000),
    fontWeight: within(style['fontWeight'], 1, 1000),
    fontStyle: oneOf(style['fontStyle'], 'normal', 'italic'),
    fontFamily: stringOf(style['fontFamily']),
    align: oneOf(style['align'], 'left', 'center', 'right'),
    verticalAlign: oneOf(style['verticalAlign'], 'top', 'middle', 'bottom'),
  };
}

function cellsOf(value: unknown): Cell[] | undefined {
  if (!Array.isArray(value)) return undefined;
  const cells: Cell[] = [];
  for (const cell of Array.from(value, fieldsOf)) {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((field) => within(cell[field], 0, 1));
    if (x === undefined || y === undefined || width === undefined || height === undefined) return undefined;
    cells.push({ x, y, width, height, label: stringOf(cell['label']), ...textStyleOf(cell) });
  }
  return cells;
}

export function knownBlockStyle(block: Block): KnownBlockStyle {
  const style = fieldsOf(block.style);
  const dash = dashOf(style['dash']);
  return {
    ...textStyleOf(style),
    shape: stringOf(style['shape']),
    borderWidth: within(style['borderWidth'], 0, 1000),
    dash: dash === 'solid' ? undefined : dash,
    radius: within(style['radius'], 0, 1e6),
    opacity: within(style['opacity'], 0, 1),
    cells: cellsOf(style['cells']),
  };
}

export function knownLineStyle(connection: Connection): KnownLineStyle {
  const style = fieldsOf(connection.style);
  const { arrow = 'target', width } = connection.style ?? {};
  const dash = dashOf(style['dash']) ?? (connection.dashed ? 'dashed' : 'solid');
  const markerAt = (end: string) =>
    stringOf(style[`${end}Marker`]) ?? (arrow === end || arrow === 'both' ? 'arrow' : 'none');
  return {
    ...textStyleOf(style),
    width,
    dash: dash === 'solid' ? undefined : dash,
    opacity: within(style['opacity'], 0, 1),
    labelPosition: within(style['labelPosition'], 0, 1),
    sourceMarker: markerAt('source'),
    targetMarker: markerAt('target'),
  };
}
