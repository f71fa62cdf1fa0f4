import type { Point, Rect } from 'rxgraph/toolkit';

/** Colours that blend along the line from one point to another. */
export interface Gradient {
  /** Where the offset is 0, in the same units as the item. */
  readonly from: Point;
  /** Where the offset is 1. */
  readonly to: Point;
  /** Each an offset from 0 to 1 and a CSS colour, in rising order. */
  readonly stops: readonly (readonly [offset: number, colour: string])[];
}

/** What every item of a drawing may have. */
export interface ItemBase {
  /** It is left out below this scale of the camera. SVG is drawn as at scale 1. */
  readonly minScale?: number;
  /** It is left out from this scale up. */
  readonly maxScale?: number;
  /** From 0 to 1; 1 by default. */
  readonly opacity?: number;
}

/** How a rectangle or a path is filled and outlined. With neither `fill` nor `stroke`, nothing shows. */
export interface FillAndStroke extends ItemBase {
  /** A CSS colour, or a gradient. */
  readonly fill?: string | Gradient;
  /** The CSS colour of the line. */
  readonly stroke?: string;
  /** In world units. By default the line is one pixel wide at any scale. */
  readonly strokeWidth?: number;
  /** The lengths of dashes and gaps in turn; solid by default. */
  readonly dash?: readonly number[];
}

/** A rectangle. It is laid on whole pixels, and its line is inside it, as a CSS border is. */
export interface RectItem extends FillAndStroke, Rect {
  /** Tells it from the other items. */
  readonly type: 'rect';
  /** Of all corners, or of each clockwise from the top left. */
  readonly radius?: number | readonly [number, number, number, number];
}

/** Any line or figure. */
export interface PathItem extends FillAndStroke {
  /** Tells it from the other items. */
  readonly type: 'path';
  /** SVG path data. */
  readonly path: string;
  /** As in SVG; `nonzero` by default. */
  readonly fillRule?: 'nonzero' | 'evenodd';
  /** As in SVG; `butt` by default. */
  readonly lineCap?: 'butt' | 'round' | 'square';
  /** As in SVG; `miter` by default. */
  readonly lineJoin?: 'miter' | 'round' | 'bevel';
}

/** The face and size of text. */
export interface Font {
  /** In world units; 14 by default. */
  readonly fontSize?: number;
  /** From 100 to 900; 400 by default. */
  readonly fontWeight?: number;
  /** `normal` by default. */
  readonly fontStyle?: 'normal' | 'italic';
  /** A CSS `font-family`; the theme's by default. */
  readonly fontFamily?: string;
}

/** Text in a box, wrapped and cut to fit. Where it would be too small to read, a faint bar stands for each line. */
export interface TextItem extends ItemBase, Font, Rect {
  /** Tells it from the other items. */
  readonly type: 'text';
  /** Plain text. A line break starts a new line. */
  readonly text: string;
  /** A CSS colour; the theme's `blockText` by default. */
  readonly fill?: string;
  /** `left` by default. */
  readonly align?: 'left' | 'center' | 'right';
  /** `middle` by default. Lines are 1.25 × the font size high, and a baseline is 0.35 × that size below a line's middle. */
  readonly verticalAlign?: 'top' | 'middle' | 'bottom';
  /** By default, as many as the box has room for. */
  readonly maxLines?: number;
  /** Shows the text as one line, whole, however wide the box is. */
  readonly overflows?: boolean;
  /** Zoomed out, the font grows up to this size so as to stay readable. */
  readonly maxFontSize?: number;
  /** In world units; 0 by default. */
  readonly letterSpacing?: number;
  /** By default text runs the way of its first letter. */
  readonly direction?: 'ltr' | 'rtl';
}

/** A picture. It is loaded when first drawn, and nothing waits for it. */
export interface ImageItem extends ItemBase, Rect {
  /** Tells it from the other items. */
  readonly type: 'image';
  /** Its address, which may be a `data:` URL. */
  readonly src: string;
  /** As the CSS `object-fit`; `contain` by default. */
  readonly fit?: 'contain' | 'cover' | 'fill';
  /** Of the corners. */
  readonly radius?: number;
  /** Drawn in its place while it loads, and if it is broken. By default that is a faint box. */
  readonly fallback?: readonly DrawingItem[];
}

/** Items that are moved, clipped or faded together. */
export interface GroupItem extends ItemBase {
  /** Tells it from the other items. */
  readonly type: 'group';
  /** Bottom first. */
  readonly items: readonly DrawingItem[];
  /** The numbers of an SVG `matrix(a b c d e f)`. */
  readonly transform?: readonly [number, number, number, number, number, number];
  /** SVG path data, in the units of `items`. Nothing shows outside it. */
  readonly clip?: string;
}

/** One thing to draw, in world units. */
export type DrawingItem = RectItem | PathItem | TextItem | ImageItem | GroupItem;

/** A piece of a block that a click can name. */
export interface Part {
  /** What it is, such as `row` or `badge`. */
  readonly name: string;
  /** Which one of those, from 0. */
  readonly index?: number;
}

/** Where a part is. */
export interface PartArea extends Part, Rect {}

/** What a block looks like, from its top left corner. The screen and every export are drawn from this. */
export interface Drawing {
  /** Bottom first. */
  readonly items: readonly DrawingItem[];
  /** The corner radius that the hover and selection rings follow, on a block with no shape; 8 by default. */
  readonly radius?: number;
  /** Where they overlap, the last counts. The one named `name` is where the block is renamed. */
  readonly parts?: readonly PartArea[];
  /** Leaves out the graph's own ports (`ports`), or their labels alone (`labels`), because `items` has them. */
  readonly includes?: 'ports' | 'labels';
  /** How far `items` reach outside the block, if that is more than 12 world units. */
  readonly overhang?: number;
}
