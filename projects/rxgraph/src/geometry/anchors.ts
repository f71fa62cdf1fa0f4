import { type Id, type PathEnd, pointOnSide, type Side } from 'rxgraph/toolkit';
import type { Anchor, Block } from '../model/entities';
import type { ShapeSettings } from '../model/looks';
import { endOnOutline, outlineOf } from './outline';

/** In world units. */
export const ANCHOR_RADIUS = 5;

/** A longer list of anchors is indexed once, since searching it for each of them would take quadratic time. */
const MAX_SEARCHED = 32;

/** For a list of anchors: the index of each by its id, and by index how far along its side it is. */
interface AnchorPlaces {
  readonly indexes: ReadonlyMap<Id, number>;
  readonly shares: Float64Array;
}

const knownPlaces = /* @__PURE__ */ new WeakMap<readonly Anchor[], AnchorPlaces>();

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
  const places = anchors.length > MAX_SEARCHED ? placesOf(anchors) : undefined;
  const at = places ? (places.indexes.get(anchorId) ?? -1) : anchors.findIndex(({ id }) => id === anchorId);
  if (at < 0) return undefined;

  const side = sideOf(anchors[at]);
  const { offset } = anchors[at];
  if (offset) return { x: block.x + offset.x, y: block.y + offset.y, side, rect: block };

  const { x, y } = pointOnSide(block, side, places ? places.shares[at] : shareOf(anchors, at));
  return endOnOutline({ x, y, side, rect: block }, outlineOf(block, settings));
}

/** How far along its side an anchor with no `offset` is, from 0 to 1. */
function shareOf(anchors: readonly Anchor[], at: number): number {
  const side = sideOf(anchors[at]);
  const order = anchors[at].index ?? at;
  let count = 0;
  let before = 0;
  for (let i = 0; i < anchors.length; i++) {
    if (anchors[i].offset || sideOf(anchors[i]) !== side) continue;
    const other = anchors[i].index ?? i;
    count++;
    if (other < order || (other === order && i < at)) before++;
  }
  return (before + 1) / (count + 1);
}

function placesOf(anchors: readonly Anchor[]): AnchorPlaces {
  let places = knownPlaces.get(anchors);
  if (places) return places;
  const shares = new Float64Array(anchors.length);
  for (const side of new Set(anchors.map(sideOf))) {
    const onSide = [...anchors.keys()].filter((i) => !anchors[i].offset && sideOf(anchors[i]) === side);
    onSide.sort((a, b) => (anchors[a].index ?? a) - (anchors[b].index ?? b));
    onSide.forEach((at, before) => (shares[at] = (before + 1) / (onSide.length + 1)));
  }
  knownPlaces.set(anchors, (places = { indexes: new Map(anchors.map(({ id }, i) => [id, i])), shares }));
  return places;
}

/** How far outside the block the farthest of its anchors is. */
export function overhangOf({ anchors = [], width, height }: Block): number {
  let max = 0;
  for (const { offset } of anchors)
    if (offset) max = Math.max(max, -offset.x, -offset.y, offset.x - width, offset.y - height);
  return max;
}
