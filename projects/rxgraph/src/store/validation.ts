import {
  GraphError,
  type GraphErrorCode,
  type Id,
  isId,
  isObject,
  type Point,
  type Rect,
  show,
  SIDES,
} from 'rxgraph/toolkit';
import type { Anchor, Block, Connection, Group, Kind } from '../model/entities';
import { MAX_COORDINATE } from '../model/limits';

export type Noun = 'block' | 'connection' | 'group';

export const NOUNS = { blocks: 'block', connections: 'connection', groups: 'group' } as const;

/** Thrown by the field checks, which do not know their entity. `validate` adds its name. */
class FieldError extends Error {
  constructor(
    readonly code: GraphErrorCode,
    message: string,
  ) {
    super(message);
  }
}

function fail(field: string, value: unknown, wanted: string, code: GraphErrorCode = 'invalid-field'): never {
  if (value === undefined) throw new FieldError('missing-field', `has no ${field}. Give it ${wanted}.`);
  throw new FieldError(code, `has ${field} ${show(value)}. Give it ${wanted}.`);
}

function id(field: string, value: unknown): void {
  if (!isId(value)) fail(field, value, 'a string or a finite number');
}

function optionalId(field: string, value: unknown): void {
  if (value !== undefined) id(field, value);
}

function optional(field: string, value: unknown, type: 'string' | 'boolean'): void {
  if (value !== undefined && typeof value !== type) fail(field, value, `a ${type}, or leave it out`);
}

function oneOf(field: string, value: unknown, words: readonly string[]): void {
  if (value !== undefined && !words.includes(value as string))
    fail(field, value, `one of ${words.join(', ')}`);
}

function object(field: string, value: unknown): void {
  if (!isObject(value)) fail(field, value, 'an object');
}

function list(field: string, value: unknown): void {
  if (!Array.isArray(value)) fail(field, value, 'an array');
}

function coordinate(field: string, value: unknown): void {
  if (typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE) return;
  const wanted = Number.isFinite(value) ? `a number within ±${MAX_COORDINATE}` : `a finite ${field}`;
  fail(field, value, wanted, 'invalid-geometry');
}

function length(field: string, value: unknown): void {
  if (typeof value !== 'number' || !(value > 0))
    fail(field, value, `a finite ${field} above 0`, 'invalid-geometry');
  coordinate(field, value);
}

function nonNegative(field: string, value: unknown): void {
  if (value === undefined || (typeof value === 'number' && value >= 0 && value <= MAX_COORDINATE)) return;
  fail(field, value, 'a finite number from 0 up');
}

function point(field: string, value: Point): void {
  object(field, value);
  coordinate(`${field}.x`, value.x);
  coordinate(`${field}.y`, value.y);
}

function rect(field: string, value: Rect): void {
  point(field, value);
  length(`${field}.width`, value.width);
  length(`${field}.height`, value.height);
}

function colours<Style extends object>(style: Style, fields: readonly (keyof Style & string)[]): void {
  object('style', style);
  for (const field of fields) {
    if (style[field] !== undefined && typeof style[field] !== 'string') {
      fail(`style.${field}`, style[field], 'a CSS colour');
    }
  }
}

const AUTO_SIZES = ['height', 'both'];
const BLOCK_COLOURS = ['fill', 'stroke', 'text'] as const;

function checkAnchors(anchors: readonly Anchor[]): void {
  list('anchors', anchors);
  const seen = new Set<Id>();
  for (const [i, anchor] of anchors.entries()) {
    const field = `anchors[${i}]`;
    object(field, anchor);
    id(`${field}.id`, anchor.id);
    if (typeof anchor.type !== 'string')
      fail(`${field}.type`, anchor.type, '"IN", "OUT" or a type of your own');
    oneOf(`${field}.side`, anchor.side, SIDES);
    if (anchor.index !== undefined) coordinate(`${field}.index`, anchor.index);
    if (anchor.offset !== undefined) point(`${field}.offset`, anchor.offset);
    optional(`${field}.inline`, anchor.inline, 'boolean');
    nonNegative(`${field}.maxConnections`, anchor.maxConnections);
    if (seen.has(anchor.id)) {
      throw new FieldError('duplicate-id', `has two anchors with id ${show(anchor.id)}. Give each its own.`);
    }
    seen.add(anchor.id);
  }
}

