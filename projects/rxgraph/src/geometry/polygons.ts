import { between, flatten, lookUp, type Point, show } from 'rxgraph/toolkit';

const ARGUMENT_COUNTS: Readonly<Record<string, number>> = {
  m: 2,
  l: 2,
  h: 1,
  v: 1,
  c: 6,
  s: 4,
  q: 4,
  t: 2,
  a: 7,
  z: 0,
};
/** How far, in the path's units, a straight piece may stray from the curve that it stands for. */
const TOLERANCE = 0.15;

/**
 * SVG path data as one polygon for each of its subpaths. It throws on data that it cannot read. `Path2D` cannot do this
 * job, since it gives no points and Node has none.
 */
export function polygonsOf(data: string): Point[][] {
  const polygons: Point[][] = [];
  let pen: Point = { x: 0, y: 0 };
  /** The last handle of the curve before, which `S` and `T` mirror if it is of their own degree. */
  let last: { readonly handle: Point; readonly isCubic: boolean } | undefined;
  for (const [letter, numbers] of commandsIn(data)) {
    const [command, from] = [letter.toLowerCase(), pen];
    const base = letter === command ? from : { x: 0, y: 0 };
    const at = (i: number) => ({ x: base.x + numbers[i], y: base.y + numbers[i + 1] });
    if (command === 'm') polygons.push([]);
    const polygon = polygons[polygons.length - 1];
    if (command === 'z') pen = polygon[0];
    else if (command === 'h') pen = { x: base.x + numbers[0], y: from.y };
    else if (command === 'v') pen = { x: from.x, y: base.y + numbers[0] };
    else pen = at(numbers.length - 2);

    const before = last;
    last = undefined;
    if ('csqt'.includes(command)) {
      const isCubic = 'cs'.includes(command);
      const mirrored = before?.isCubic === isCubic ? between(before.handle, from, 2) : from;
      const first = 'cq'.includes(command) ? at(0) : mirrored;
      last = { handle: isCubic ? at(numbers.length - 4) : first, isCubic };
      const handles = isCubic
        ? [first, last.handle]
        : [between(from, first, 2 / 3), between(pen, first, 2 / 3)];
      polygon.push(...flatten({ shape: 'curve', points: [from, ...handles, pen] }, TOLERANCE).slice(1, -1));
    }
    if (command === 'a') polygon.push(...pointsInsideArc(from, pen, numbers));
    polygon.push(pen);
  }
  return polygons;
}

/** Each command with its own numbers, also where its letter is left out. */
function* commandsIn(data: string): Generator<[string, number[]]> {
  const fail = () => new Error(`${show(data)} is not SVG path data.`);
  if (typeof data !== 'string' || !/^\s*m/i.test(data)) throw fail();
  for (const [, first, text] of data.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    let [letter, rest] = [first, text];
    const count = lookUp(ARGUMENT_COUNTS, letter.toLowerCase());
    if (count === undefined) throw fail();
    do {
      const numbers = Array.from({ length: count }, (_, i) => {
        // The two flags of an arc may be written with nothing after them.
        const isFlag = count === 7 && (i === 3 || i === 4);
        const match = (isFlag ? /^[\s,]*([01])/ : /^[\s,]*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/i).exec(
          rest,
        );
        if (!match) throw fail();
        rest = rest.slice(match[0].length);
        return +match[1];
      });
      yield [letter, numbers];
      letter = letter.replace('m', 'l').replace('M', 'L');
    } while (count && /[^\s,]/.test(rest));
  }
}

/** The points between the ends of an elliptical arc, worked out in the space where its ellipse is a circle. */
function pointsInsideArc(from: Point, to: Point, [rx, ry, degrees, large, sweep]: number[]): Point[] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [dx, dy] = [(to.x - from.x) / 2, (to.y - from.y) / 2];
  const half = { x: (cos * dx + sin * dy) / Math.abs(rx), y: (cos * dy - sin * dx) / Math.abs(ry) };
  const chord = Math.hypot(half.x, half.y);
  if (!(chord > 0 && chord < Infinity)) return [];
  // Radii that are too small to reach grow until they do.
  const radius = Math.max(chord, 1);
  const aside = (Math.sqrt(radius ** 2 - chord ** 2) / chord) * (large === sweep ? -1 : 1);
  const centre = { x: half.x - half.y * aside, y: half.y + half.x * aside };
  const start = Math.atan2(-centre.y, -centre.x);
  const shortTurn = 2 * Math.asin(chord / radius);
  const turn = (large ? 2 * Math.PI - shortTurn : shortTurn) * (sweep ? 1 : -1);
  const steps = 2 * Math.ceil(Math.abs(turn) * 5);
  return Array.from({ length: steps - 1 }, (_, i) => {
    const angle = start + (turn * (i + 1)) / steps;
    const x = (centre.x + radius * Math.cos(angle)) * Math.abs(rx);
    const y = (centre.y + radius * Math.sin(angle)) * Math.abs(ry);
    return { x: from.x + cos * x - sin * y, y: from.y + sin * x + cos * y };
  });
}
