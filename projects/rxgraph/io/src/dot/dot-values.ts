import { numberOf } from '../text/fields';
import { decodeEntities } from '../text/html-entities';
import type { Attributes } from './evaluate-dot';
import type { DotId } from './normalise-dot';

export const POINTS_PER_INCH = 72;

/** Gives the text of an attribute. An empty one counts as not set, as it does in Graphviz. */
export type Values = (name: string) => string | undefined;

/** What `\N`, `\G` and the like stand for. */
export type Names = Readonly<Record<string, string>>;

export function valuesOf(attributes: Attributes): Values {
  return (name) => attributes.get(name)?.text || undefined;
}

export const numbersIn = (text: string | undefined) => text?.replace('!', '').split(',').map(numberOf) ?? [];

export const isTrue = (text: string | undefined) => /^(true|yes|[1-9]\d*)$/i.test(text ?? '');

/** An HTML-like label with names in place of their escapes. Its only other escape is a doubled backslash. */
export function withNames(html: string, names: Names): string {
  const asText = (name: string | undefined) =>
    name?.replace(/[&<>{|}]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return html.replace(/\\([A-Z\\])/g, (all, next: string) =>
    next === '\\' ? '&#92;' : (asText(names[next]) ?? all),
  );
}

const tidyLines = (text: string) =>
  text
    .split('\n')
    .map((line) => line.replace(/[ \t]+/g, ' ').trim())
    .filter(Boolean)
    .join('\n');

/** The text of an HTML-like label, with one line for each table row. Its tags are dropped, never rendered. */
export function textOfHtml(html: string): string {
  const text = html
    .replace(/<!--[^]*?(?:-->|$)/g, '')
    .replace(/\s+/g, ' ')
    .replace(/<(?:br|\/tr|\/p)\b[^<>]*>/gi, '\n')
    .replace(/<\/td>/gi, ' ')
    .replace(/<[^<>]*>/g, '');
  return decodeEntities(tidyLines(text));
}

export const hasTable = (html: string) => /<table\b/i.test(html);

/** A label as plain text. */
export function labelText({ text, isHtml }: DotId, names: Names, isRecord = false): string {
  if (isHtml) {
    const html = withNames(text, names);
    return textOfHtml(isRecord && !hasTable(html) ? html.replace(/[{|}]/g, '<br/>') : html);
  }
  const unescape = (part: string) =>
    part.replace(/\\([^])/g, (_, next: string) => ('nlr'.includes(next) ? '\n' : (names[next] ?? next)));
  if (!isRecord) return decodeEntities(unescape(text).replace(/\n$/, ''));
  const fields = text.replace(/(?<!\\)<[^<>]*>/g, '').split(/(?<!\\)[|{}]/);
  return decodeEntities(tidyLines(fields.map((field) => unescape(field).trim()).join('\n')));
}

/** A Graphviz colour as CSS. One from a numbered scheme has no CSS name, and gives `undefined`. */
export function cssColourOf(value: string | undefined): string | undefined {
  const colour = value
    ?.split(/[:;]/)[0]
    .trim()
    .toLowerCase()
    .replace(/^\/(x11|svg)?\//, '');
  if (!colour || colour === 'none' || colour === 'invis') return undefined;
  if (colour.startsWith('#')) return colour.replaceAll(' ', '');
  const hsv = colour.split(/[\s,]+/).map(Number);
  if (hsv.length >= 3 && hsv.every(Number.isFinite)) {
    const [hue, saturation, brightness] = hsv;
    const channel = (shift: number) => {
      const turn = (shift + hue * 6) % 6;
      return brightness * (1 - saturation * Math.max(Math.min(turn, 4 - turn, 1), 0));
    };
    return hex([5, 3, 1].map(channel));
  }
  const [, name, shade] = /^([a-z]+)(\d*)$/.exec(colour.replaceAll(' ', '')) ?? [];
  // Of X11's numbered shades, the greys are percentages, and the others are near enough their base colour.
  return shade && /^gr[ae]y$/.test(name) ? hex(Array<number>(3).fill(+shade / 100)) : name;
}

function hex(channels: readonly number[]): string {
  return `#${channels
    .map((share) =>
      Math.round(Math.min(Math.max(share, 0), 1) * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}
