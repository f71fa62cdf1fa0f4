import type { Id } from 'rxgraph/toolkit';
import { imagesIn } from '../drawing/items';
import type { ImageCache } from '../renderer/image-cache';
import type { Scene } from '../scene/scene';

/** Milliseconds of work between two turns of the page. */
const SLICE_MS = 8;

/** Has every source size and draw these blocks, or all, and then loads the images in their drawings. */
export async function measureBlocks(
  { store, drawings }: Scene,
  images: ImageCache,
  ids: readonly Id[] | undefined,
): Promise<void> {
  // A framework attaches a graph that it has just made when it next renders, and the sources come with that.
  if (!drawings.sources.size) await new Promise((resolve) => setTimeout(resolve));
  for (const source of [...drawings.sources]) await source.measure?.(ids);
  if (!drawings.hasCustom) return;
  const addresses = new Set<string>();
  let deadline = performance.now() + SLICE_MS;
  for (const id of ids ?? store.blocks.all().map((block) => block.id)) {
    if (performance.now() > deadline) {
      await new Promise((resolve) => setTimeout(resolve));
      deadline = performance.now() + SLICE_MS;
    }
    const drawing = store.blocks.get(id) && drawings.customOf(store.blocks.slotOf(id));
    for (const src of imagesIn(drawing?.items ?? [])) addresses.add(src);
  }
  await Promise.all(Array.from(addresses, async (src) => images.load(src)));
}
