/** A position, in world units unless its name says "screen". */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A width and a height. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** An upright rectangle; `x` and `y` are its top left corner. */
export interface Rect extends Point, Size {}

/** One of a rectangle's four sides. */
export type Side = 'top' | 'right' | 'bottom' | 'left';

/** A distance from each side of a rectangle. */
export type Insets = Readonly<Record<Side, number>>;

/** The line that a connection follows. */
export interface Path {
  /** `line` joins the points in turn. `curve` reads them as a start, then three per cubic Bézier. */
  readonly shape: 'line' | 'curve';
  readonly points: readonly Point[];
}

/** Where a connection leaves or reaches a block or a group. */
export interface PathEnd extends Point {
  readonly side: Side;
  /** The bounds of that block or group. */
  readonly rect: Rect;
}

/** What a path function is asked to join. */
export interface PathRequest {
  /** The connection's; absent for one that is still being drawn. */
  readonly id?: string | number;
  readonly source: PathEnd;
  readonly target: PathEnd;
  /** Waypoints to pass through, in order. */
  readonly points: readonly Point[];
  /** How far to bow sideways to keep clear of parallel connections; 0 for a lone one. */
  readonly offset: number;
}

/** Draws one kind of connection. It must give the same path for the same request, until `geometry.reroute`. */
export type PathFunction = (request: PathRequest) => Path;
