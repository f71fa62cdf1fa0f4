import type { Anchor, Block, Id, Point, Side, Size } from 'rxgraph';

export const SIDES: readonly Side[] = ['left', 'right', 'top', 'bottom'];

export function sideOf({ side, type }: Anchor): Side {
  return side ?? (type === 'IN' ? 'left' : 'right');
}

/** The anchors of each side that a look may place, in their order along it. */
export function anchorsBySide({ anchors = [] }: Block): Record<Side, Anchor[]> {
  const sides: Record<Side, Anchor[]> = { left: [], right: [], top: [], bottom: [] };
  const ordered = anchors
    .map((anchor, at) => ({ anchor, order: anchor.index ?? at }))
    .sort((a, b) => a.order - b.order);
  for (const { anchor } of ordered) if (anchor.inline ?? !anchor.offset) sides[sideOf(anchor)].push(anchor);
  return sides;
}

/** Spreads anchors evenly along one side of a box at the block's top left corner. */
export function spread(anchors: readonly Anchor[], side: Side, { width, height }: Size): [Id, Point][] {
  return anchors.map(({ id }, i) => {
    const along = (i + 1) / (anchors.length + 1);
    return side === 'left' || side === 'right'
      ? [id, { x: side === 'left' ? 0 : width, y: height * along }]
      : [id, { x: width * along, y: side === 'top' ? 0 : height }];
  });
}
