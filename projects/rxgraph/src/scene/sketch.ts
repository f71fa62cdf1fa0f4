import type { Rect } from '../model/shapes';

/** What a gesture shows while it lasts, over everything else. It is in world units and no part of the document. */
export interface Sketch {
  readonly marquee?: Rect;
}
