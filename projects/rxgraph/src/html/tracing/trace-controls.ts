import { centerOf, clamp, type Rect, squareAround, textColourOn } from 'rxgraph/toolkit';
import { boxOf, spreadBox } from './boxes';
import { lengthOf, visibleColour } from './css-values';
import { boxPiece, type Piece } from './pieces';
import type { Scope } from './scope';
import { TextStyle } from './text-style';

/** The colours of the browser's own controls, which no computed style gives. */
const NATIVE = {
  accent: '#0075ff',
  darkAccent: '#99c8ff',
  meter: '#107c10',
  edge: '#858585',
  track: '#8080802e',
  trackEdge: '#85858599',
};
/** A select with no style of its own computes to the colour of a button, and is painted in that of a field. */
const NATIVE_SELECT_FILLS = /* @__PURE__ */ new Map([
  ['rgb(239, 239, 239)', '#ffffff'],
  ['rgb(107, 107, 107)', '#3b3b3b'],
]);
const [ARROW_WIDTH, SELECT_PADDING] = [16, 4];

/** What a form control shows inside its content box; `undefined` for any other element. */
export function traceControl(
  element: Element,
  style: CSSStyleDeclaration,
  rect: Rect,
  scope: Scope,
): Piece[] | undefined {
  switch (element.localName) {
    case 'input':
      return traceInput(element as HTMLInputElement, style, rect, scope);
    case 'textarea':
      return traceTextArea(element as HTMLTextAreaElement, style, rect, scope);
    case 'select':
      return traceSelect(element as HTMLSelectElement, style, rect, scope);
    case 'progress':
      return traceBar(barIn(rect), (element as HTMLProgressElement).position, accentOf(style));
    case 'meter':
      return traceBar(barIn(rect), shareOf(element as HTMLMeterElement), NATIVE.meter);
    default:
      return undefined;
  }
}

function isDark({ colorScheme }: CSSStyleDeclaration): boolean {
  if (!colorScheme.includes('dark')) return false;
  return !colorScheme.includes('light') || matchMedia('(prefers-color-scheme: dark)').matches;
}

function accentOf(style: CSSStyleDeclaration): string {
  return visibleColour(style.accentColor) ?? (isDark(style) ? NATIVE.darkAccent : NATIVE.accent);
}

function shareOf({ value, min, max }: HTMLInputElement | HTMLMeterElement): number {
  return (+value - +min) / ((max === '' ? 100 : +max) - +min) || 0;
}

function barIn(rect: Rect): Rect {
  const height = Math.min(rect.height, Math.max(rect.height / 2, 8));
  return { ...rect, y: rect.y + (rect.height - height) / 2, height };
}

function traceBar(bar: Rect, share: number, fill: string): Piece[] {
  const track = boxPiece(boxOf(bar, '99px'), {
    fill: NATIVE.track,
    stroke: NATIVE.trackEdge,
    strokeWidth: 1,
  });
  return share > 0
    ? [track, boxPiece(boxOf({ ...bar, width: bar.width * share }, '99px'), { fill })]
    : [track];
}

function traceInput(input: HTMLInputElement, style: CSSStyleDeclaration, rect: Rect, scope: Scope): Piece[] {
  const { type, value } = input;
  if (type === 'checkbox' || type === 'radio')
    return style.appearance === 'none' ? [] : traceToggle(input, style, rect);
  if (type === 'color') return [boxPiece(spreadBox(rect, -3), { fill: value })];
  if (type === 'range') {
    const [share, fill, reach] = [clamp(shareOf(input), 0, 1), accentOf(style), Math.min(rect.height / 2, 8)];
    const thumb = squareAround(
      { x: rect.x + reach + (rect.width - 2 * reach) * share, y: centerOf(rect).y },
      reach,
    );
    return [...traceBar(barIn(rect), share, fill), boxPiece(boxOf(thumb, '50%'), { fill })];
  }
  const text = type === 'password' ? '•'.repeat(value.length) : value;
  const shown = text ? style : getComputedStyle(input, '::placeholder');
  return traceLine(text || input.placeholder, new TextStyle(shown, scope), rect, style.textAlign);
}

