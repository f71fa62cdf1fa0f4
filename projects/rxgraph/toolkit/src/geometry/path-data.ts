import type { Path, Rect } from './shapes';

/** SVG path data for a rectangle with one radius, or with one for each corner, clockwise from the top left. */
export function roundedRectPath(
  { x, y, width, height }: Rect,
  radius: number | readonly number[] = 0,
): string {
  const given = typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
  // Radii that would overlap shrink together, as in CSS and on a canvas.
  const fit = Math.min(1, ...given.map((r, i) => (i % 2 ? height : width) / (r + given[(i + 1) % 4]) || 1));
  const [a, b, c, d] = given.map((r) => r * fit);
  const corner = (r: number, dx: number, dy: number) => (r ? `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}` : '');
  return (
    `M${x + a} ${y}H${x + width - b}${corner(b, 1, 1)}V${y + height - c}${corner(c, -1, 1)}` +
    `H${x + d}${corner(d, -1, -1)}V${y + a}${corner(a, 1, -1)}z`
  );
}

/** A path as SVG path data. */
export function pathDataOf({ shape, points }: Path): string {
  const [first, ...rest] = points.map(({ x, y }) => `${+x.toFixed(2)} ${+y.toFixed(2)}`);
  return rest.length ? `M${first}${shape === 'curve' ? 'C' : 'L'}${rest.join(' ')}` : '';
}
