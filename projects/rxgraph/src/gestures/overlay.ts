import type { Id, Path, Point, Rect } from 'rxgraph/toolkit';
import type { Focused } from '../editing/focus';

/** How a part of the overlay is drawn. */
export interface OverlayStyle {
  /** Its `data-rxg-sketch` attribute, for CSS and tests. */
  readonly name?: string;
  /** CSS for an SVG path, such as `fill: currentColor; fill-opacity: 0.1`. By default it is a thin line in the accent colour. */
  readonly style?: string;
}

/** A rectangle of the world. */
export interface OverlayRect extends OverlayStyle {
  /** In world units. */
  readonly rect: Rect;
  /** Screen pixels by which it is drawn larger on every side. */
  readonly outset?: number;
}

/** A line through the world. */
export interface OverlayPath extends OverlayStyle {
  /** In world units, as `geometry.pathOf` gives one. */
  readonly path: Path;
}

/** A mark that keeps its size on screen. */
export interface OverlayMarker extends OverlayStyle {
  /** Its middle, in world units. */
  readonly at: Point;
  /** Of a circle round that point, in screen pixels; 4.5 by default, and 0 for none. */
  readonly radius?: number;
  /** More to draw, as relative SVG path commands from that point, such as `m-4 0h8`. */
  readonly icon?: string;
}

/** What a gesture shows over everything else. It is no part of the document. */
export type OverlayShape = OverlayRect | OverlayPath | OverlayMarker;

/** A small thing to take hold of. It is drawn as a marker, and a press on it names it in `press.handle`. */
export interface Handle extends OverlayMarker {
  /** What sort of handle it is, such as `resize`. */
  readonly name: string;
  /** The entity that it belongs to. That counts as hovered while the pointer is on the handle. */
  readonly owner: Focused;
  /** The CSS cursor over it; `pointer` by default. */
  readonly cursor?: string;
  /** Makes it an unseen line from `at` to here, such as an edge to resize by. Drawn handles come before it. */
  readonly to?: Point;
  /** Lets it take a press that is also on an anchor, which otherwise comes first. */
  readonly overAnchors?: boolean;
}

/** The block and the group that the pointer is on or beside. */
export interface Hovered {
  /** The topmost block there, if any. */
  readonly blockId?: Id;
  /** The innermost group there, if any. */
  readonly groupId?: Id;
}
