import { wholeGraphemes } from 'rxgraph/toolkit';
import { plainText } from '../json-canvas/card-name';
import type { ParsedNode } from '../parsed-graph/parsed-graph';
import { MAX_CHARACTERS } from '../parsed-graph/text-size';
import { type Fields, fieldsOf, numberOf, textOf } from '../text/fields';

/** Yellow, gold, red, green, blue, purple and grey, which n8n numbers from 1. */
const COLOURS = ['#facc15', '#f59e0b', '#ef4444', '#22c55e', '#3b82f6', '#8b5cf6', '#94a3b8'];
/** n8n saves no parameter that has its default value. */
const [WIDTH, HEIGHT] = [240, 160];

const markdownOf = (node: Fields) => textOf(fieldsOf(node['parameters'])['content']) ?? '';

function noteText(node: Fields): string {
  const markdown = wholeGraphemes(markdownOf(node), 2 * MAX_CHARACTERS);
  return plainText(markdown.replace(/^```.*\n?/gm, '').replace(/^([^\S\n]*)[-*+] /gm, '$1• ')).trim();
}

export const showsWhole = (node: Fields) =>
  !markdownOf(node).includes('![') && noteText(node).length <= MAX_CHARACTERS;

/** A sticky note as a block. It is translucent, since notes lie behind nodes and connections pass under blocks. */
export function stickyNote(node: Fields): Partial<ParsedNode> {
  const { width, height, color } = fieldsOf(node['parameters']);
  const colour =
    /^#[\da-f]{6}$/i.exec(textOf(color) ?? '')?.[0] ?? COLOURS[(numberOf(color) ?? 1) - 1] ?? COLOURS[0];
  return {
    name: noteText(node),
    width: numberOf(width) ?? WIDTH,
    height: numberOf(height) ?? HEIGHT,
    fill: `${colour}26`,
    stroke: `${colour}99`,
    style: { shape: 'text', radius: 4, align: 'left', verticalAlign: 'top', fontSize: 13, fontWeight: 400 },
  };
}
