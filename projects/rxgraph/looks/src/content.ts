import type { Id } from 'rxgraph';

/** An icon that is SVG path data. It is drawn in the accent colour. */
export interface PathIcon {
  /** SVG path data. */
  readonly path: string;
  /** The side of the square that the path is drawn in; 24 by default. */
  readonly size?: number;
  /** Strokes the path this wide, in its own units, with round ends. By default it is filled. */
  readonly strokeWidth?: number;
}

/** An emoji or a few letters, SVG path data to fill in a square of 24, the markup of an `<svg>`, or a path with options. */
export type Icon = string | PathIcon;

/** What cards and tables have in common. */
export interface Heading {
  /** The block's name by default. */
  readonly title?: string | number;
  /** Shown before the title. */
  readonly icon?: Icon;
  /** A word or a count, shown after the title. */
  readonly badge?: string | number;
  /** The CSS colour that tints the badge; the accent by default. */
  readonly badgeColour?: string;
  /** The CSS colour that marks the block at every scale. */
  readonly accent?: string;
}

/** What a card shows. */
export interface Card extends Heading {
  /** Fainter text under the title. */
  readonly subtitle?: string | number;
  /** The address of a picture to show in place of the icon. While it loads, or if it is broken, the icon or the title's first letter shows. */
  readonly image?: string;
  /** From 0 to 1, shown as a bar along the bottom. */
  readonly progress?: number;
}

/** One line of a table. */
export interface TableRow {
  /** Such as a column's name. */
  readonly text: string | number;
  /** Fainter text at the far end, such as a column's type. */
  readonly detail?: string | number;
  /** Shows a key, or for `foreign` a link, before the text. `true` is `primary`. */
  readonly key?: boolean | 'primary' | 'foreign';
  /** Shown in place of the key. */
  readonly icon?: Icon;
  /** The ids of the block's anchors that go beside this row, each on its own side. */
  readonly anchors?: readonly Id[];
}

/** What a table shows. */
export interface Table extends Heading {
  /** From the top. A string is a row with that text alone. */
  readonly rows?: readonly (TableRow | string)[];
  /** Says how many rows the block has no room for; `+3 more` by default. */
  readonly more?: (count: number) => string;
}
