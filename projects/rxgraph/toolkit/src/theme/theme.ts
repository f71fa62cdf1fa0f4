/** The colours that a graph paints with, resolved from its `--rxg-*` CSS variables. */
export interface Theme {
  /** Behind everything, and behind the labels of connections. From `--rxg-background`. */
  readonly background: string;
  /** The dots of the grid, and the outline of widgets. From `--rxg-grid`. */
  readonly grid: string;
  /** The inside of a block, a collapsed group or a widget. From `--rxg-block-fill`. */
  readonly blockFill: string;
  /** The outline of a block that is not selected. From `--rxg-block-stroke`. */
  readonly blockStroke: string;
  /** A block's name, and the focus ring. From `--rxg-block-text`. */
  readonly blockText: string;
  /** A block too far away to show its outline and name. From `--rxg-block-far`. */
  readonly blockFar: string;
  /** The dots that show anchors. From `--rxg-anchor`. */
  readonly anchor: string;
  /** The line and arrowheads of a connection. From `--rxg-connection`. */
  readonly connection: string;
  /** A connection's label. From `--rxg-connection-text`. */
  readonly connectionText: string;
  /** The inside of a group; translucent by default, so nested groups add up. From `--rxg-group-fill`. */
  readonly groupFill: string;
  /** The border of a group that is not selected. From `--rxg-group-stroke`. */
  readonly groupStroke: string;
  /** A group's name. From `--rxg-group-text`. */
  readonly groupText: string;
  /** Alignment guides. From `--rxg-guide`. */
  readonly guide: string;
  /** Selection, hover and the marquee. From `--rxg-accent`. */
  readonly accent: string;
  /** The CSS `font-family` that the graph's element inherits; `sans-serif` while it is not attached. */
  readonly fontFamily: string;
  /** `rtl` where the page's text runs from right to left. A painter's context starts with this direction. */
  readonly direction?: 'ltr' | 'rtl';
}
