import { type Id, type PathEnd, pointOnSide, type Side } from 'rxgraph/toolkit';
import type { Anchor, Block } from '../model/entities';
import type { ShapeSettings } from '../model/looks';
import { endOnOutline, outlineOf } from './outline';

/** In world units. */
export const ANCHOR_RADIUS = 5;

export function sideOf(anchor: Anchor): Side {
  return anchor.side ?? (anchor.type === 'IN' ? 'left' : 'right');
}

/**
 * Where an anchor of a block is in the world, with its side, or `undefined` if the block has no such anchor. One with no
 * `offset` lies on the block's outline. Give the graph's `settings` if they have shapes of the app's own, or looks.
 */
export function anchorPosition(
  block: Block,
  anchorId: Id,
  settings: ShapeSettings = {},
): PathEnd | undefined {
  const anchors = block.anchors ?? [];
  const at = anchors.findIndex(({ id }) => id === anchorId);
  if (at < 0) return undefined;

  const side = sideOf(anchors[at]);
  const { offset } = anchors[at];
  if (offset) return { x: block.x + offset.x, y: block.y + offset.y, side, rect: block };

  const order = anchors[at].index ?? at;
  let count = 0;
  let before = 0;
  for (let i = 0; i < anchors.length; i++) {
    if (anchors[i].offset || sideOf(anchors[i]) !== side) continue;
    const other = anchors[i].index ?? i;
    count++;
    if (other < order || (other === order && i < at)) before++;
  }
  const { x, y } = pointOnSide(block, side, (before + 1) / (count + 1));
  return endOnOutline({ x, y, side, rect: block }, outlineOf(block, settings));
}

/** How far outside the block the farthest of its anchors is. */
export function overhangOf({ anchors = [], width, height }: Block): number {
  let max = 0;
  for (const { offset } of anchors)
    if (offset) max = Math.max(max, -offset.x, -offset.y, offset.x - width, offset.y - height);
  return max;
}
