import { inflate } from 'rxgraph/toolkit';
import { outlineOf } from '../geometry/outline';
import type { Drawing } from '../model/drawing';
import type { Block } from '../model/entities';
import type { Settings } from '../model/settings';
import { CORNER_RADIUS, outlineItem } from './default-drawing';

/** The width of the ring round a tinted block that has a look or HTML. It lies outside, clear of the selection's ring. */
export const TINT_WIDTH = 3;
const FILL_OPACITY = 0.3;
/** A line that shows on any tint, so that the rim of a cylinder and the rules between cells stay. */
const SHADE = '#00000059';

/** A block whose style has the tint in place of its own colours, for the default drawing. */
export function withTintedStyle(block: Block, tint: string): Block {
  return { ...block, style: { ...block.style, fill: tint, stroke: SHADE, text: undefined } };
}

/** A drawing with a ring of the tint. Below the detailed level a ring is too thin, so a translucent fill is added. */
export function tintedDrawing(drawing: Drawing, block: Block, tint: string, settings: Settings): Drawing {
  const { width, height } = block;
  const { radius = CORNER_RADIUS } = drawing;
  const outline = outlineOf(block, settings);
  const ring = outline
    ? outlineItem(block, outline, radius, { stroke: tint, strokeWidth: 2 * TINT_WIDTH })
    : ({
        type: 'rect',
        ...inflate({ x: 0, y: 0, width, height }, TINT_WIDTH),
        radius: radius + TINT_WIDTH,
        stroke: tint,
        strokeWidth: TINT_WIDTH,
      } as const);
  const fill = { fill: tint, opacity: FILL_OPACITY, maxScale: settings.detailedScale };
  return { ...drawing, items: [ring, ...drawing.items, outlineItem(block, outline, radius, fill)] };
}
