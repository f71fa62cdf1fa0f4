import type { Block, Drawing, DrawingItem, LookContext, PartArea, Rect, TextItem, Theme } from 'rxgraph';
import { colourOf, PATCH_TINT, tintOf } from './colours';
import { type Metrics, metricsOf } from './metrics';
import { numberIn } from './values';

/** Below this scale a block is tinted all over, and its title takes all the room there is. */
const FAR_SCALE = 0.26;
/** Below this it has the colour of its patch, so that the graph's own step to patches is hard to see. */
const PATCH_SCALE = 0.15;
const FAR_TINT = 0.24;
/** The opacity of text that is second to the title. */
export const MUTED = 0.62;

/** Collects the items and parts of one block, over a body in the block's style. */
export class DrawingBuilder {
  readonly items: DrawingItem[] = [];
  readonly parts: PartArea[] = [];
  readonly theme: Theme;
  readonly metrics: Metrics;
  readonly accent: string | undefined;
  readonly textColour: string;
  /** Where content goes: the whole of a rectangle, or the room inside any other shape. */
  readonly area: Rect;
  readonly radius: number;
  readonly farScale: number;
  readonly patchScale: number;
  /** The alignments that put text at the start and at the end of a line. */
  readonly start: 'left' | 'right';
  readonly end: 'left' | 'right';

  constructor(
    readonly block: Block,
    context: LookContext,
    accent: unknown,
  ) {
    const { id, width, height, style } = block;
    const { theme } = context;
    this.theme = theme;
    this.metrics = metricsOf(block, context);
    this.accent = colourOf(accent);
    this.farScale = FAR_SCALE / this.metrics.unit;
    this.patchScale = Math.min(PATCH_SCALE, this.farScale);
    [this.start, this.end] = theme.direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];

    // The default drawing already has the style's shape, fill and border, and a colour of text that reads on them.
    const box = { x: 0, y: 0, width, height };
    const plainStyle = style && { ...style, opacity: undefined, cells: undefined };
    const plain = context.drawDefault({ id, ...box, name: '.', style: plainStyle });
    const name = plain.items.find((item) => item.type === 'text');
    const body = plain.items.filter((item) => item.type === 'rect' || item.type === 'path');
    this.textColour = name?.fill ?? theme.blockText;
    this.radius = Math.min(plain.radius ?? 0, width / 2, height / 2);
    this.area = body[0].type === 'path' && name ? { ...box, x: name.x, width: name.width } : box;

    const far = { minScale: this.patchScale, maxScale: this.farScale };
    const patch = { maxScale: this.patchScale, fill: this.tint(PATCH_TINT) };
    for (const item of body) this.items.push({ ...item, minScale: this.farScale });
    // Corners and borders are a pixel or two by now, and a bare rectangle is several times quicker to paint.
    const silhouette =
      body[0].type === 'path' ? { type: body[0].type, path: body[0].path } : { type: body[0].type, ...box };
    this.items.push({ ...silhouette, ...far, fill: this.tint(FAR_TINT) }, { ...silhouette, ...patch });
  }

  tint(share: number): string {
    return tintOf(this.block, this.accent, this.theme, share);
  }

  /** A box that begins `offset` from where lines start in the area, which is its right in a right-to-left page. */
  box(offset: number, y: number, width: number, height: number): Rect {
    const { area } = this;
    const kept = Math.max(width, 0);
    return {
      x: area.x + (this.start === 'left' ? offset : area.width - offset - kept),
      y,
      width: kept,
      height,
    };
  }

  /** Adds text, unless there is none or no room for any. */
  text(text: string, box: Rect, fields: Partial<TextItem>): void {
    if (text && box.width > 0)
      this.items.push({ type: 'text', text, ...box, fill: this.textColour, align: this.start, ...fields });
  }

  /** Adds the title, in the font and alignment of the block's style. */
  title(text: string, box: Rect, fields: Partial<TextItem>): void {
    const asked = this.block.style?.align;
    const align = asked === 'left' || asked === 'center' || asked === 'right' ? asked : this.start;
    this.text(text, box, { ...this.metrics.titleFont, align, ...fields });
  }

  /** Adds the title as it shows from afar: as large as it can be, across the block. */
  farTitle(text: string, height: number): void {
    const { unit } = this.metrics;
    const { width } = this.area;
    // Where the text does not fit, the graph falls back on 0.72 of this, and two lines of that should fit too.
    const maxFontSize = Math.min(width / 5.5, Math.max(height / 1.81, Math.min(height * 0.75, 32 * unit)));
    const box = this.box(6 * unit, 0, width - 12 * unit, height);
    this.title(text, box, { align: 'center', maxFontSize, maxScale: this.farScale });
  }

  part(name: string, box: Rect, index?: number): void {
    this.parts.push(index === undefined ? { name, ...box } : { name, index, ...box });
  }

  build(includes: Drawing['includes']): Drawing {
    const { items, parts, radius } = this;
    const opacity = numberIn(this.block.style?.opacity, 0, 1) ?? 1;
    return { items: opacity < 1 ? [{ type: 'group', items, opacity }] : items, parts, radius, includes };
  }
}