function checkBlock(block: Block): void {
  coordinate('x', block.x);
  coordinate('y', block.y);
  length('width', block.width);
  length('height', block.height);
  optional('name', block.name, 'string');
  optional('is', block.is, 'string');
  optional('hidden', block.hidden, 'boolean');
  oneOf('autoSize', block.autoSize, AUTO_SIZES);
  optionalId('group', block.group);
  if (block.style !== undefined) colours(block.style, BLOCK_COLOURS);
  if (block.anchors !== undefined) checkAnchors(block.anchors);
}

function checkEnd(
  end: 'source' | 'target',
  block: unknown,
  anchor: unknown,
  group: unknown,
  side: unknown,
): void {
  if (isId(block) && anchor === undefined && group === undefined && side === undefined) return;
  if (block === undefined && group === undefined) fail(`${end}BlockId`, undefined, `one, or a ${end}GroupId`);
  optionalId(`${end}BlockId`, block);
  optionalId(`${end}AnchorId`, anchor);
  optionalId(`${end}GroupId`, group);
  oneOf(`${end}Side`, side, SIDES);
  if (block !== undefined && group !== undefined) {
    throw new FieldError('invalid-field', `has both a ${end}BlockId and a ${end}GroupId. Keep one of them.`);
  }
}

function checkConnection(c: Connection): void {
  checkEnd('source', c.sourceBlockId, c.sourceAnchorId, c.sourceGroupId, c.sourceSide);
  checkEnd('target', c.targetBlockId, c.targetAnchorId, c.targetGroupId, c.targetSide);
  optional('kind', c.kind, 'string');
  optional('label', c.label, 'string');
  optional('dashed', c.dashed, 'boolean');
  if (c.points !== undefined) {
    list('points', c.points);
    for (const [i, waypoint] of c.points.entries()) point(`points[${i}]`, waypoint);
  }
  if (c.style !== undefined) {
    colours(c.style, ['stroke']);
    nonNegative('style.width', c.style.width);
    oneOf('style.arrow', c.style.arrow, ['target', 'source', 'both', 'none']);
  }
}

function checkGroup(group: Group): void {
  optional('name', group.name, 'string');
  for (const flag of ['collapsed', 'draggable', 'carriesMembers', 'automatic'] as const)
    optional(flag, group[flag], 'boolean');
  optionalId('group', group.group);
  if (group.rect !== undefined) rect('rect', group.rect);
  if (group.style === undefined) return;
  colours(group.style, ['background', 'border', 'selectedBackground', 'selectedBorder', 'text']);
  nonNegative('style.borderWidth', group.style.borderWidth);
  const padding: unknown = group.style.padding;
  const sides: unknown[] = Array.isArray(padding) && padding.length === 4 ? padding : [padding];
  for (const side of sides) nonNegative('style.padding', side);
}

const CHECKS = { block: checkBlock, connection: checkConnection, group: checkGroup };

/** Throws a `GraphError` unless `entity` is a valid block, connection or group. */
export function validate(noun: Noun, entity: Block | Connection | Group): void {
  try {
    id('id', entity.id);
    optional('selected', entity.selected, 'boolean');
    CHECKS[noun](entity as Block);
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    throw new GraphError(error.code, `${describe(noun, entity)} ${error.message}`);
  }
}

function describe(noun: Noun, entity: Block | Connection | Group): string {
  const name = isId(entity.id) ? `${noun} ${show(entity.id)}` : `a ${noun}`;
  if (noun !== 'connection')
    return 'name' in entity && !isId(entity.id) ? `${name} named ${show(entity.name)}` : name;
  // Its id may be generated, and then tells the reader nothing.
  const c = entity as Connection;
  return `${name} (${show(c.sourceBlockId ?? c.sourceGroupId)} → ${show(c.targetBlockId ?? c.targetGroupId)})`;
}

/** Why a graph would refuse this as one of its blocks, connections or groups, or `undefined` if it would not. */
export function faultOf(kind: Kind, entity: object): GraphError | undefined {
  try {
    return void validate(NOUNS[kind], entity);
  } catch (error) {
    if (error instanceof GraphError) return error;
    throw error;
  }
}
