import type { Warn } from '../../imported-graph';
import { listFirstFew, pluralise } from '../../text/fields';
import { hasTable, type Names, withNames } from '../dot-values';
import type { DotId } from '../syntax/dot-lexer';
import type { Ink, LabelBox } from './label-box';
import { parseHtml } from './parse-html';
import { parseRecord } from './parse-record';
import { linesOf } from './text-lines';

/** A default label is repeated for every node, so a short file could ask for any number of cells. */
const MAX_CELLS = 1_000_000;

/** Parses the labels of one file's nodes, and notes those that must be shown as plain text. */
export class LabelReader {
  private readonly flattened: string[] = [];
  private cellCount = 0;

  /** @param isSideways Whether the graph runs left or right, which turns its records. */
  constructor(private readonly isSideways: boolean) {}

  /** It gives `undefined` for a label that is too large, or a record that is malformed. */
  read(label: DotId, isRecord: boolean, names: Names, ink: Ink): LabelBox | undefined {
    const box = this.cellCount < MAX_CELLS ? this.parse(label, isRecord, names, ink) : undefined;
    if (!box && (isRecord || label.isHtml)) this.flattened.push(names['N']);
    return box;
  }

  countCells(count: number): void {
    this.cellCount += count;
  }

  warn(warn: Warn): void {
    const { flattened } = this;
    if (flattened.length)
      warn(
        `The record or table of ${pluralise(flattened.length, 'node')} is malformed or too large (${listFirstFew(flattened)}), so it is shown as plain text.`,
      );
  }

  private parse({ text, isHtml }: DotId, isRecord: boolean, names: Names, ink: Ink): LabelBox | undefined {
    if (!isHtml)
      return isRecord
        ? parseRecord(text, false, this.isSideways, (field) => linesOf(field, names, ink))
        : { lines: linesOf(text, names, ink) };
    const html = withNames(text, names);
    return isRecord && !hasTable(html)
      ? parseRecord(html, true, this.isSideways, (field) => parseHtml(field, ink)?.lines ?? [])
      : parseHtml(html, ink);
  }
}
