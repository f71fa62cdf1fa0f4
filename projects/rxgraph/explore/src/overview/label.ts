import type { Id, Point, Rect, Theme } from 'rxgraph';
import { CappedMap, clipText, measurerFor, wholeGraphemes } from 'rxgraph/toolkit';

/** A name that `overview` shows. */
export interface ShownName {
  /** What it names. */
  readonly kind: 'block' | 'group';
  /** The id of that block or group. */
  readonly id: Id;
  /** As it reads: on one line, and cut in the middle if it is very long. */
  readonly text: string;
  /** For a folded or collapsed group: how many blocks are in it, at any depth. */
  readonly count?: number;
  /** Its box, in CSS pixels from the top left of the graph. */
  readonly rect: Rect;
}

/** A name with its size, and the point of the world that it belongs to. */
export interface Label extends Omit<ShownName, 'rect'> {
  readonly at: Point;
  readonly font: string;
  readonly width: number;
  /** How wide `text` is. */
  readonly textWidth: number;
  /** For an open group, whose label stands on its top left corner. Any other is centred on `at`. */
  readonly frame?: Rect;
  /** Pixels from that corner, which leave room for the name of a group round it. */
  readonly indent?: number;
  /** For a folded group: the width of its box, in world units. */
  readonly boxWidth?: number;
}

export const LABEL_HEIGHT = 19;
export const PADDING = 5;
/** The room for the dot that shows a block's colour. */
export const SWATCH = 10;
const FONT_SIZE = 12;
const MAX_TEXT_WIDTH = 220;

/** Sizes labels, and remembers the sizes. */
export class LabelMaker {
  readonly plainFont: string;

  private readonly boldFont: string;
  private readonly letters = new Map<string, Float32Array>();
  private readonly sizes = new Map<string, CappedMap<string, { text: string; width: number }>>();

  constructor({ fontFamily }: Theme) {
    this.plainFont = `400 ${FONT_SIZE}px ${fontFamily}`;
    this.boldFont = `700 ${FONT_SIZE}px ${fontFamily}`;
  }

  make(subject: Omit<Label, 'font' | 'width' | 'textWidth'>, isBold: boolean): Label {
    const { kind, id, at, count, frame, boxWidth } = subject;
    const font = isBold ? this.boldFont : this.plainFont;
    const { text, width: textWidth } = this.measure(subject.text, font);
    const extra = count !== undefined ? this.measure(countText(count), this.plainFont).width + PADDING : 0;
    const width = Math.ceil(textWidth + extra + 2 * PADDING + (kind === 'block' ? SWATCH : 0));
    return { kind, id, at, count, frame, boxWidth, text, font, textWidth, width };
  }

  private measure(name: string, font: string): { text: string; width: number } {
    let sizes = this.sizes.get(font);
    if (!sizes) this.sizes.set(font, (sizes = new CappedMap(8192)));
    return sizes.ensure(name, () => {
      const line = name.slice(0, 400).replace(/\s+/g, ' ').trim();
      const width = this.widthOf(line, font);
      if (width <= MAX_TEXT_WIDTH) return { text: line, width };
      const measurer = { measureText: (text: string) => ({ width: this.widthOf(text, font) }) };
      // Cut in the middle, since long names in one graph tend to start alike.
      const end = line.slice(
        wholeGraphemes(line, Math.ceil(line.length * (1 - (0.55 * MAX_TEXT_WIDTH) / width))).length,
      );
      const room = MAX_TEXT_WIDTH - measurer.measureText(end).width;
      const text = clipText(measurer, line, room) + end;
      return { text, width: measurer.measureText(text).width };
    });
  }

  /** Latin text is added up from its letters, since a zoom brings hundreds of new names and the browser is slow to measure each. */
  private widthOf(text: string, font: string): number {
    const measure = (part: string) => measurerFor(font, FONT_SIZE).measureText(part).width;
    if (/[^ -\u024f]/.test(text)) return measure(text);
    let letters = this.letters.get(font);
    if (!letters) this.letters.set(font, (letters = new Float32Array(0x250)));
    let width = 0;
    for (let i = 0; i < text.length; i++) width += letters[text.charCodeAt(i)] ||= measure(text[i]);
    return width;
  }
}

export function countText(count: number): string {
  return `· ${count.toLocaleString()}`;
}

/** The box of a label at this scale, in pixels from the world's origin. */
export function boxOf({ at, width, frame, indent = 0 }: Label, scale: number): Rect {
  const [x, y] = [at.x * scale, at.y * scale];
  return frame
    ? { x: Math.round(x) + indent, y: Math.round(y) - LABEL_HEIGHT - 1, width, height: LABEL_HEIGHT }
    : { x: Math.round(x - width / 2), y: Math.round(y - LABEL_HEIGHT / 2), width, height: LABEL_HEIGHT };
}
