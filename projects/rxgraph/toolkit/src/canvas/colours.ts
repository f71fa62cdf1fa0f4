import { contextsOf } from './contexts';

/** A colour as `ImageData` holds it on a little-endian machine: 0xAABBGGRR. */
export type Rgba = number;

/** The smallest readable difference between text and its background, out of 255. */
const MIN_BRIGHTNESS_GAP = 125;
const MAX_CACHED = 4096;
const cache = new Map<string, Rgba | undefined>();
let probe: CanvasRenderingContext2D | undefined;

/** Any CSS colour as a number, or `undefined` if it is none. The browser does the parsing. */
export function rgbaOf(colour: string | undefined): Rgba | undefined {
  if (colour === undefined) return undefined;
  const cached = cache.get(colour);
  if (cached !== undefined || cache.has(colour)) return cached;
  if (cache.size === MAX_CACHED) cache.clear();
  const rgba = parse(colour);
  cache.set(colour, rgba);
  return rgba;
}

function parse(colour: string): Rgba | undefined {
  if (/^#[\da-f]{6}$/i.test(colour)) {
    const rgb = parseInt(colour.slice(1), 16);
    return 0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
  }
  if (!CSS.supports('color', colour) || colour.includes('var(')) return undefined;
  probe ??= contextsOf(document)(1, { willReadFrequently: true });
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = colour;
  probe.fillRect(0, 0, 1, 1);
  return new Int32Array(probe.getImageData(0, 0, 1, 1).data.buffer)[0];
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
