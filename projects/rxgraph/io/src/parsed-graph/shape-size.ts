import type { BuiltInShape, Size } from 'rxgraph';

/** A box that fits in a shape, in shares of the shape's size, and what the shape needs beyond that on each axis. */
type Room = readonly [width: number, height: number, extra?: number];

const IN_ELLIPSE: readonly Room[] = [
  [0.93, 0.35],
  [0.86, 0.5],
  [0.71, 0.7],
];
const IN_TRIANGLE: readonly Room[] = [[0.5, 0.5]];
const IN_HOUSE: readonly Room[] = [[1, 0.5]];
const ROOMS: Partial<Record<BuiltInShape, readonly Room[]>> = {
  ellipse: IN_ELLIPSE,
  'double-ellipse': IN_ELLIPSE.map(([width, height]) => [width, height, 8]),
  'double-rectangle': [[1, 1, 18]],
  diamond: [
    [0.65, 0.35],
    [0.5, 0.5],
  ],
  pentagon: [[0.68, 0.5]],
  octagon: [[0.85, 0.7]],
  'double-octagon': [[0.85, 0.7, 8]],
  triangle: IN_TRIANGLE,
  'triangle-down': IN_TRIANGLE,
  house: IN_HOUSE,
  'house-down': IN_HOUSE,
  cylinder: [[1, 0.62, 4]],
  star: [[0.42, 0.25]],
  text: [[1, 1, 2]],
};
const IN_RECTANGLE: readonly Room[] = [[1, 0.85, 14]];
/** These lose width to their sloping sides in proportion to their height. */
const LEANING = /^(hexagon|trapezoid|parallelogram|step)/;
const PADDING = 8;

/** Few different sizes let blocks share their outlines. */
const roundUp = (length: number) => Math.ceil(length / 4) * 4;

/**
 * The size of a shape that has room for its content.
 *
 * @param isRegular Whether it must be as wide as it is high.
 */
export function sizeAround(content: Size, shape: BuiltInShape, least: Size, isRegular: boolean): Size {
  let best = { width: Infinity, height: Infinity };
  for (const [across, down, extra = 0] of ROOMS[shape] ?? IN_RECTANGLE) {
    const height = Math.max(roundUp(content.height / down + extra), least.height);
    const lean = LEANING.test(shape) ? Math.min(height * 0.8, content.width + PADDING) : 0;
    const width = Math.max(roundUp((content.width + PADDING) / across + extra + lean), least.width);
    const side = Math.max(width, height);
    const size = isRegular ? { width: side, height: side } : { width, height };
    if (size.width * size.height < best.width * best.height) best = size;
  }
  return best;
}
