import { DestroyRef, effect, inject, NgZone, untracked } from '@angular/core';
import type { GraphCore, CoreLayer, LayerHandle } from 'rxgraph';

/** Keeps a layer in a graph for as long as the caller lives, and makes it anew when a signal that either reads changes. */
export function keepLayer<B, C, G>(
  graphOf: () => GraphCore<B, C, G>,
  make: () => CoreLayer<B, C, G> | null | undefined,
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

/** Likewise for a list of layers. Only those that join or leave it are added or removed, so a feature keeps its state. */
export function keepLayers<B, C, G>(
  graphOf: () => GraphCore<B, C, G>,
  layersOf: () => readonly CoreLayer<B, C, G>[],
): void {
  const zone = inject(NgZone);
  const handles = new Map<CoreLayer<B, C, G>, LayerHandle>();
  let current: GraphCore<B, C, G> | undefined;
  const keepOnly = (layers: readonly CoreLayer<B, C, G>[]) => {
    for (const [layer, handle] of handles)
      if (!layers.includes(layer) && handles.delete(layer)) handle.remove();
  };
  effect(() => {
    const [graph, layers] = [graphOf(), layersOf()];
    const update = () => {
      if (current !== (current = graph)) keepOnly([]);
      for (const layer of layers) if (!handles.has(layer)) handles.set(layer, graph.addLayer(layer));
      keepOnly(layers);
    };
    untracked(() => zone.runOutsideAngular(update));
  });
  inject(DestroyRef).onDestroy(() => keepOnly([]));
}
