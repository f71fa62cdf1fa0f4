import { rectOf, type Theme } from 'rxgraph/toolkit';
import type { DrawingItem, ImageItem, ItemBase } from '../model/drawing';

export function showsAt({ minScale = 0, maxScale = Infinity }: ItemBase, scale: number): boolean {
  return scale >= minScale && scale < maxScale;
}

/** What stands for an image that is loading or broken. */
export function fallbackOf(image: ImageItem, theme: Theme): readonly DrawingItem[] {
  return (
    image.fallback ?? [
      { type: 'rect', ...rectOf(image), radius: image.radius, fill: theme.blockStroke, opacity: 0.35 },
    ]
  );
}

/** The addresses of the images among these items. */
export function imagesIn(items: readonly DrawingItem[]): string[] {
  return items.flatMap((item) =>
    item.type === 'group' ? imagesIn(item.items) : item.type === 'image' ? item.src : [],
  );
}
