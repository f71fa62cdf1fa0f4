import { clamp, type Id, type Point, type Rect } from 'rxgraph/toolkit';
import type { Patch } from '../model/patch';
import type { SizeLimits } from '../model/settings';
import type { EditContext } from './edit-context';

/** Something that the user may resize, as it is now. */
export interface Resizable {
  readonly kind: 'blocks' | 'groups';
  readonly id: Id;
  readonly rect: Rect;
  readonly limits: Required<SizeLimits>;
}

const LEAST = 24;

/** `undefined` if it may not be resized. Of groups, only open ones with a rect of their own may. */
export function resizableOf(
  kind: 'blocks' | 'groups',
  id: Id,
  { scene, settings, editor, geometry }: EditContext,
): Resizable | undefined {
  const { canResize, readonly } = settings();
  const rect = geometry.boundsOf(kind, id);
  const block = kind === 'blocks' ? scene.store.blocks.get(id) : undefined;
  const group = kind === 'groups' ? scene.store.groups.get(id) : undefined;
  if (
    !rect ||
    readonly ||
    block?.autoSize === 'both' ||
    (group && (!group.rect || group.collapsed || group.draggable === false))
  )
    return undefined;
  const answer =
    typeof canResize === 'boolean' ? canResize : !block || editor.ask('canResize', canResize, block);
  if (!answer) return undefined;
  const {
    minWidth = Math.min(LEAST, rect.width),
    minHeight = Math.min(LEAST, rect.height),
    maxWidth = Infinity,
    maxHeight = Infinity,
  } = answer === true ? {} : answer;
  const height = block?.autoSize
    ? { minHeight: rect.height, maxHeight: rect.height }
    : { minHeight, maxHeight };
  return { kind, id, rect: block ?? rect, limits: { minWidth, maxWidth, ...height } };
}

/**
 * Moves one or two edges by `delta`, within the limits, and holds the others.
 *
 * @param grip Which edges: -1 for the left or top one, 1 for the right or bottom one, 0 for neither.
 * @param snap Rounds the place of an edge.
 */
export function resizePatch(
  { kind, id, rect, limits }: Resizable,
  grip: Point,
  delta: Point,
  snap = (at: number) => at,
): Patch {
  const along = (start: number, length: number, side: number, by: number, min: number, max: number) => {
    if (!side) return [start, length];
    const held = side > 0 ? start : start + length;
    const size = clamp((snap(held + side * length + by) - held) * side, Math.max(min, 1), max);
    return [side > 0 ? held : held - size, size];
  };
  const [x, width] = along(rect.x, rect.width, grip.x, delta.x, limits.minWidth, limits.maxWidth);
  const [y, height] = along(rect.y, rect.height, grip.y, delta.y, limits.minHeight, limits.maxHeight);
  // A height that cannot be changed here may be following the block's content.
  const size = limits.minHeight === limits.maxHeight ? { x, width } : { x, y, width, height };
  return kind === 'blocks'
    ? { blocks: { update: [{ id, ...size }] } }
    : { groups: { update: [{ id, rect: { x, y, width, height } }] } };
}
