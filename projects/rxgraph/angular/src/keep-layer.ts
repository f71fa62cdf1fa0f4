import { effect, inject, NgZone, untracked } from '@angular/core';
import type { Graph, Layer, LayerHandle } from 'rxgraph';

/** Keeps a layer in a graph for as long as the caller lives, and makes it anew when a signal that either reads changes. */
export function keepLayer<B, C, G>(
  graphOf: () => Graph<B, C, G>,
  make: () => Layer<B, C, G> | null | undefined,
): { readonly invalidate: () => void } {
  const zone = inject(NgZone);
  let handle: LayerHandle | null | undefined;
  effect((onCleanup) => {
    const [graph, layer] = [graphOf(), make()];
    handle = layer && untracked(() => zone.runOutsideAngular(() => graph.addLayer(layer)));
    onCleanup(() => zone.runOutsideAngular(() => handle?.remove()));
  });
  return { invalidate: () => handle?.invalidate() };
}
