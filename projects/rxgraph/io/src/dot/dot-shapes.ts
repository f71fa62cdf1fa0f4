import type { BuiltInShape } from 'rxgraph';
import { numberOf } from '../text/fields';
import { EXTRAS_ATTRIBUTE } from '../writing/extras';
import { isTrue, type Values } from './dot-values';

/** For each shape, the Graphviz shapes that it is nearest to. The first is the one that is written. */
const NAMES: Partial<Record<BuiltInShape, string>> = {
  ellipse: 'ellipse oval circle egg point Mcircle',
  'double-ellipse': 'doublecircle',
  diamond: 'diamond Mdiamond',
  pentagon: 'pentagon',
  hexagon: 'hexagon',
  octagon: 'octagon septagon',
  'double-octagon': 'doubleoctagon tripleoctagon',
  triangle: 'triangle',
  'triangle-down': 'invtriangle',
  trapezoid: 'trapezium',
  'trapezoid-down': 'invtrapezium',
  parallelogram: 'parallelogram',
  house: 'house',
  'house-down': 'invhouse',
  cylinder: 'cylinder',
  subroutine: 'component',
  note: 'note',
  folder: 'folder tab',
  cube: 'box3d',
  step: 'cds rarrow rpromoter',
  star: 'star',
  text: 'plaintext none plain underline',
};
const SHAPES = new Map(
  Object.entries(NAMES).flatMap(([shape, names]) =>
    names.split(' ').map((name) => [name.toLowerCase(), shape as BuiltInShape] as const),
  ),
);
const REGULAR = /^(circle|doublecircle|mcircle|point|square|msquare|star)$/;
const BY_SIDES: readonly BuiltInShape[] = [
  'triangle',
  'rectangle',
  'pentagon',
  'hexagon',
  'octagon',
  'octagon',
];
const DOUBLED = new Map<BuiltInShape, BuiltInShape>([
  ['ellipse', 'double-ellipse'],
  ['rectangle', 'double-rectangle'],
  ['octagon', 'double-octagon'],
]);
const UPSIDE_DOWN = new Map<BuiltInShape, BuiltInShape>([
  ['triangle', 'triangle-down'],
  ['trapezoid', 'trapezoid-down'],
  ['house', 'house-down'],
]);

function polygonOf(value: Values): BuiltInShape {
  const [sides = 4, skew = 0, distortion = 0] = ['sides', 'skew', 'distortion'].map((name) =>
    numberOf(value(name)),
  );
  if (sides !== 4) return BY_SIDES[Math.floor(sides) - 3] ?? 'ellipse';
  if (Math.abs(skew) > Math.abs(distortion)) return skew > 0 ? 'parallelogram' : 'parallelogram-left';
  return distortion ? (distortion > 0 ? 'trapezoid-down' : 'trapezoid') : 'rectangle';
}

/** The nearest shape to a node's. One that is not known is a box, as in Graphviz. */
export function shapeOf(value: Values): { shape: BuiltInShape; isRegular: boolean } {
  const name = value('shape')?.toLowerCase() ?? 'ellipse';
  let shape = name === 'polygon' ? polygonOf(value) : (SHAPES.get(name) ?? 'rectangle');
  const turn = Math.abs(numberOf(value('orientation')) ?? 0);
  if (turn === 180) shape = UPSIDE_DOWN.get(shape) ?? shape;
  if (turn % 90 === 45 && shape === 'rectangle') shape = 'diamond';
  const peripheries = numberOf(value('peripheries')) ?? 0;
  if (peripheries > 0 && shape === 'text') shape = 'rectangle';
  if (peripheries > 1) shape = DOUBLED.get(shape) ?? shape;
  // A block that was exported has its exact size, whatever shape its `meta` named.
  const isRegular = (REGULAR.test(name) || isTrue(value('regular'))) && !value(EXTRAS_ATTRIBUTE);
  return { shape, isRegular };
}

type ShapeAttributes = Readonly<Record<string, string | number>>;

/** The shapes that Graphviz has no name for. */
const APPROXIMATIONS = new Map<string, ShapeAttributes>([
  ['double-ellipse', { shape: 'ellipse', peripheries: 2 }],
  ['double-rectangle', { shape: 'box', peripheries: 2 }],
  ['parallelogram-left', { shape: 'polygon', skew: -0.6 }],
  ['document', { shape: 'note' }],
  ['cloud', { shape: 'ellipse' }],
]);

/**
 * The attributes that give a shape; none for a box, which the exported file makes the default.
 *
 * @param original The `shape` in the block's `meta`. It is kept if it still says the same, since it may say more.
 */
export function shapeAttributes(shape: string, original: unknown): ShapeAttributes {
  const name = typeof original === 'string' ? original.toLowerCase() : '';
  if (SHAPES.get(name) === shape && !REGULAR.test(name) && name !== 'plain')
    return { shape: original as string };
  const names = Object.hasOwn(NAMES, shape) ? NAMES[shape as BuiltInShape] : undefined;
  return APPROXIMATIONS.get(shape) ?? (names ? { shape: names.split(' ')[0] } : {});
}
