import { contextsOf, type Rect, type Theme } from 'rxgraph/toolkit';
import { BASELINE, cssFontOf } from '../../drawing/text-layout';
import type { Font, TextItem } from '../../model/drawing';
import { lengthOf, rounded, visibleColour } from './css-values';
import type { Piece } from './pieces';
import type { Scope } from './scope';

interface Metrics {
  readonly ascent: number;
  readonly height: number;
}

/** By theme, since a font that loads makes a new one. */
const metrics = /* @__PURE__ */ new WeakMap<Theme, Map<string, Metrics>>();
let canvas: CanvasRenderingContext2D | undefined;

/** How the text of one element is set. */
export class TextStyle {
  readonly fill: string | undefined;
  readonly fontSize: number;
  readonly isRtl: boolean;
  /** Of the box round a line's letters, whatever the `line-height`. */
  readonly height: number;

  private readonly font: Font;
  private readonly css: string;
  private readonly ascent: number;
  private readonly letterSpacing: number;

  constructor(
    private readonly style: CSSStyleDeclaration,
    { reading: { theme }, textFill }: Scope,
  ) {
    const { fontFamily, fontWeight } = style;
    this.fill = visibleColour(style.webkitTextFillColor || style.color) ?? textFill;
    this.fontSize = lengthOf(style.fontSize);
    this.isRtl = style.direction === 'rtl';
    this.letterSpacing = lengthOf(style.letterSpacing, this.fontSize);
    this.font = {
      fontSize: this.fontSize,
      fontWeight: Number(fontWeight),
      fontStyle: style.fontStyle === 'normal' ? undefined : 'italic',
      fontFamily: fontFamily === theme.fontFamily ? undefined : fontFamily,
    };
    this.css = cssFontOf(this.font, theme);
    const known = metrics.get(theme) ?? new Map<string, Metrics>();
    metrics.set(theme, known);
    if (!known.has(this.css)) {
      const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = this.measure('x');
      known.set(this.css, { ascent, height: ascent + descent });
    }
    ({ ascent: this.ascent, height: this.height } = known.get(this.css) as Metrics);
  }

  /** The characters that show for this text, after `white-space` and `text-transform`. */
  shown(source: string): string {
    const { textTransform } = this.style;
    const keepsSpaces = /\s\s/.test(source) && /^(pre|pre-wrap|break-spaces)$/.test(this.style.whiteSpace);
    const text = source.replace(keepsSpaces ? /[\t\n\r]/g : /[ \t\n\r]+/g, ' ');
    if (textTransform === 'uppercase') return text.toUpperCase();
    if (textTransform === 'lowercase') return text.toLowerCase();
    return textTransform === 'capitalize'
      ? text.replace(/(?<=^|[\s-])\p{L}/gu, (first) => first.toUpperCase())
      : text;
  }

  widthOf(text: string): number {
    return this.measure(text).width + this.letterSpacing * text.length;
  }

  /** As much of `text` as fits in `room` with `ending` after it. */
  shortened(text: string, room: number, ending: string): string {
    const characters = [...text];
    const first = (count: number) => characters.slice(0, count).join('') + ending;
    let [low, high] = [0, characters.length];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.widthOf(first(middle)) <= room + 0.05) low = middle;
      else high = middle - 1;
    }
    return first(low);
  }

  baselineIn(line: Rect): number {
    return line.y + (line.height * this.ascent) / this.height;
  }

  /** One line of text that fills `line`. */
  piece(text: string, line: Rect): Piece {
    const { fontSize, height } = this;
    // Spacing makes up for what a canvas cannot set, such as tabular figures and justified lines.
    const shortfall = line.width - this.widthOf(text);
    const isSpread =
      Math.abs(shortfall) > 1 && Math.abs(shortfall) < 0.2 * line.width && /^[ -\u052f]+$/.test(text);
    const letterSpacing = this.letterSpacing + (isSpread ? rounded(shortfall / text.length) : 0);
    const item: TextItem = {
      type: 'text',
      text,
      x: line.x,
      y: rounded(this.baselineIn(line) - BASELINE * fontSize - height / 2),
      width: line.width,
      height,
      ...this.font,
      fill: this.fill,
      overflows: true,
      direction: this.isRtl ? 'rtl' : 'ltr',
      align: this.isRtl ? 'right' : undefined,
      letterSpacing: letterSpacing || undefined,
    };
    return { item, bounds: line };
  }

  private measure(text: string): TextMetrics {
    canvas ??= contextsOf(document)(1);
    canvas.font = this.css;
    return canvas.measureText(text);
  }
}
