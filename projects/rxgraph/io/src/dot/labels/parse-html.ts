import { clamp } from 'rxgraph/toolkit';
import { numberOf } from '../../text/fields';
import { fontOf } from '../dot-fonts';
import { decodeEntities } from '../../text/html-entities';
import { cssColourOf } from '../colours/css-colour';
import { ALL_SIDES, type Ink, type LabelBox, MAX_BOXES, MAX_DEPTH, type Paragraph } from './label-box';

type TagAttributes = ReadonlyMap<string, string>;

/** A table or a cell whose end tag is yet to come, or the label itself. */
interface OpenBox {
  readonly tag: 'table' | 'td' | 'label';
  readonly box: LabelBox;
  readonly attributes: TagAttributes;
  /** In a table: the number of the row that an `HR` comes before, and whether a `VR` comes before the next cell. */
  ruledRow?: number;
  rulesNextCell?: boolean;
}

const TOKEN = /<!--[^]*?(?:-->|$)|<(\/?)([a-z]+\b)?([^<>]*)>|([^<]+)/gi;
const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'))?/g;
/** Graphviz's own gap between cells. It only doubles the lines, so up to this the cells share theirs. */
const DEFAULT_SPACING = 2;
const MAX_SPAN = 100;

function attributesIn(text: string): TagAttributes {
  return new Map(
    Array.from(text.matchAll(ATTRIBUTE), ([, name, double, single]) => [
      name.toLowerCase(),
      double ?? single ?? '',
    ]),
  );
}

function lengthOf(text: string | undefined, most = 65_535): number | undefined {
  const length = numberOf(text);
  return length && clamp(Math.floor(length), 0, most);
}

const wordOf = <Word extends string>(text: string | undefined, ...words: Word[]) =>
  words.find((word) => word === text?.toLowerCase());

/** What tables and cells have in common. */
function frameOf(
  own: TagAttributes,
  border: string | undefined,
  inheritedStroke: string | undefined,
): LabelBox {
  const style = own.get('style')?.toLowerCase() ?? '';
  const sides = own.get('sides')?.toUpperCase() ?? ALL_SIDES;
  const hasBorder = lengthOf(own.get('border') ?? border) !== 0 && !style.includes('invis');
  return {
    port: own.get('port'),
    minWidth: lengthOf(own.get('width')),
    minHeight: lengthOf(own.get('height')),
    sides: hasBorder ? [...ALL_SIDES].filter((side) => sides.includes(side)).join('') : '',
    isRounded: style.includes('rounded'),
    fill: cssColourOf(own.get('bgcolor')),
    stroke: cssColourOf(own.get('color')) ?? inheritedStroke,
  };
}

function inkOf(tag: string, own: TagAttributes, outer: Ink): Ink {
  if (tag === 'b') return { ...outer, fontWeight: 700 };
  if (tag === 'i') return { ...outer, fontStyle: 'italic' };
  const text = cssColourOf(own.get('color')) ?? outer.text;
  return { ...outer, ...fontOf(own.get('face'), own.get('point-size')), text };
}

/** Reads Graphviz's HTML-like labels as data. Tags that it does not know, such as `IMG`, are skipped. */
class HtmlParser {
  private readonly open: OpenBox[] = [{ tag: 'label', box: {}, attributes: new Map() }];
  private readonly inks: Ink[];
  private count = 0;
  /** The line being read. It has one font: that of its longest piece. */
  private line: { text: string; ink: Ink; longest: number } | undefined;

  constructor(ink: Ink) {
    this.inks = [ink];
  }

  private get top(): OpenBox {
    return this.open[this.open.length - 1];
  }

  parse(html: string): LabelBox | undefined {
    for (const [, closes, name = '', rest, text] of html.matchAll(TOKEN)) {
      if (text) this.addText(text);
      else if (closes) this.endTag(name.toLowerCase());
      else if (name) this.startTag(name.toLowerCase(), rest);
      if (this.open.length > MAX_DEPTH || this.count > MAX_BOXES) return undefined;
    }
    this.endLine();
    const [{ box }] = this.open;
    return box.rows?.[0][0] ?? box;
  }

