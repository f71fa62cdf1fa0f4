import { CappedMap, type Insets, rgbaOf } from 'rxgraph/toolkit';

const colours = /* @__PURE__ */ new CappedMap<string, string | undefined>(1024);

/** A computed colour as hex, which every SVG reader knows; `undefined` if it is transparent or no colour. */
export function visibleColour(css: string): string | undefined {
  return colours.ensure(css, () => {
    const channels = channelsOf(css);
    return channels?.[3] ? hexOf(channels) : undefined;
  });
}

/** Red, green, blue and alpha, each from 0 to 255. */
export function channelsOf(css: string): number[] | undefined {
  // Read through a canvas, a faint colour would lose most of its hue to rounding.
  const legacy = /^rgba\((\d+), (\d+), (\d+), ([\d.]+)\)$/.exec(css);
  if (legacy) return [+legacy[1], +legacy[2], +legacy[3], +legacy[4] * 255];
  const rgba = rgbaOf(css);
  return rgba === undefined ? undefined : [0, 8, 16, 24].map((bits) => (rgba >>> bits) & 0xff);
}

export function hexOf(channels: readonly number[]): string {
  const digits = channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0'));
  return `#${digits.slice(0, digits[3] === 'ff' ? 3 : 4).join('')}`;
}

/** A computed length in pixels: `4px`, a percentage of `whole`, or a `calc()` of the two. A keyword is 0. */
export function lengthOf(css = '', whole = 0): number {
  if (!css.includes('%')) return parseFloat(css) || 0;
  let length = 0;
  for (const [, minus, number, unit] of css.matchAll(/(- )?(-?[\d.]+(?:e[+-]?\d+)?)(%|px)/g))
    length += (minus ? -1 : 1) * +number * (unit === '%' ? whole / 100 : 1);
  return length;
}

/** Splits a value at each separator that is outside brackets and quotes. */
export function splitValue(css: string, separator: ',' | ' '): string[] {
  const parts: string[] = [];
  let [depth, start, isQuoted] = [0, 0, false];
  for (let i = 0; i <= css.length; i++) {
    const character = css[i];
    if (character === '"' && css[i - 1] !== '\\') isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (i === css.length || (character === separator && !depth)) {
      parts.push(css.slice(start, i).trim());
      start = i + 1;
    }
  }
  return parts.filter(Boolean);
}

/** The four values of a shorthand such as `margin`, clockwise from the top. */
export function fourOf(css: string): [string, string, string, string] {
  const [first = '', second = first, third = first, fourth = second] = splitValue(css, ' ');
  return [first, second, third, fourth];
}

export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

export function insetsOf(css: string): Insets {
  if (css === '0px') return NO_INSETS;
  const [top, right, bottom, left] = fourOf(css).map((value) => lengthOf(value));
  return { top, right, bottom, left };
}

/** What is between the outer brackets of a function such as `polygon(…)`. */
export function argumentsOf(css: string): string {
  return css.slice(css.indexOf('(') + 1, css.lastIndexOf(')'));
}

/** To a hundredth, so that like cards share their path data, and with it their parsed paths. */
export function rounded(length: number): number {
  return Math.round(length * 100) / 100;
}
