import type { Rect } from 'rxgraph';
import type { Direction } from '../problem';
import { type Axis, LENGTH } from './free-place';

/** Measures rectangles along a direction, so that one piece of code serves all four. */
export class FlowAxis {
  readonly axis: Axis;
  readonly across: Axis;
  readonly sign: number;

  constructor(direction: Direction) {
    [this.axis, this.across] = direction === 'left' || direction === 'right' ? ['x', 'y'] : ['y', 'x'];
    this.sign = direction === 'right' || direction === 'down' ? 1 : -1;
  }

  /** From the end of one to the start of the other; negative unless `to` is wholly downstream. */
  gapBetween(from: Rect, to: Rect): number {
    const { axis } = this;
    const [first, second] = this.sign > 0 ? [from, to] : [to, from];
    return second[axis] - first[axis] - first[LENGTH[axis]];
  }

  /** Where its middle is, growing downstream. */
  middleOf(rect: Rect): number {
    return this.sign * (rect[this.axis] + rect[LENGTH[this.axis]] / 2);
  }

  advanced<T extends Record<Axis, number>>(item: T, distance: number): T {
    return { ...item, [this.axis]: item[this.axis] + this.sign * distance };
  }
}
