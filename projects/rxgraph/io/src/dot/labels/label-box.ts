import type { Font, TextStyle } from 'rxgraph';

/** A font and its colour. */
export interface Ink extends Font {
  readonly text?: string;
}

/** One or more lines of text that look alike. */
export interface Paragraph {
  readonly text: string;
  readonly ink: Ink;
  readonly align?: TextStyle['align'];
}

/** A label or a part of one, which holds either text or rows of boxes. Records and tables are both made of these. */
export interface LabelBox {
  lines?: Paragraph[];
  rows?: LabelBox[][];
  port?: string;
  columnSpan?: number;
  rowSpan?: number;
  minWidth?: number;
  minHeight?: number;
  padding?: number;
  /** Between the boxes in it, and round them. */
  spacing?: number;
  /** The sides that have a border, as letters of `ALL_SIDES`. */
  sides?: string;
  isRounded?: boolean;
  fill?: string;
  stroke?: string;
  verticalAlign?: TextStyle['verticalAlign'];
}

export const ALL_SIDES = 'LTRB';

/** A label beyond these is shown as plain text. They bound the stack, and the work for each box. */
export const [MAX_DEPTH, MAX_BOXES] = [64, 2000];
