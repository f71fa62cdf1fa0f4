import { checkLimit } from '../limits';
import { numberOf } from '../text/fields';
import { decodeEntities } from '../text/html-entities';
import { cssColourOf } from './colours/css-colour';
import type { Attributes } from './dot-model';
import type { DotId } from './syntax/dot-lexer';

export const POINTS_PER_INCH = 72;

/** Gives the text of an attribute. An empty one counts as not set, as it does in Graphviz. */
export type Values = (name: string) => string | undefined;

/** What `\N`, `\G` and the like stand for. */
export type Names = Readonly<Record<string, string>>;

export function valuesOf(attributes: Attributes): Values {
  return (name) => attributes.get(name)?.text || undefined;
}

/** A colour of a node, edge or cluster as CSS, looked up in its `colorscheme`. */
export const colourOf = (value: Values, colour: string | undefined) =>
  colour && cssColourOf(colour, value('colorscheme'));

export const numbersIn = (text: string | undefined) => text?.replace('!', '').split(',').map(numberOf) ?? [];

export const isTrue = (text: string | undefined) => /^(true|yes|[1-9]\d*)$/i.test(text ?? '');

/** An HTML-like label with names in place of their escapes. Its only other escape is a doubled backslash. */
export function withNames(html: string, names: Names): string {
  const asText = (name: string | undefined) =>
    name?.replace(/[&<>{|}]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return substitute(html, (next) => (next === '\\' ? '&#92;' : asText(names[next])));
}

/** A plain label with names in place of their escapes. Graphviz goes on to read the escapes in those names. */
export function withPlainNames(label: string, names: Names): string {
  return substitute(label, (next) => names[next]);
}

function substitute(label: string, textFor: (escaped: string) => string | undefined): string {
  let { length } = label;
  return label.replace(/\\([A-Z\\])/g, (all, next: string) => {
    const text = textFor(next) ?? all;
    checkLimit('markup', (length += text.length));
    return text;
  });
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
    withPlainNames(part, names).replace(/\\([^])/g, (_, next: string) =>
      'nlr'.includes(next) ? '\n' : next,
    );
  if (!isRecord) return decodeEntities(unescape(text).replace(/\n$/, ''));
  const fields = text.replace(/(?<!\\)<[^<>]*>/g, '').split(/(?<!\\)[|{}]/);
  return decodeEntities(tidyLines(fields.map((field) => unescape(field).trim()).join('\n')));
}
