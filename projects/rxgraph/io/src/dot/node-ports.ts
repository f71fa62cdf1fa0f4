import type { Anchor, AnchorStyle, Rect, Side, Size } from 'rxgraph';
import { centerOf } from 'rxgraph/toolkit';
import type { ReadResult } from '../imported-graph';
import type { ParsedNode } from '../parsed-graph/parsed-graph';

type Direction = NonNullable<ReadResult['direction']>;
type Role = 'tail' | 'head';

export const COMPASS_POINTS = { top: 'n', right: 'e', bottom: 's', left: 'w' } as const;
const SIDES = new Map<unknown, Side | undefined>([
  ...Object.entries(COMPASS_POINTS).map(([side, point]) => [point, side as Side] as const),
  ...Object.entries({
    ne: 'top',
    nw: 'top',
    se: 'bottom',
    sw: 'bottom',
    c: undefined,
    _: undefined,
  } as const),
]);
/** For each direction, the sides that an edge would leave from, best first. It would come in at them in reverse. */
const EXITS: Readonly<Record<Direction, readonly Side[]>> = {
  right: ['right', 'bottom', 'top', 'left'],
  left: ['left', 'bottom', 'top', 'right'],
  down: ['bottom', 'right', 'left', 'top'],
  up: ['top', 'right', 'left', 'bottom'],
};
/** A field this near to a side of its node counts as lying on it. Tables have gaps round their cells. */
const NEAR = 12;
const UNSEEN: AnchorStyle = { shape: 'none' };

/** Gives a node an anchor for each port that an edge ends on. */
export class NodePorts {
  private readonly anchors = new Map<string, Anchor>();

  /** @param fields Where the ports of its record or table are, from its top left corner. */
  constructor(
    private readonly node: ParsedNode,
    private readonly direction: Direction,
    private readonly fields?: ReadonlyMap<string, Rect>,
  ) {}

  /** @param written `port`, `port:compass` or `compass`. */
  endAt(written: string, role: Role): { port?: string; anchor?: string; side?: Side } {
    const parts = written.split(':');
    // A field may be named like a compass point.
    const side = !this.fields?.has(written) && SIDES.has(parts.at(-1)) ? SIDES.get(parts.pop()) : undefined;
    const port = parts.join(':');
    if (!port) return { side };
    const type = role === 'tail' ? 'OUT' : 'IN';
    const sides = role === 'tail' ? EXITS[this.direction] : EXITS[this.direction].toReversed();
    const field = this.fields?.get(port);
    if (field) return { port, anchor: this.anchorAt(field, port, type, side ? [side] : sides) };
    // An anchor is on one side, so a port that is used both ways is left out where it would face backwards.
    const anchor = this.anchors.get(port) ?? this.add({ id: port, type, side: side ?? sides[0] });
    return { port, anchor: anchor.type === type ? port : undefined, side };
  }

  /** A field has an anchor for each side that it is reached from. */
  private anchorAt(field: Rect, port: string, type: string, sides: readonly Side[]): string {
    const { width, height } = this.node.fittedSize as Size;
    const gaps = {
      left: field.x,
      top: field.y,
      right: width - field.x - field.width,
      bottom: height - field.y - field.height,
    };
    const side = sides.find((one) => gaps[one] < NEAR) ?? sides[0];
    const id = (this.anchors.get(port)?.side ?? side) === side ? port : `${port}:${COMPASS_POINTS[side]}`;
    // Lines pass under blocks, so one that went on to an inner field would lose its arrowhead.
    const middle = centerOf(field);
    const offset = {
      x: side === 'left' ? 0 : side === 'right' ? width : Math.round(middle.x),
      y: side === 'top' ? 0 : side === 'bottom' ? height : Math.round(middle.y),
    };
    const anchor = this.anchors.get(id) ?? this.add({ id, type, side, offset, style: UNSEEN });
    if (anchor.type !== type) Object.assign(anchor, { type: 'port' });
    return id;
  }

  private add(anchor: Anchor & { id: string }): Anchor {
    this.anchors.set(anchor.id, anchor);
    (this.node.anchors ??= []).push(anchor);
    return anchor;
  }
}
