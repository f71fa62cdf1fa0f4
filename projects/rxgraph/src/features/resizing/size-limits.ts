import { clamp } from 'rxgraph/toolkit';
import type { GraphCore, Id, Patch, Point, Rect, SizeLimits } from '../../core-api';

/** Something that the user may resize, as it is now. */
export interface Resizable {
  readonly kind: 'blocks' | 'groups';
  readonly id: Id;
  readonly rect: Rect;
  readonly limits: Required<SizeLimits>;
}

const DEFAULT_MIN_SIZE = 24;

/** `undefined` if it may not be resized. Of groups, only open ones with a rect of their own may. */
export function resizableOf(graph: GraphCore, kind: 'blocks' | 'groups', id: Id): Resizable | undefined {
  const { canResize, readonly } = graph.settings;
  const rect = graph.geometry.boundsOf(kind, id);
  const block = kind === 'blocks' ? graph.blocks.get(id) : undefined;
  const group = kind === 'groups' ? graph.groups.get(id) : undefined;
  if (
    !rect ||
    readonly ||
    block?.autoSize === 'both' ||
    (group && (!group.rect || group.collapsed || group.draggable === false))
  )
    return undefined;
  const answer =
    typeof canResize === 'boolean'
      ? canResize
      : !block || graph.attempt(canResize, 'canResize', () => canResize(block));
  if (!answer) return undefined;
  const {
    minWidth = Math.min(DEFAULT_MIN_SIZE, rect.width),
    minHeight = Math.min(DEFAULT_MIN_SIZE, rect.height),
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
 * @param edges Which edges: -1 for the left or top one, 1 for the right or bottom one, 0 for neither.
 * @param snap Rounds the place of an edge.
 */
export function resizePatch(
  { kind, id, rect, limits }: Resizable,
  edges: Point,
  delta: Point,
  snap = (at: number) => at,
): Patch {
  const along = (start: number, length: number, side: number, by: number, min: number, max: number) => {
    if (!side) return [start, length];
    const fixed = side > 0 ? start : start + length;
    const size = clamp((snap(fixed + side * length + by) - fixed) * side, Math.max(min, 1), max);
    return [side > 0 ? fixed : fixed - size, size];
  };
  const [x, width] = along(rect.x, rect.width, edges.x, delta.x, limits.minWidth, limits.maxWidth);
  const [y, height] = along(rect.y, rect.height, edges.y, delta.y, limits.minHeight, limits.maxHeight);
  // A height that cannot be changed here may be following the block's content.
  const size = limits.minHeight === limits.maxHeight ? { x, width } : { x, y, width, height };
  return kind === 'blocks'
    ? { blocks: { update: [{ id, ...size }] } }
    : { groups: { update: [{ id, rect: { x, y, width, height } }] } };
}
