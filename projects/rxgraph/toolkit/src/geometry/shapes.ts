/** A position, in world units unless its name says "screen". */
export interface Point {
  /** Grows to the right. */
  readonly x: number;
  /** Grows downwards. */
  readonly y: number;
}

/** A width and a height. */
export interface Size {
  /** The horizontal extent: in world units for an entity, and in CSS pixels for a viewport or a widget. */
  readonly width: number;
  /** The vertical extent, in the same units as `width`. */
  readonly height: number;
}

/** An axis-aligned rectangle; `x` and `y` are its top left corner. */
export interface Rect extends Point, Size {}

/** One of a rectangle's four sides. */
export type Side = 'top' | 'right' | 'bottom' | 'left';

/** A distance from each side of a rectangle. */
export type Insets = Readonly<Record<Side, number>>;

/** The line that a connection follows. */
export interface Path {
  /** `line` joins the points in turn. `curve` reads them as a start, then three per cubic Bézier. */
  readonly shape: 'line' | 'curve';
  /** In world units, from source to target: two or more for a `line`, and 4, 7, 10… for a `curve`. */
  readonly points: readonly Point[];
}

/** A point that a connection passes through. */
export interface Waypoint extends Point {
  /** The way that a curve runs here. By default that follows from the points before and after. */
  readonly heading?: Side;
  /** Puts the connection's label here, unless its style has a `labelPosition`. */
  readonly label?: boolean;
  /** Set on those that a layout made. They are removed when the user moves an end of the connection. */
  readonly auto?: boolean;
  /** Set on those that were placed while an end was inside a collapsed group. They count only then, and others only otherwise. */
  readonly collapsed?: boolean;
}

/** Where a connection leaves or reaches a block or a group. */
export interface PathEnd extends Point {
  /** The side of `rect` that the line leaves or arrives by. */
  readonly side: Side;
  /** The bounds of that block or group. */
  readonly rect: Rect;
}

/** What a path function is asked to join. */
export interface PathRequest {
  /** The connection's; absent for one that is still being drawn. */
  readonly id?: string | number;
  /** Where the path must start. */
  readonly source: PathEnd;
  /** Where the path must end. */
  readonly target: PathEnd;
  /** Waypoints to pass through, in order. */
  readonly points: readonly Waypoint[];
  /** How far to bow sideways to keep clear of parallel connections; 0 for a lone one. */
  readonly offset: number;
}

/** Draws one kind of connection. It must give the same path for the same request, until `geometry.reroute`. */
export type PathFunction = (request: PathRequest) => Path;
