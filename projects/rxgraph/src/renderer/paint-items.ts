import { CappedMap, clamp, colourOr, rgbaOf, roundedRectPath } from 'rxgraph/toolkit';
import { fallbackOf, showsAt } from '../drawing/items';
import type { DrawingItem, FillAndStroke, GroupItem, ImageItem, PathItem, RectItem } from '../model/drawing';
import type { ItemPainting } from './item-painting';
import { paintText } from './paint-text';

const paths = /* @__PURE__ */ new CappedMap<string, Path2D>(4096);
const newPath = (data: string) => new Path2D(data);
const NO_DASH: number[] = [];

/** Paints the items of a drawing on a canvas. */
export function paintItems(
  context: CanvasRenderingContext2D,
  items: readonly DrawingItem[],
  painting: ItemPainting,
): void {
  for (const item of items) {
    if (!showsAt(item, painting.scale)) continue;
    const alpha = item.opacity === undefined ? undefined : context.globalAlpha;
    if (alpha !== undefined) context.globalAlpha = alpha * (item.opacity as number);
    if (item.type === 'rect') paintRect(context, item, painting);
    else if (item.type === 'text') paintText(context, item, painting);
    else if (item.type === 'path') paintPath(context, item, painting);
    else if (item.type === 'image') paintImage(context, item, painting);
    else paintGroupItem(context, item, painting);
    if (alpha !== undefined) context.globalAlpha = alpha;
  }
}

/** Sets the fill, and returns whether there is one. A canvas ignores a bad colour, and would paint with its last. */
function setFill(context: CanvasRenderingContext2D, { fill }: FillAndStroke): boolean {
  if (!fill || (typeof fill === 'string' && !rgbaOf(fill))) return false;
  if (typeof fill === 'string') {
    context.fillStyle = fill;
    return true;
  }
  const gradient = context.createLinearGradient(fill.from.x, fill.from.y, fill.to.x, fill.to.y);
  for (const [offset, colour] of fill.stops)
    gradient.addColorStop(clamp(offset, 0, 1), colourOr(colour, 'transparent'));
  context.fillStyle = gradient;
  return true;
}

function stroke(context: CanvasRenderingContext2D, item: FillAndStroke, width: number, path?: Path2D): void {
  context.strokeStyle = item.stroke as string;
  // Just under a whole pixel, a stroke takes the rasteriser's much quicker hairline path.
  context.lineWidth = width * 0.999;
  if (item.dash) context.setLineDash(item.dash as number[]);
  if (path) context.stroke(path);
  else context.stroke();
  if (item.dash) context.setLineDash(NO_DASH);
}

function paintRect(context: CanvasRenderingContext2D, item: RectItem, { pixel, scale }: ItemPainting): void {
  const snap = (length: number) => (pixel ? Math.round(length / pixel) * pixel : length);
  const [x, y] = [snap(item.x), snap(item.y)];
  const width = Math.max(snap(item.x + item.width) - x, pixel);
  const height = Math.max(snap(item.y + item.height) - y, pixel);
  const wanted = rgbaOf(item.stroke) ? (item.strokeWidth ?? 1 / scale) : 0;
  const isFilled = setFill(context, item);
  if (!wanted && !item.radius) return isFilled ? context.fillRect(x, y, width, height) : undefined;

  // A line that is thinner than a pixel is left so, and the canvas draws it fainter.
  const line = wanted < pixel ? wanted : snap(wanted);
  const inset = wanted && Math.max(line, pixel) / 2;
  const inner = (radius: number) => Math.max(radius - inset, 0);
  const { radius = 0 } = item;
  context.beginPath();
  context.roundRect(
    x + inset,
    y + inset,
    width - 2 * inset,
    height - 2 * inset,
    typeof radius === 'number' ? inner(radius) : radius.map(inner),
  );
  if (isFilled) context.fill();
  if (wanted) stroke(context, item, line);
}

function paintPath(context: CanvasRenderingContext2D, item: PathItem, { scale, pixel }: ItemPainting): void {
  const path = paths.ensure(item.path, newPath);
  if (setFill(context, item)) context.fill(path, item.fillRule ?? 'nonzero');
  if (!rgbaOf(item.stroke) || item.strokeWidth === 0) return;
  context.lineCap = item.lineCap ?? 'butt';
  context.lineJoin = item.lineJoin ?? 'miter';
  // On the edge between two pixels, a line that is one pixel wide would be a blur across both.
  const nudge = item.strokeWidth === undefined && pixel * scale > 0.7 ? pixel / 2 : 0;
  if (nudge) context.translate(nudge, nudge);
  stroke(context, item, item.strokeWidth ?? 1 / scale, path);
  if (nudge) context.translate(-nudge, -nudge);
  context.lineCap = 'butt';
  context.lineJoin = 'miter';
}

function paintImage(context: CanvasRenderingContext2D, item: ImageItem, painting: ItemPainting): void {
  const image = painting.imageOf?.(item.src);
  if (!image) return paintItems(context, fallbackOf(item, painting.theme), painting);
  const { x, y, width, height, fit = 'contain' } = item;
  const scale = Math[fit === 'cover' ? 'max' : 'min'](width / image.width, height / image.height);
  const [w, h] =
    fit === 'fill' || !image.width ? [width, height] : [image.width * scale, image.height * scale];
  context.save();
  if (item.radius || fit === 'cover') context.clip(paths.ensure(roundedRectPath(item, item.radius), newPath));
  context.imageSmoothingQuality = 'medium';
  context.drawImage(image, x + (width - w) / 2, y + (height - h) / 2, w, h);
  context.restore();
}

function paintGroupItem(
  context: CanvasRenderingContext2D,
  { items, transform, clip }: GroupItem,
  painting: ItemPainting,
): void {
  context.save();
  try {
    if (transform) context.transform(...transform);
    if (clip) context.clip(paths.ensure(clip, newPath));
    paintItems(context, items, transform ? { ...painting, pixel: 0 } : painting);
  } finally {
    context.restore();
  }
}
