import { decodeEntities } from '../text/html-entities';

/** Mermaid's names for the icons of Font Awesome, such as `fa:fa-car`. */
export const ICON = /\bfa[bklrs]?:fa-[\w-]+/g;

/** A label as plain text: no quotes, markup or icons, with its line breaks and entities worked in. */
export function labelText(source: string): string {
  let text = source.trim();
  if (text.length > 1 && text.startsWith('"') && text.endsWith('"')) text = text.slice(1, -1);
  if (text.length > 1 && text.startsWith('`') && text.endsWith('`'))
    text = withoutEmphasis(text.slice(1, -1));
  if (!/[<#&\\:\n]/.test(text)) return text.trim();
  const lines = text
    .replace(/<\/?br\s*\/?>|<\/(?:p|div|li|tr|h\d)>|\\n/gi, '\n')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(ICON, '')
    .split('\n');
  // Mermaid writes `#quot;` and `#35;` for `&quot;` and `&#35;`.
  const decoded = (line: string) =>
    decodeEntities(
      line.replace(/&?#(\w+);/g, (all, name: string) =>
        all[0] === '&' ? all : /^\d+$/.test(name) ? `&${all}` : `&${name};`,
      ),
    );
  return lines
    .map((line) => decoded(line).trim())
    .join('\n')
    .trim();
}

function withoutEmphasis(markdown: string): string {
  return markdown
    .replace(/(\*{1,3})(?=\S)([^*]+)\1/g, '$2')
    .replace(/(?<!\w)(_{1,3})(?=\S)([^_]+)\1(?!\w)/g, '$2');
}

/** `List~int~` as `List<int>`. A tilde at the start is a member's visibility. */
export function withGenerics(text: string): string {
  const pairs = text.slice(1).split('~').length - 1;
  if (pairs % 2) return text;
  return text.replace(/(?<=.)~(?=([\p{L}\p{N}_?])?)/gu, (_, next?: string) => (next ? '<' : '>'));
}
