import { BREWER_SCHEMES } from './brewer-colours';
import { SHARED_NAMES, X11_COLOURS, X11_SHADES } from './x11-colours';

const MAX_LENGTH = 100;

/** Colours by name, and by `scheme/number`. */
let named: Map<string, string> | undefined;

/**
 * A Graphviz colour as CSS, or `undefined` for none or an unknown one. Of a list it is the first.
 *
 * @param scheme The `colorscheme` in which to look up a name that gives none of its own.
 */
export function cssColourOf(value: string | undefined, scheme = ''): string | undefined {
  const colour = value?.slice(0, MAX_LENGTH).split(/[:;]/)[0].trim().toLowerCase();
  if (!colour) return undefined;
  if (colour.startsWith('#')) return colour.replaceAll(' ', '');
  const hsv = colour.split(/[\s,]+/).map(Number);
  if (hsv.length >= 3 && hsv.every(Number.isFinite)) return hexOfHsv(hsv);

  const [name, own] = colour.replaceAll(' ', '').split('/').reverse();
  const within = own === undefined || colour.startsWith('//') ? scheme.toLowerCase() : own;
  if (within === 'svg' && /^(gr[ae]y|green|maroon|purple)$/.test(name)) return name;
  named ??= namedColours();
  return named.get(`${within}/${name}`) ?? named.get(name);
}

function namedColours(): Map<string, string> {
  const wordsOf = (table: string) => table.trim().split(/\s+/);
  const colours = new Map([...wordsOf(SHARED_NAMES), 'transparent'].map((name) => [name, name]));
  const add = (table: string, keyOf: (name: string, number: number) => string) => {
    for (const [name, digits] of wordsOf(table).map((word) => word.split(':')))
      digits.match(/.{6}/g)?.forEach((rgb, i) => colours.set(keyOf(name, i + 1), `#${rgb}`));
  };
  add(X11_COLOURS, (name) => name);
  add(X11_SHADES, (name, number) => `${name}${number}`);
  add(BREWER_SCHEMES, (name, number) => `${name}/${number}`);
  for (let percent = 0; percent <= 100; percent++) {
    // Multiplied in this order, 50 and 90 round down, as they do in X11.
    const grey = hex(Array<number>(3).fill(percent * 2.55));
    colours.set(`gray${percent}`, grey).set(`grey${percent}`, grey);
  }
  return colours;
}

function hexOfHsv([hue, saturation, brightness, alpha = 1]: readonly number[]): string {
  const channel = (shift: number) => {
    const turn = (shift + hue * 6) % 6;
    return brightness * (1 - saturation * Math.max(Math.min(turn, 4 - turn, 1), 0));
  };
  // Graphviz rounds down.
  return hex(
    [...[5, 3, 1].map(channel), ...(alpha < 1 ? [alpha] : [])].map((share) => Math.floor(share * 255)),
  );
}

function hex(channels: readonly number[]): string {
  const digitsOf = (channel: number) =>
    Math.round(Math.min(Math.max(channel, 0), 255))
      .toString(16)
      .padStart(2, '0');
  return `#${channels.map(digitsOf).join('')}`;
}
