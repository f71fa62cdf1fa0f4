import type { Font } from 'rxgraph';
import { clamp } from 'rxgraph/toolkit';
import { decodeEntities } from '../text/html-entities';
import { omitUndefined } from '../text/fields';
import { cssColourOf, unlessNone } from './mx-style';

/** The font and colour of some text. */
export interface TextLook extends Font {
  readonly text?: string;
}

const TOKEN = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][\w:-]*)([\s/][^<>]*)?>|[^<]+|</gi;
const BREAKS_LINE = /^(div|p|li|tr|h[1-6]|hr|ul|ol|table|pre|blockquote)$/;
const HAS_NO_END = /^(br|hr|img|wbr|input|col|meta|link)$/;
const IS_NOT_SHOWN = /^(script|style|title)$/;

/** The plain text of an HTML label, and the look that most of it has. Tags are dropped, never rendered. */
export function readHtmlLabel(html: string): { label: string; look: TextLook } {
  const lines = [''];
  const open: TextLook[] = [{}];
  let longest = { length: 0, look: open[0] };
  let hiddenBy: string | undefined;
  let hasText = false;
  const breakLine = () => {
    lines.push('');
    hasText = false;
  };
  // draw.io takes a line break in the markup for one in the text.
  for (const [token, slash, tag, attributes = ''] of html.replace(/\r?\n/g, '<br>').matchAll(TOKEN)) {
    const name = tag?.toLowerCase();
    const look = open[open.length - 1];
    if (hiddenBy) {
      if (slash && name === hiddenBy) hiddenBy = undefined;
    } else if (name) {
      if (name === 'br' || (hasText && BREAKS_LINE.test(name))) breakLine();
      if (!slash && name === 'li') lines[lines.length - 1] += '• ';
      if (name === 'td' || name === 'th') lines[lines.length - 1] += ' ';
      if (!slash && IS_NOT_SHOWN.test(name)) hiddenBy = name;
      else if (slash) open.length = Math.max(open.length - 1, 1);
      else if (!HAS_NO_END.test(name)) open.push({ ...look, ...lookOf(name, attributes) });
    } else if (!token.startsWith('<!--')) {
      const { length } = token.trim();
      lines[lines.length - 1] += token;
      hasText ||= length > 0;
      if (length > longest.length) longest = { length, look };
    }
  }
  const label = lines.map((line) => decodeEntities(line).replace(/\s+/g, ' ').trim()).join('\n');
  return { label: label.replace(/\n{3,}/g, '\n\n').trim(), look: longest.look };
}

function lookOf(name: string, attributes: string): TextLook {
  const size = /font-size: ?([\d.]+)px/.exec(attributes)?.[1];
  const colour = /(?<![\w-])color(?:: ?|=["']?)([^;"']+)/.exec(attributes)?.[1];
  const isBold = /^(b|strong|th|h[1-6])$/.test(name) || /font-weight: ?(bold|[6-9]00)/.test(attributes);
  return omitUndefined<TextLook>({
    fontSize: Number(size) ? clamp(Number(size), 1, 1000) : undefined,
    fontWeight: /font-weight: ?(normal|400)/.test(attributes) ? 400 : isBold ? 700 : undefined,
    fontStyle: name === 'i' || name === 'em' ? 'italic' : undefined,
    text: unlessNone(cssColourOf(colour)),
  });
}
