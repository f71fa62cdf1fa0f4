import type { Insets, Point, Side, Size } from 'rxgraph';
import type { Direction } from '../problem';

const OPPOSITES = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' } as const;
const TRANSPOSED = { top: 'left', right: 'bottom', bottom: 'right', left: 'top' } as const;

/** Converts between the world and the space of a flow, which always runs from left to right. */
export class Orientation {
  private readonly transposes: boolean;
  private readonly mirrors: boolean;

  constructor(direction: Direction) {
    this.transposes = direction === 'down' || direction === 'up';
    this.mirrors = direction === 'left' || direction === 'up';
  }

  /** Either way. */
  size({ width, height }: Size): Size {
    return this.transposes ? { width: height, height: width } : { width, height };
  }

  /** A point, or the top left corner of something that is `length` long in the flow. */
  toFlow({ x, y }: Point, length = 0): Point {
    const along = this.transposes ? y : x;
    return { x: this.mirrors ? -along - length : along, y: this.transposes ? x : y };
  }

  toWorld({ x, y }: Point, length = 0): Point {
    const along = this.mirrors ? -x - length : x;
    return this.transposes ? { x: y, y: along } : { x: along, y };
  }

  sideToFlow(side: Side): Side {
    return this.mirrored(this.transposes ? TRANSPOSED[side] : side);
  }

  sideToWorld(side: Side): Side {
    return this.transposes ? TRANSPOSED[this.mirrored(side)] : this.mirrored(side);
  }

  insetsToFlow(insets: Insets): Insets {
    const at = (side: Side) => insets[this.sideToWorld(side)];
    return { top: at('top'), right: at('right'), bottom: at('bottom'), left: at('left') };
  }

  private mirrored(side: Side): Side {
    return this.mirrors && (side === 'left' || side === 'right') ? OPPOSITES[side] : side;
  }
}
