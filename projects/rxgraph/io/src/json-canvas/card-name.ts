import { wholeGraphemes } from 'rxgraph/toolkit';

const FRONT_MATTER = /^---[^\S\n]*\n[\s\S]*?\n---[^\S\n]*(?:\n|$)/;
const MAX_LENGTH = 200;

/** A name for a Markdown card: its heading or first paragraph, as plain text. */
export function cardName(markdown: string): string {
  const body = markdown
    .replace(/\r\n?/g, '\n')
    .replace(FRONT_MATTER, '')
    .trim()
    .slice(0, 4 * MAX_LENGTH);
  const [first] = body.split(/^(#|\*\*)/.test(body) ? '\n' : /\n\s*\n/, 1);
  return wholeGraphemes(plainText(first), MAX_LENGTH);
}

/** Markdown without its markup. Cut it short first: the time grows faster than the length. */
export function plainText(markdown: string): string {
  // An escaped sign is set aside, as a character of private use, until the markup has been taken out.
  return markdown
    .replace(/\\([!-/:-@[-`{-~])/g, (_, sign: string) => String.fromCharCode(0xf700 + sign.charCodeAt(0)))
    .replace(/^[^\S\n]*(?:#{1,6}|>|[-*+])[^\S\n]+/gm, '')
    .replace(/!?\[\[(?:[^[\]|]*\|)?([^[\]]*)\]\]/g, '$1')
    .replace(/!?\[([^[\]]*)\]\([^)]*\)/g, '$1')
    .replace(/(\*\*|~~|==|`|\*)(\S(?:.*?\S)?)\1/g, '$2')
    .replace(/[^\S\n]+$/gm, '')
    .replace(/[\uf721-\uf77e]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - 0xf700));
}
