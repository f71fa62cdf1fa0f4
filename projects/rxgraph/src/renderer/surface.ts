import type { Point, Rect } from 'rxgraph/toolkit';
import type { Level } from '../model/painting';
import type { Scene } from '../scene/scene';

/** How the world maps to device pixels: pixel = world × zoom + origin. */
export interface Projection {
  /** Device pixels per world unit. */
  readonly zoom: number;
  /** Whole pixels, so that tiles meet with no seam and a pan never resamples them. */
  readonly originX: number;
  readonly originY: number;
  /** Device pixels per CSS pixel. */
  readonly ratio: number;
  readonly level: Level;
}

/** A canvas, or a part of one, that is being painted. */
export interface Surface extends Projection {
  readonly context: CanvasRenderingContext2D;
  /** The part to paint, in whole device pixels. */
  readonly clip: Rect;
  /** In place of `bleedOf`, where less is known to be painted outside the boxes. */
  readonly bleed?: number;
  /** For a minimap, where blocks are patches at any scale. */
  readonly isOverview?: boolean;
}

/** A canvas drops or bends what barely reaches into its clip, so a part is painted this much larger and then cut. */
export const CLIP_MARGIN = 4;

/** How far, in device pixels, anything may be painted outside its box in the index: outlines, anchors, arrows. */
export function bleedOf(
  { zoom, ratio, level }: Omit<Projection, 'originX' | 'originY'>,
  scene: Scene,
): number {
  const minBleed = level === 'minimalistic' && zoom < 0.03 * ratio ? 4 : 13;
  return Math.ceil(
    Math.max(minBleed * ratio, (12 + 3 * scene.index.maxima.lineWidth) * zoom) +
      scene.index.maxima.overhang * zoom,
  );
}

/** The part of the world whose entities can show in the surface's clip. */
export function worldAreaOf(surface: Surface, scene: Scene): Rect {
  const { clip, zoom, originX, originY, bleed = bleedOf(surface, scene) } = surface;
  return {
    x: (clip.x - bleed - originX) / zoom,
    y: (clip.y - bleed - originY) / zoom,
    width: (clip.width + 2 * bleed) / zoom,
    height: (clip.height + 2 * bleed) / zoom,
  };
}

/**
 * Makes a point, such as a block's top left corner, the origin, on a whole pixel, with lengths in world units. Far from the
 * world's origin this is also what keeps shapes steady, since a canvas holds single-precision numbers.
 */
export function enterRect({ context, zoom, originX, originY }: Surface, { x, y }: Point): void {
  context.setTransform(zoom, 0, 0, zoom, Math.round(x * zoom) + originX, Math.round(y * zoom) + originY);
}
