import { MAX_CHARACTERS } from '../../parsed-graph/text-size';
import { decodeEntities } from '../../text/html-entities';
import { type Names, withPlainNames } from '../dot-values';
import type { Ink, Paragraph } from './label-box';

const BREAKS = new Map<string, Paragraph['align']>([
  ['\n', undefined],
  ['\\n', undefined],
  ['\\l', 'left'],
  ['\\r', 'right'],
]);

/** The lines of a plain label. The escape that ends a line says how it is justified. */
export function linesOf(label: string, names: Names, ink: Ink): Paragraph[] {
  const lines: Paragraph[] = [];
  let text = '';
  for (const part of withPlainNames(label, names).match(/\\[^]?|\n|[^\\\n]+/g) ?? []) {
    if (BREAKS.has(part)) {
      lines.push({ text: decodeEntities(text), ink, align: BREAKS.get(part) });
      text = '';
    } else text += part[0] === '\\' ? part.slice(1) : part;
  }
  if (text) lines.push({ text: decodeEntities(text), ink });
  return lines;
}

const INK_FIELDS = ['fontFamily', 'fontSize', 'fontWeight', 'fontStyle', 'text'] as const;

/** Joins the neighbouring lines that look alike, as far as the graph draws them as one text. */
export function paragraphsOf(lines: readonly Paragraph[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const line of lines) {
    // The graph draws no blank lines.
    if (!line.text.trim()) continue;
    const last = paragraphs.at(-1);
    const joins =
      last &&
      last.align === line.align &&
      last.text.length + line.text.length < MAX_CHARACTERS &&
      INK_FIELDS.every((field) => last.ink[field] === line.ink[field]);
    if (joins) paragraphs[paragraphs.length - 1] = { ...last, text: `${last.text}\n${line.text}` };
    else paragraphs.push(line);
  }
  return paragraphs;
}
