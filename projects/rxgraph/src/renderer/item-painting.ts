import type { Theme } from 'rxgraph/toolkit';

/** What painting items takes besides a canvas that is set up for world units. */
export interface ItemPainting {
  readonly theme: Theme;
  /** CSS pixels per world unit. */
  readonly scale: number;
  /** The size of one device pixel in world units; 0 under a transform, where nothing can be laid on whole pixels. */
  readonly pixel: number;
  readonly imageOf?: (src: string) => HTMLImageElement | undefined;
  readonly noteFont?: (font: string, text?: string) => void;
}
