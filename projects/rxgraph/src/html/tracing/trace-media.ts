import { contextsOf, rectOf } from 'rxgraph/toolkit';
import type { ImageItem } from '../../model/drawing';
import type { Box } from './boxes';
import { clipToBox } from './clip-pieces';
import { boxPiece, type Piece } from './pieces';

/** The longer side, in pixels, of the copy that is kept of a canvas. */
const MAX_SNAPSHOT = 512;
const UNREADABLE = { fill: '#80808033' };

/** What an image, a canvas, a video or a frame shows in its content box; `undefined` for any other element. */
export function traceMedia(element: Element, style: CSSStyleDeclaration, box: Box): Piece[] | undefined {
  if (!/^(img|canvas|video|audio|iframe|embed|object)$/.test(element.localName)) return undefined;
  if (!box.width || !box.height) return [];
  const src = sourceOf(element);
  if (!src) return [boxPiece(box, UNREADABLE)];
  const { objectFit } = style;
  const fit: ImageItem['fit'] = objectFit === 'cover' || objectFit === 'fill' ? objectFit : 'contain';
  return clipToBox([{ item: { type: 'image', ...rectOf(box), src, fit }, bounds: rectOf(box) }], box);
}

function sourceOf(element: Element): string | undefined {
  if (element.localName === 'canvas') return snapshotOf(element as HTMLCanvasElement);
  if (element.localName === 'video') return (element as HTMLVideoElement).poster;
  const image = element as HTMLImageElement;
  return element.localName === 'img' ? image.currentSrc || image.src : undefined;
}

function snapshotOf(canvas: HTMLCanvasElement): string | undefined {
  const scale = Math.min(1, MAX_SNAPSHOT / Math.max(canvas.width, canvas.height));
  const copy = contextsOf(canvas.ownerDocument)(0, { willReadFrequently: true });
  const size = { width: Math.ceil(canvas.width * scale), height: Math.ceil(canvas.height * scale) };
  Object.assign(copy.canvas, size);
  try {
    copy.drawImage(canvas, 0, 0, size.width, size.height);
    return copy.canvas.toDataURL();
  } catch {
    // It is empty, or holds an image from another origin.
    return undefined;
  }
}
