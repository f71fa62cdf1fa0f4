import { isObject, lookUp } from 'rxgraph/toolkit';
import type { Anchor, Block, Connection } from './entities';
import type { AnchorStyle, BlockStyle, ConnectionStyle } from './styles';

/** Says whether a value is understood, and what would be. */
type Rule = readonly [accepts: (value: unknown) => boolean, wanted: string];
export type StyleRules = Readonly<Record<string, Rule>>;

function styleRules() {
  const within = (min: number, max: number): Rule => [
    (value) => typeof value === 'number' && value >= min && value <= max,
    `a number from ${min} to ${max}`,
  ];
  const oneOf = (...words: string[]): Rule => [
    (value) => words.includes(value as string),
    `one of ${words.join(', ')}`,
  ];
  const text: Rule = [(value) => typeof value === 'string', 'a string'];
  const [fraction, length, named] = [within(0, 1), within(0, 1000), oneOf('solid', 'dashed', 'dotted')];
  const dash: Rule = [
    (value) => named[0](value) || (Array.isArray(value) && value.every(length[0])),
    `${named[1]}, or a list of lengths`,
  ];
  const font = {
    fontSize: within(1, 1000),
    fontWeight: within(1, 1000),
    fontStyle: oneOf('normal', 'italic'),
    fontFamily: text,
  };
  const textStyle = {
    ...font,
    align: oneOf('left', 'center', 'right'),
    verticalAlign: oneOf('top', 'middle', 'bottom'),
  };
  const cell = { ...textStyle, label: text, fill: text, stroke: text, text };
  const isCell = (value: unknown) =>
    isObject(value) &&
    ['x', 'y', 'width', 'height'].every((field) => fraction[0]((value as never)[field])) &&
    !misfitsOf(value, cell);
  const cells: Rule = [
    (value) => Array.isArray(value) && value.every(isCell),
    'a list of cells, each with x, y, width and height from 0 to 1',
  ];
  return {
    block: {
      ...textStyle,
      shape: text,
      borderWidth: length,
      dash,
      radius: within(0, 1e6),
      opacity: fraction,
      cells,
    },
    anchor: { label: text, style: [isObject, 'an object'] },
    port: {
      fill: text,
      stroke: text,
      shape: oneOf('circle', 'square', 'diamond', 'triangle', 'bar', 'none'),
      size: within(0, 24),
    },
    connection: { sourceLabel: text, targetLabel: text },
    line: {
      ...font,
      sourceMarker: text,
      targetMarker: text,
      dash,
      animated: [(value) => typeof value === 'boolean', 'true or false'],
      opacity: fraction,
      text,
      labelPosition: fraction,
    },
  } satisfies Record<string, StyleRules>;
}

/**
 * The fields that the store does not check. A document may hold an app's own values under these names, so one that is
 * not understood must not be refused: it is kept, and left out of the drawing.
 */
export const STYLE_RULES = /* @__PURE__ */ styleRules();

/** The fields whose values break their rules, or `undefined` if there are none. */
export function misfitsOf(fields: object, rules: StyleRules): string[] | undefined {
  let misfits: string[] | undefined;
  for (const name in fields) {
    const value: unknown = fields[name as never];
    if (value !== undefined && lookUp(rules, name)?.[0](value) === false) (misfits ??= []).push(name);
  }
  return misfits;
}

const NO_STYLE = {};

/** `fields`, without those that are not understood. */
function understood<T extends object>(fields: T | undefined, rules: StyleRules): T {
  if (!isObject(fields)) return NO_STYLE as T;
  const misfits = misfitsOf(fields, rules);
  return (
    misfits
      ? Object.fromEntries(Object.entries(fields as T).filter(([name]) => !misfits.includes(name)))
      : fields
  ) as T;
}

export function blockStyleOf({ style }: Block): BlockStyle {
  return understood(style, STYLE_RULES.block);
}

export function connectionStyleOf({ style }: Connection): ConnectionStyle {
  return understood(style, STYLE_RULES.line);
}

/** An anchor's own style, laid over `base`. */
export function anchorStyleOf({ style }: Anchor, base: AnchorStyle | undefined): AnchorStyle {
  const own = understood(style, STYLE_RULES.port);
  return base ? { ...base, ...own } : own;
}

/** A label that the store has not checked; empty if it is no text. */
export function textOf(label: unknown): string {
  return typeof label === 'string' ? label : '';
}
