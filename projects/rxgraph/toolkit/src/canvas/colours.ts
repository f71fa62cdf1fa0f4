import { CappedMap } from '../values/capped-map';
import { contextsOf } from './contexts';
import { hexColour } from './hex-colour';

/** A colour as `ImageData` holds it on a little-endian machine: 0xAABBGGRR. */
export type Rgba = number;

/** The smallest readable difference between text and its background, out of 255. */
const MIN_BRIGHTNESS_GAP = 125;
const cache = /* @__PURE__ */ new CappedMap<string, Rgba | undefined>(4096);
let probe: CanvasRenderingContext2D | undefined;

/** Any CSS colour as a number, or `undefined` if it is none. The browser does the parsing. */
export function rgbaOf(colour: string | undefined): Rgba | undefined {
  return typeof colour === 'string' ? cache.ensure(colour, parse) : undefined;
}

function parse(colour: string): Rgba | undefined {
  const hasCanvas = typeof OffscreenCanvas !== 'undefined' && typeof document !== 'undefined';
  const hex = (colour[0] === '#' || !hasCanvas) && hexColour(colour);
  if (hex)
    return [7, 5, 3, 1].reduce((rgba, at) => (rgba << 8) | parseInt(hex.slice(at, at + 2) || 'ff', 16), 0);
  if (!hasCanvas) return blackOrWhiteFor(colour);
  if (!CSS.supports('color', colour) || colour.includes('var(')) return undefined;
  probe ??= contextsOf(document)(1, { willReadFrequently: true });
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = colour;
  probe.fillRect(0, 0, 1, 1);
  return new Int32Array(probe.getImageData(0, 0, 1, 1).data.buffer)[0];
}

/** With no DOM a colour cannot be looked up. It is then needed only to choose readable text, and the dark names are few. */
function blackOrWhiteFor(colour: string): Rgba | undefined {
  if (!/^(?!none$|url|var)[a-z]+(\([\w\s.,%/-]*\))?$/i.test(colour)) return undefined;
  if (/^transparent/i.test(colour)) return 0;
  return /^(dark|black|navy|blue$|green$|maroon|purple|indigo|midnight|brown|teal)/i.test(colour)
    ? 0xff000000 | 0
    : -1;
}

/** `colour` if it is one. A canvas ignores any other, and would paint with whatever it had last. */
export function colourOr(colour: string | undefined, fallback: string): string {
  return rgbaOf(colour) === undefined ? fallback : (colour as string);
}

export function cssOf(rgba: Rgba): string {
  return `rgb(${rgba & 0xff} ${(rgba >> 8) & 0xff} ${(rgba >> 16) & 0xff})`;
}

/** Black or white, whichever is readable on `fill`; `undefined` where the theme's fill shows through it. */
export function textColourOn(fill: string | undefined): string | undefined {
  const rgba = rgbaOf(fill);
  if (rgba === undefined || rgba >>> 24 < 0xc0) return undefined;
  return blackOrWhiteOn(brightnessOf(rgba));
}

/** Black or white where a theme's `text` colour would be faint on these fills, bottom first; otherwise `undefined`. */
export function contrastingTextColour(
  text: Rgba | undefined,
  fills: readonly (Rgba | undefined)[],
): string | undefined {
  if (text === undefined || !fills.some(Boolean)) return undefined;
  // A theme's background may be transparent, so it is taken to be the opposite of its text.
  let behind = brightnessOf(text) > 128 ? 24 : 248;
  for (const fill of fills) if (fill) behind += ((brightnessOf(fill) - behind) * (fill >>> 24)) / 0xff;
  return Math.abs(behind - brightnessOf(text)) < MIN_BRIGHTNESS_GAP ? blackOrWhiteOn(behind) : undefined;
}

function brightnessOf(rgba: Rgba): number {
  return 0.299 * (rgba & 0xff) + 0.587 * ((rgba >> 8) & 0xff) + 0.114 * ((rgba >> 16) & 0xff);
}

function blackOrWhiteOn(brightness: number): string {
  return brightness > 145 ? '#14181f' : '#ffffff';
}

/** The opacity of what a highlight leaves out. */
export const DIMMED = 0.22;
