import type { Rect } from 'rxgraph/toolkit';
import type { Font, TextItem } from './drawing';

/** The shapes that every graph knows. */
export type BuiltInShape =
  | 'rectangle'
  | 'pill'
  | 'ellipse'
  | 'double-ellipse'
  | 'double-rectangle'
  | 'diamond'
  | 'pentagon'
  | 'hexagon'
  | 'octagon'
  | 'double-octagon'
  | 'triangle'
  | 'triangle-down'
  | 'trapezoid'
  | 'trapezoid-down'
  | 'parallelogram'
  | 'parallelogram-left'
  | 'house'
  | 'house-down'
  | 'cylinder'
  | 'subroutine'
  | 'document'
  | 'note'
  | 'folder'
  | 'cube'
  | 'step'
  | 'flag'
  | 'delay'
  | 'manual-input'
  | 'cloud'
  | 'star'
  | 'text';

/** The markers that every graph knows. Those from `one` on are the crow's-foot set. */
export type BuiltInMarker =
  | 'none'
  | 'arrow'
  | 'open-arrow'
  | 'hollow-arrow'
  | 'diamond'
  | 'hollow-diamond'
  | 'circle'
  | 'hollow-circle'
  | 'square'
  | 'hollow-square'
  | 'bar'
  | 'cross'
  | 'one'
  | 'many'
  | 'only-one'
  | 'zero-or-one'
  | 'one-or-many'
  | 'zero-or-many';

/** A pattern of dashes: by its name, or the lengths of dashes and gaps in turn. */
export type Dash = 'solid' | 'dashed' | 'dotted' | readonly number[];

/** The font and the alignment of text. */
export interface TextStyle extends Font, Pick<TextItem, 'align' | 'verticalAlign'> {}

/** A box of text in a block, such as a field of a record. Its place and size are fractions of the block's, from 0 to 1. */
export interface Cell extends Rect, TextStyle {
  /** What it says. It is centred, in the block's font, unless the cell says otherwise. */
  readonly label?: string;
  /** The CSS colour inside it; none by default. */
  readonly fill?: string;
  /** The CSS colour of its border; the block's by default. */
  readonly stroke?: string;
  /** The CSS colour of its label; the block's by default. */
  readonly text?: string;
}

/** How a block looks. Colours are CSS, and replace the theme's. The name is centred, at weight 500, by default. */
export interface BlockStyle extends TextStyle {
  /** The inside, painted over the theme's `blockFill`, so a translucent one tints that. */
  readonly fill?: string;
  /** The outline. While the block is selected, the theme's `accent` is used instead. */
  readonly stroke?: string;
  /** The name. By default it is black or white on an opaque `fill`, and otherwise the theme's `blockText`. */
  readonly text?: string;
  /** A built-in shape, or a key of the setting `shapes`; `rectangle` by default. */
  readonly shape?: BuiltInShape | (string & {});
  /** In world units; 0 for no border. By default it is one pixel at any scale. */
  readonly borderWidth?: number;
  /** The border's dashes; `solid` by default. */
  readonly dash?: Dash;
  /** Of a rectangle's corners, in world units; 8 by default. */
  readonly radius?: number;
  /** From 0, which is invisible, to 1, the default. */
  readonly opacity?: number;
  /** Divides the block into boxes of text, which show in place of its name. */
  readonly cells?: readonly Cell[];
}

/** How an anchor's port looks. */
export interface AnchorStyle {
  /** A CSS colour; the theme's `anchor` by default. */
  readonly fill?: string;
  /** The CSS colour of its outline; none by default. */
  readonly stroke?: string;
  /** `circle` by default. A `triangle` points the way that the flow goes, and a `bar` lies along the block's side. */
  readonly shape?: 'circle' | 'square' | 'diamond' | 'triangle' | 'bar' | 'none';
  /** Its width in world units, up to 24; 10 by default. */
  readonly size?: number;
}

/** How a connection looks. The font is that of its labels, which are 13 units high by default. */
export interface ConnectionStyle extends Font {
  /** The CSS colour of the line and its markers; the theme's `connection` by default. */
  readonly stroke?: string;
  /** In world units; 1.5 by default. A line is never drawn thinner than a pixel. */
  readonly width?: number;
  /** Which ends have an arrowhead, of those that name no marker; `target` by default. */
  readonly arrow?: 'target' | 'source' | 'both' | 'none';
  /** A built-in marker, or a key of the setting `markers`. */
  readonly sourceMarker?: BuiltInMarker | (string & {});
  /** The same, for the other end. */
  readonly targetMarker?: BuiltInMarker | (string & {});
  /** The line's dashes, in place of the connection's `dashed`. */
  readonly dash?: Dash;
  /** Moves dashes from source to target. They stand still in exports, and for a user who prefers reduced motion. */
  readonly animated?: boolean;
  /** From 0, which is invisible, to 1, the default. */
  readonly opacity?: number;
  /** The CSS colour of its labels; the theme's `connectionText` by default. */
  readonly text?: string;
  /** Where the label is, from 0 at the source to 1 at the target. By default it is half way, or clear of parallel labels. */
  readonly labelPosition?: number;
}
