import { type Point, type Rect, rectOf } from 'rxgraph/toolkit';
import { polygonOf } from './boxes';
import { rounded } from './css-values';
import { type Piece, stack } from './pieces';
import { boundsOfPoints } from './polygons';

/**
 * The coordinates that part of a view is drawn in. The browser gives boxes only as their bounds on screen, so this undoes
 * the camera and any CSS transforms. Switching those off to read would cost a layout each.
 */
export class Space {
  private readonly inverse: { a: number; b: number; c: number; d: number };

  /** @param matrix How it is turned and scaled on screen, about `origin`. */
  constructor(
    private readonly origin: Point,
    private readonly matrix: DOMMatrix,
  ) {
    const { a, b, c, d } = matrix.inverse();
    this.inverse = { a, b, c, d };
  }

  get isTurned(): boolean {
    return Math.abs(this.inverse.b) + Math.abs(this.inverse.c) > 1e-4 * Math.abs(this.inverse.a);
  }

  within(transform: DOMMatrix): Space {
    return new Space(this.origin, this.matrix.multiply(transform));
  }

  /** @param heightOf The bounds of a turned box do not tell its two sides apart, so one must be known. */
  rectOf(onScreen: DOMRect, heightOf: () => number): Rect {
    const { a, b, c, d } = this.inverse;
    const x = onScreen.x + onScreen.width / 2 - this.origin.x;
    const y = onScreen.y + onScreen.height / 2 - this.origin.y;
    const height = this.isTurned ? heightOf() : onScreen.height * Math.abs(d);
    const width = this.isTurned ? this.turnedWidth(onScreen, height) : onScreen.width * Math.abs(a);
    return {
      x: rounded(a * x + c * y - width / 2),
      y: rounded(b * x + d * y - height / 2),
      width: rounded(width),
      height: rounded(height),
    };
  }

  private turnedWidth(onScreen: DOMRect, height: number): number {
    const [a, b, c, d] = [this.matrix.a, this.matrix.b, this.matrix.c, this.matrix.d].map(Math.abs);
    return a > b ? (onScreen.width - height * c) / a : (onScreen.height - height * d) / b;
  }
}

/** How a style turns, scales and skews its box, without moving it; `undefined` if it does none of those. */
export function distortionOf({ transform, rotate, scale }: CSSStyleDeclaration): DOMMatrix | undefined {
  if (transform === 'none' && rotate === 'none' && scale === 'none') return undefined;
  const [scaleX, scaleY = scaleX] = scale === 'none' ? [1] : scale.split(' ').map(Number);
  const { a, b, c, d } = new DOMMatrix()
    .rotate(parseFloat(rotate) || 0)
    .scale(scaleX, scaleY)
    .multiply(new DOMMatrix(transform.startsWith('matrix') ? transform : undefined));
  return a === 1 && d === 1 && !b && !c ? undefined : new DOMMatrix([a, b, c, d, 0, 0]);
}

export function transformedBounds(rect: Rect, matrix: DOMMatrix): Rect {
  return boundsOfPoints(polygonOf(rectOf(rect)).map((point) => matrix.transformPoint(point)));
}

/** One piece that shows these under a transform. */
export function transformed(pieces: Piece[], matrix: DOMMatrix): Piece[] {
  const { a, b, c, d, e, f } = matrix;
  if (!pieces.length || Math.abs(a * d - b * c) < 1e-6) return [];
  const corners = pieces.flatMap(({ bounds }) => polygonOf(rectOf(bounds)));
  const items = stack(pieces).map(({ item }) => item);
  return [
    {
      item: { type: 'group', transform: [a, b, c, d, e, f], items },
      bounds: transformedBounds(boundsOfPoints(corners), matrix),
    },
  ];
}
