import { facingSide, lookUp, type Rect } from 'rxgraph/toolkit';
import { staysWithinEnds } from '../geometry/bezier-path';
import { shapeNameOf } from '../geometry/outline';
import type { Block } from '../model/entities';
import type { Settings } from '../model/settings';
import { isGroupNode } from '../store/adjacency';
import type { Contents } from '../store/contents';
import { NONE } from '../store/id-index';
import type { Lanes } from './lanes';
import type { Nesting } from './nesting';

/** The box of a path, and whether its ends rise from left to right. */
export interface Span extends Rect {
  readonly rises: boolean;
}

/**
 * Most connections of a large graph are a plain curve from one block to the next, which stays in the box of its
 * ends. This finds that box with no path and no allocation, which is what a load spends most on.
 */
export class PlainSpans {
  private readonly span = { x: 0, y: 0, width: 0, height: 0, rises: false };

  constructor(
    private readonly contents: Contents,
    private readonly nesting: Nesting,
    private readonly lanes: Lanes,
    private readonly settings: () => Settings,
  ) {}

  /** `undefined` if only its path can tell. The result is overwritten by the next call. */
  spanOf(slot: number): Span | undefined {
    const { adjacency } = this.contents;
    if (this.nesting.leavesOut(slot) || !this.isPlain(slot)) return undefined;
    const from = this.shownBlock(adjacency.source(slot));
    const to = this.shownBlock(adjacency.target(slot));
    if (!from || !to) return undefined;

    const { span } = this;
    const dx = to.x + to.width / 2 - (from.x + from.width / 2);
    const dy = to.y + to.height / 2 - (from.y + from.height / 2);
    const left = dx > 0 ? from : to;
    const upper = dy > 0 ? from : to;
    const side = facingSide(from, to);
    const isHorizontal = side === 'left' || side === 'right';
    span.x = left.x + left.width * (isHorizontal ? 1 : 0.5);
    span.y = upper.y + upper.height * (isHorizontal ? 0.5 : 1);
    span.width = Math.abs(dx) - (isHorizontal ? (from.width + to.width) / 2 : 0);
    span.height = Math.abs(dy) - (isHorizontal ? 0 : (from.height + to.height) / 2);
    span.rises = dx * dy < 0;
    const staysWithin = isHorizontal
      ? staysWithinEnds(span.width, span.height)
      : staysWithinEnds(span.height, span.width);
    return staysWithin ? span : undefined;
  }

  private isPlain(slot: number): boolean {
    const c = this.contents.connections.items[slot] && this.nesting.places.connectionAt(slot);
    const { connectionKind, connectionPaths } = this.settings();
    return (
      !!c &&
      (c.sourceAnchorId ?? c.targetAnchorId ?? c.sourceSide ?? c.targetSide ?? c.points ?? c.label) ===
        undefined &&
      (c.sourceLabel ?? c.targetLabel) === undefined &&
      (c.kind ?? connectionKind) === 'bezier' &&
      !lookUp(connectionPaths, 'bezier') &&
      !this.lanes.offsetOf(slot)
    );
  }

  /** The node's block, if that is shown and is a plain rectangle. */
  private shownBlock(node: number): Rect | undefined {
    const shows = node !== NONE && !isGroupNode(node) && this.nesting.visibleNodeOf(node) === node;
    const block = shows ? (this.nesting.rectOf(node) as Block | undefined) : undefined;
    return block && shapeNameOf(block, this.settings()) === undefined ? block : undefined;
  }
}
