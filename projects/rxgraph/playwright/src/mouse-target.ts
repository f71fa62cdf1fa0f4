import type { Id, Point } from 'rxgraph';

/** A block (node), or one of its anchors (ports). */
export interface BlockTarget {
  /** The id of the block, with the type that it has in the document: `1` is not `'1'`. */
  readonly block: Id;
  /** The id of one of that block's anchors. Without it, the target is the block itself. */
  readonly anchor?: Id;
}

/** Where the mouse goes: to a point in world coordinates, or onto an entity. */
export type MouseTarget =
  | Point
  | BlockTarget
  | {
      /** The id of a connection (edge). The mouse goes onto its line. */
      readonly connection: Id;
    }
  | {
      /** The id of a group. The mouse goes onto a part that none of its members covers. */
      readonly group: Id;
    };

/** A target as an error message names it. */
export function describe(target: MouseTarget): string {
  const quote = JSON.stringify;
  if ('connection' in target) return `connection ${quote(target.connection)}`;
  if ('group' in target) return `group ${quote(target.group)}`;
  if (!('block' in target)) return `the point (${target.x}, ${target.y})`;
  const block = `block ${quote(target.block)}`;
  return target.anchor === undefined ? block : `anchor ${quote(target.anchor)} of ${block}`;
}

/** Any object with `x` and `y` is a point, even a block of the document, whose `group` would make it pass for a group. */
export function normalize(target: MouseTarget): MouseTarget {
  return 'x' in target ? { x: target.x, y: target.y } : target;
}
