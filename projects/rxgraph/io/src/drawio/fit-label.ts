import type { BuiltInShape, Rect, Size } from 'rxgraph';
import { centerOf } from 'rxgraph/toolkit';
import { sizeAroundText, wrappedSizes } from '../parsed-graph/fit-text';
import { sizeAround } from '../parsed-graph/shape-size';
import type { Label } from './labels';
import type { MxStyle } from './mx-style';

const MIN_FONT_SIZE = 9;
const NO_SIZE: Size = { width: 0, height: 0 };

/** Whether the label is beside, above or below the shape, as that of an icon is. */
export function isLabelOutside(style: MxStyle): boolean {
  return (
    /^(left|right)$/.test(style.get('labelPosition') ?? '') ||
    /^(top|bottom)$/.test(style.get('verticalLabelPosition') ?? '')
  );
}

/**
 * draw.io lets a label spill out of its shape, and a block cuts its name to fit. So the font is made smaller, and if
 * that is not enough for a label that was never inside an outline, the block grows about its middle.
 */
export function fitLabel(
  rect: Rect,
  label: Label,
  shape: BuiltInShape,
  style: MxStyle,
): { rect: Rect; fontSize: number } {
  if (!label.label || !rect.width || !rect.height) return { rect, fontSize: label.fontSize };
  const sizes = wrappedSizes(label.label, label);
  const fits = (fontSize: number) =>
    sizes.some(({ width, height }) => {
      const scale = fontSize / label.fontSize;
      const needed = roomFor({ width: width * scale, height: height * scale }, shape, rect);
      return needed.width <= rect.width && needed.height <= rect.height;
    });
  if (fits(label.fontSize)) return { rect, fontSize: label.fontSize };

  const isFreeText = shape === 'text' && style.colour('strokeColor') === 'none';
  const smallest = Math.min(label.fontSize, Math.max(MIN_FONT_SIZE, Math.round(label.fontSize * 0.6)));
  let { fontSize } = label;
  while (fontSize > smallest && !fits(fontSize)) fontSize = Math.max(Math.floor(fontSize * 0.95), smallest);
  if (fits(fontSize) || !(isFreeText || isLabelOutside(style))) return { rect, fontSize };

  const { width, height } = sizeAroundText(label.label, { ...label, fontSize }, shape, rect);
  const { x, y } = centerOf(rect);
  return { rect: { x: x - width / 2, y: y - height / 2, width, height }, fontSize };
}

/** `sizeAround` leaves a box more margin than a name needs, which is right only where the size is ours to choose. */
function roomFor(text: Size, shape: BuiltInShape, { width }: Size): Size {
  if (shape === 'text') return { width: text.width + 4, height: text.height };
  if (shape !== 'rectangle') return sizeAround(text, shape, NO_SIZE, false);
  return { width: text.width + Math.min(20, width / 6), height: text.height + 10 };
}
