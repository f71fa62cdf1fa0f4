import type { ShapeFunction } from '../model/looks';
import type { BuiltInShape } from '../model/styles';

/** The space between the two lines of a double outline. */
const GAP = 4;

const polygon = (...numbers: number[]) => `M${numbers.join(' ')}z`;
/** How far a sloping side leans. It follows the height, so that wide and narrow blocks lean alike. */
const leanOf = (w: number, h: number) => Math.min(h * 0.4, w / 4);

export function ellipsePath(x: number, y: number, w: number, h: number): string {
  return `M${x} ${y + h / 2}a${w / 2} ${h / 2} 0 1 1 ${w} 0a${w / 2} ${h / 2} 0 1 1 ${-w} 0z`;
}

function octagon(w: number, h: number, inset = 0): string {
  const cut = Math.min(w, h) * 0.29 + inset * 0.41;
  const [right, bottom] = [w - inset, h - inset];
  return polygon(
    cut,
    inset,
    w - cut,
    inset,
    right,
    cut,
    right,
    h - cut,
    w - cut,
    bottom,
    cut,
    bottom,
    inset,
    h - cut,
    inset,
    cut,
  );
}

/** A shape that is stretched to fit, from points given in hundredths of the width and height. */
function stretched(data: string): ShapeFunction {
  return (w, h) =>
    data.replace(/(\d+) (\d+)/g, (_, x: string, y: string) => `${(+x * w) / 100} ${(+y * h) / 100}`);
}

function builtInShapes(): Record<Exclude<BuiltInShape, 'rectangle' | 'text'>, ShapeFunction> {
  const box = stretched('M0 0 100 0 100 100 0 100z');
  const leaning =
    (points: (w: number, h: number, lean: number) => number[]): ShapeFunction =>
    (w, h) =>
      polygon(...points(w, h, leanOf(w, h)));
  return {
    pill: (w, h) => {
      const r = Math.min(w, h) / 2;
      const corner = (x: number, y: number) => `A${r} ${r} 0 0 1 ${x} ${y}`;
      return `M${r} 0H${w - r}${corner(w, r)}V${h - r}${corner(w - r, h)}H${r}${corner(0, h - r)}V${r}${corner(r, 0)}z`;
    },
    ellipse: (w, h) => ellipsePath(0, 0, w, h),
    'double-ellipse': (w, h) => ({
      outline: ellipsePath(0, 0, w, h),
      details: ellipsePath(GAP, GAP, w - 2 * GAP, h - 2 * GAP),
    }),
    'double-rectangle': (w, h) => ({
      outline: box(w, h) as string,
      details: `M${GAP} ${GAP}H${w - GAP}V${h - GAP}H${GAP}z`,
    }),
    diamond: stretched('M50 0 100 50 50 100 0 50z'),
    pentagon: stretched('M50 0 100 38 81 100 19 100 0 38z'),
    hexagon: leaning((w, h, d) => [d, 0, w - d, 0, w, h / 2, w - d, h, d, h, 0, h / 2]),
    octagon: (w, h) => octagon(w, h),
    'double-octagon': (w, h) => ({ outline: octagon(w, h), details: octagon(w, h, GAP) }),
    triangle: stretched('M50 0 100 100 0 100z'),
    'triangle-down': stretched('M0 0 100 0 50 100z'),
    trapezoid: leaning((w, h, d) => [d, 0, w - d, 0, w, h, 0, h]),
    'trapezoid-down': leaning((w, h, d) => [0, 0, w, 0, w - d, h, d, h]),
    parallelogram: leaning((w, h, d) => [d, 0, w, 0, w - d, h, 0, h]),
    'parallelogram-left': leaning((w, h, d) => [0, 0, w - d, 0, w, h, d, h]),
    house: stretched('M50 0 100 35 100 100 0 100 0 35z'),
    'house-down': stretched('M0 0 100 0 100 65 50 100 0 65z'),
    cylinder: (w, h) => {
      const r = Math.min(h / 7, w / 8);
      const rim = (sweep: number, x: number, y: number) => `A${w / 2} ${r} 0 0 ${sweep} ${x} ${y}`;
      return {
        outline: `M0 ${r}${rim(1, w, r)}V${h - r}${rim(1, 0, h - r)}z`,
        details: `M0 ${r}${rim(0, w, r)}`,
        textArea: { x: 0, y: 2 * r, width: w, height: h - 2.5 * r },
      };
    },
    subroutine: (w, h) => {
      const d = Math.min(10, w / 8);
      return {
        outline: box(w, h) as string,
        details: `M${d} 0V${h}M${w - d} 0V${h}`,
        textArea: { x: d, y: 0, width: w - 2 * d, height: h },
      };
    },
    document: stretched('M0 0 100 0 100 88Q75 70 50 88T0 88z'),
    note: (w, h) => {
      const d = Math.min(14, w / 4, h / 4);
      return { outline: polygon(0, 0, w - d, 0, w, d, w, h, 0, h), details: `M${w - d} 0V${d}H${w}` };
    },
    folder: (w, h) => {
      const d = Math.min(8, h / 6, w / 6);
      return polygon(0, 0, w / 3, 0, w / 3 + d, d, w, d, w, h, 0, h);
    },
    cube: (w, h) => {
      const d = Math.min(10, w / 6, h / 6);
      return {
        outline: polygon(0, d, d, 0, w, 0, w, h - d, w - d, h, 0, h),
        details: `M0 ${d}H${w - d}V${h}M${w - d} ${d}L${w} 0`,
        textArea: { x: 0, y: d, width: w - d, height: h - d },
      };
    },
    step: leaning((w, h, d) => [0, 0, w - d, 0, w, h / 2, w - d, h, 0, h, d, h / 2]),
    flag: leaning((w, h, d) => [0, 0, w, 0, w, h, 0, h, d, h / 2]),
    delay: (w, h) => {
      const r = Math.min(w, h) / 2;
      return `M0 0H${w - r}A${r} ${h / 2} 0 0 1 ${w - r} ${h}H0z`;
    },
    'manual-input': stretched('M0 30 100 0 100 100 0 100z'),
    cloud: stretched(
      'M18 32C14 8 38 0 48 12C58 0 86 0 84 30C100 30 100 45 100 50C100 62 96 72 84 72C84 100 62 100 52 90C40 100 16 100 16 72C4 72 0 62 0 50C0 40 6 32 18 32z',
    ),
    star: stretched('M50 0 64 35 100 38 72 62 81 100 50 79 19 100 28 62 0 38 36 35z'),
  };
}

/** A `rectangle` and plain `text` have no outline but their box. */
export const BUILT_IN_SHAPES: Readonly<Record<string, ShapeFunction>> = /* @__PURE__ */ builtInShapes();
