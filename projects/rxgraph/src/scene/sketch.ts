import type { Path, Point, Rect } from 'rxgraph/toolkit';

/** What a gesture shows while it lasts, over everything else. It is in world units and no part of the document. */
export interface Sketch {
  readonly marquee?: Rect;
  /** A connection that is being drawn, and whether letting go would make it. */
  readonly draft?: { readonly path: Path; readonly lands: boolean };
  /** The anchors that would take it. */
  readonly spots?: readonly Point[];
  /** The block or group that would take what is in hand. */
  readonly receiver?: Rect;
  readonly guides?: readonly (readonly [from: Point, to: Point])[];
}
