import type { Path, Places, Point, Rect } from 'rxgraph';
import { isId, isObject, MAX_COORDINATE, rgbaOf, wholeGraphemes } from 'rxgraph/toolkit';
import { byKind, type Fields } from '../merge/entity';
import { defaultColour } from './colours';
import { MAX_LISTED, type Presence } from './presence';

const MAX_NAME_LENGTH = 80;
const MAX_POINTS = 1000;

const isCoordinate = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;
const isPoint = (value: unknown): value is Point & Fields =>
  isObject(value) && isCoordinate(value['x']) && isCoordinate(value['y']);
const isLength = (value: unknown) => isCoordinate(value) && value > 0;
const isRect = (value: unknown): value is Rect =>
  isPoint(value) && isLength(value['width']) && isLength(value['height']);
const isLine = (value: unknown): value is Point[] =>
  Array.isArray(value) && value.length <= MAX_POINTS && value.every(isPoint);

function listIn<T>(value: unknown, isValid: (item: unknown) => item is T): T[] {
  return Array.isArray(value) ? value.slice(0, MAX_LISTED).filter(isValid) : [];
}

function readPlaces(places: Fields): Places {
  const hasId = (value: unknown): value is Fields & { readonly id: string | number } =>
    isObject(value) && isId(value['id']);
  const { blocks, groups, connections } = byKind((kind) => listIn(places[kind], hasId));
  return {
    blocks: blocks.flatMap((one) => (isPoint(one) ? { id: one.id, x: one.x, y: one.y } : [])),
    groups: groups.flatMap(({ id, rect }) => (isRect(rect) ? { id, rect } : [])),
    connections: connections.map(({ id, points }) => ({ id, points: isLine(points) ? points : undefined })),
  };
}

function readPath(path: unknown): Path | undefined {
  if (!isObject(path) || !isLine(path['points']) || path['points'].length < 2) return undefined;
  const { points } = path as { readonly points: Point[] };
  const isCurve = path['shape'] === 'curve' && points.length % 3 === 1;
  return { shape: isCurve ? 'curve' : 'line', points };
}

/** A peer's awareness state, less whatever is malformed. It is `undefined` for a client that has not joined this graph. */
export function readPresence(id: number, state: unknown, field: string): Presence | undefined {
  const activity = isObject(state) ? state[field] : undefined;
  if (!isObject(state) || !isObject(activity)) return undefined;
  const { name, color } = isObject(state['user']) ? state['user'] : ({} as Fields);
  const { cursor, view, selection, places, outlines, draft, gesture, following } = activity;
  return {
    id,
    name: typeof name === 'string' ? wholeGraphemes(name, MAX_NAME_LENGTH) : '',
    color: typeof color === 'string' && rgbaOf(color) ? color : defaultColour(id),
    cursor: isPoint(cursor) ? cursor : undefined,
    view: isRect(view) ? view : undefined,
    selection: isObject(selection) ? byKind((kind) => listIn(selection[kind], isId)) : undefined,
    places: isObject(places) ? readPlaces(places) : undefined,
    outlines: listIn(outlines, isRect),
    draft: readPath(draft),
    gesture: typeof gesture === 'number' ? gesture : undefined,
    following: typeof following === 'number' ? following : undefined,
  };
}