  private startTag(tag: string, rest: string): void {
    const [own, { top }] = [attributesIn(rest), this];
    const isEmpty = rest.endsWith('/');
    if (tag === 'br') this.endLine(own.get('align'));
    else if (/^(font|b|i)$/.test(tag) && !isEmpty)
      this.inks.push(inkOf(tag, own, this.inks[this.inks.length - 1]));
    else if (tag === 'table' && top.tag !== 'table') this.startTable(own);
    else if (top.tag !== 'table') return;
    else if (tag === 'tr') this.startRow();
    else if (tag === 'td') this.startCell(own);
    else if (tag === 'hr') top.ruledRow = top.box.rows?.length;
    else if (tag === 'vr') top.rulesNextCell = true;
    if (isEmpty && tag === this.top.tag) this.endTag(tag);
  }

  private endTag(tag: string): void {
    if (/^(font|b|i)$/.test(tag) && this.inks.length > 1) this.inks.pop();
    if (tag !== this.top.tag || tag === 'label') return;
    this.endLine();
    this.open.pop();
  }

  private startTable(own: TagAttributes): void {
    const spacing = lengthOf(own.get('cellspacing'), 127) ?? 0;
    const box = {
      ...frameOf(own, undefined, this.top.box.stroke),
      rows: [],
      spacing: spacing > DEFAULT_SPACING ? spacing : 0,
    };
    (this.top.box.rows ??= []).push([box]);
    this.open.push({ tag: 'table', box, attributes: own });
    this.count++;
  }

  private startRow(): void {
    const { rows } = this.top.box;
    if (rows?.at(-1)?.length !== 0) rows?.push([]);
  }

  private startCell(own: TagAttributes): void {
    const { top } = this;
    const { box: table, attributes } = top;
    const rows = table.rows as LabelBox[][];
    if (!rows.length) this.startRow();
    const row = rows[rows.length - 1];
    const frame = frameOf(own, attributes.get('cellborder') ?? attributes.get('border'), table.stroke);
    const ruledAbove =
      top.ruledRow === rows.length - 1 || (attributes.get('rows') === '*' && rows.length > 1);
    const ruledLeft = top.rulesNextCell || (attributes.get('columns') === '*' && row.length > 0);
    const sides = `${frame.sides}${ruledAbove ? 'T' : ''}${ruledLeft ? 'L' : ''}`;
    top.rulesNextCell = false;
    const box: LabelBox = {
      ...frame,
      sides: [...ALL_SIDES].filter((side) => sides.includes(side)).join(''),
      columnSpan: lengthOf(own.get('colspan'), MAX_SPAN),
      rowSpan: lengthOf(own.get('rowspan')),
      padding: lengthOf(own.get('cellpadding') ?? attributes.get('cellpadding'), 255) ?? 2,
      verticalAlign: wordOf(own.get('valign'), 'top', 'bottom'),
    };
    row.push(box);
    this.open.push({ tag: 'td', box, attributes: own });
    this.count++;
  }

  private addText(text: string): void {
    if (this.top.tag === 'table') return;
    const [ink, { length }] = [this.inks[this.inks.length - 1], text.trim()];
    const line = (this.line ??= { text: '', ink, longest: 0 });
    line.text += text;
    if (length > line.longest) Object.assign(line, { ink, longest: length });
  }

  private endLine(ownAlign?: string): void {
    const { line, top } = this;
    this.line = undefined;
    if (!line?.longest) return;
    const wanted = ownAlign ?? top.attributes.get('balign') ?? top.attributes.get('align');
    const align: Paragraph['align'] = wordOf(wanted, 'left', 'right');
    const text = decodeEntities(line.text.replace(/\s+/g, ' ').trim());
    (top.box.lines ??= []).push({ text, ink: line.ink, align });
  }
}

/** The table or the text of an HTML-like label, or `undefined` if it is too large. */
export function parseHtml(html: string, ink: Ink): LabelBox | undefined {
  return new HtmlParser(ink).parse(html);
}
