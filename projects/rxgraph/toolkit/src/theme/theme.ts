/** The colours that a graph paints with, resolved from its `--rxg-*` CSS variables. */
export interface Theme {
  readonly background: string;
  readonly grid: string;
  readonly blockFill: string;
  readonly blockStroke: string;
  readonly blockText: string;
  /** A block too far away to show its outline and name. */
  readonly blockFar: string;
  readonly anchor: string;
  readonly connection: string;
  readonly connectionText: string;
  readonly groupFill: string;
  readonly groupStroke: string;
  readonly groupText: string;
  /** Alignment guides. */
  readonly guide: string;
  /** Selection, hover and the marquee. */
  readonly accent: string;
  readonly fontFamily: string;
  /** `rtl` where the page's text runs from right to left. A painter's context starts with this direction. */
  readonly direction?: 'ltr' | 'rtl';
}