function traceToggle({ type, checked }: HTMLInputElement, style: CSSStyleDeclaration, rect: Rect): Piece[] {
  const box = boxOf(rect, type === 'radio' ? '50%' : '2px');
  if (!checked) return [boxPiece(box, { stroke: NATIVE.edge, strokeWidth: 1 })];
  const fill = accentOf(style);
  if (type === 'radio')
    return [
      boxPiece(box, { stroke: fill, strokeWidth: 1 }),
      boxPiece(spreadBox(box, -rect.width / 5), { fill }),
    ];
  const at = (x: number, y: number) => `${rect.x + x * rect.width} ${rect.y + y * rect.height}`;
  const path = `M${at(0.2, 0.5)} ${at(0.4, 0.7)} ${at(0.8, 0.25)}`;
  return [
    boxPiece(box, { fill }),
    { item: { type: 'path', path, stroke: textColourOn(fill), strokeWidth: rect.width / 6 }, bounds: rect },
  ];
}

function traceSelect(
  select: HTMLSelectElement,
  style: CSSStyleDeclaration,
  rect: Rect,
  scope: Scope,
): Piece[] {
  const [text, label] = [new TextStyle(style, scope), select.selectedOptions[0]?.label ?? ''];
  if (style.appearance === 'none') return traceLine(label, text, rect, style.textAlign);
  const room = { ...rect, x: rect.x + SELECT_PADDING, width: rect.width - SELECT_PADDING - ARROW_WIDTH + 2 };
  const middle = { x: rect.x + rect.width - ARROW_WIDTH / 2, y: centerOf(rect).y };
  const path = `M${middle.x - 4} ${middle.y - 2}l4 4 4-4`;
  const field = NATIVE_SELECT_FILLS.get(style.backgroundColor);
  return [
    ...(field ? [boxPiece(rect, { fill: field })] : []),
    ...traceLine(label, text, room, 'left'),
    { item: { type: 'path', path, stroke: text.fill, strokeWidth: 2 }, bounds: squareAround(middle, 4) },
  ];
}

function traceTextArea(
  area: HTMLTextAreaElement,
  style: CSSStyleDeclaration,
  rect: Rect,
  scope: Scope,
): Piece[] {
  const text = new TextStyle(area.value ? style : getComputedStyle(area, '::placeholder'), scope);
  const height = lengthOf(style.lineHeight) || text.height;
  const count = Math.max(Math.round(rect.height / height), 1);
  const lines: string[] = [];
  for (const paragraph of (area.value || area.placeholder).split('\n', count)) {
    lines.push('');
    for (const word of paragraph.split(/(?<= )/)) {
      const line = lines[lines.length - 1];
      if (line && text.widthOf((line + word).trimEnd()) > rect.width) lines.push(word);
      else lines[lines.length - 1] += word;
      if (lines.length > count) break;
    }
  }
  return lines
    .slice(0, count)
    .flatMap((line, i) =>
      traceLine(line.trimEnd(), text, { ...rect, y: rect.y + i * height, height }, style.textAlign),
    );
}

/** One line, in the middle of the height of `rect`, and cut to its width. */
export function traceLine(whole: string, style: TextStyle, rect: Rect, align: string): Piece[] {
  if (!whole || !style.fill) return [];
  const text = style.widthOf(whole) > rect.width + 1 ? style.shortened(whole, rect.width, '') : whole;
  const width = style.widthOf(text);
  const isAtRight = align === 'right' || align === (style.isRtl ? 'start' : 'end');
  const x = rect.x + (rect.width - width) * (align === 'center' ? 0.5 : +isAtRight);
  return [
    style.piece(text, { x, y: rect.y + (rect.height - style.height) / 2, width, height: style.height }),
  ];
}
