import type { Insets, Rect } from 'rxgraph/toolkit';
import { boxOf, insetBox, spreadBox } from './boxes';
import { lengthOf, NO_INSETS, visibleColour } from './css-values';
import { boxPiece, fade, type Piece } from './pieces';
import { traceBackgroundImages } from './trace-background';
import { lineOf, traceBorderSides, uniformBorderOf } from './trace-borders';
import { shadowsOf, traceInsetShadow, traceOuterShadow } from './trace-shadows';

/** A mask cannot be drawn. It is most often an icon, so its box is only hinted at. */
const MASKED_OPACITY = 0.35;

/** The shadows, background, border and outline of a box, bottom first. */
export function traceBox(style: CSSStyleDeclaration, rect: Rect, borders: Insets): Piece[] {
  if (!rect.width || !rect.height) return [];
  const hasImages = style.backgroundImage !== 'none' && style.backgroundClip !== 'text';
  const fill = visibleColour(style.backgroundColor);
  const shadows = shadowsOf(style.boxShadow);
  const hasOutline = !/none|auto/.test(style.outlineStyle);
  if (!fill && !hasImages && !shadows.length && !hasOutline && borders === NO_INSETS) return [];

  const box = boxOf(rect, style.borderRadius);
  const line = borders === NO_INSETS ? {} : uniformBorderOf(style, borders);
  const isOpaque = fill ? fill.length === 7 || parseInt(fill.slice(7), 16) > 0xc0 : hasImages;
  const pieces = shadows.flatMap((shadow) => (shadow.isInset ? [] : traceOuterShadow(shadow, box, isOpaque)));
  // The usual box, with a colour and an even border, is one item.
  const isOneItem = fill && !hasImages && !line?.dash;
  if (fill) pieces.push(boxPiece(box, isOneItem ? { fill, ...line } : { fill }));
  if (hasImages) pieces.push(...traceBackgroundImages(style, box));
  for (const shadow of shadows)
    if (shadow.isInset) pieces.push(...traceInsetShadow(shadow, insetBox(box, borders)));
  if (!line) pieces.push(...traceBorderSides(style, box, borders));
  else if (line.stroke && !isOneItem) pieces.push(boxPiece(box, line));

  const outline = hasOutline && visibleColour(style.outlineColor);
  if (outline) {
    const width = lengthOf(style.outlineWidth);
    const ring = spreadBox(box, width + lengthOf(style.outlineOffset));
    pieces.push(boxPiece(ring, lineOf(outline, width, style.outlineStyle)));
  }
  if (style.maskImage?.startsWith('url(')) fade(pieces, MASKED_OPACITY);
  return pieces;
}
