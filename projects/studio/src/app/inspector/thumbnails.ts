import { computed, inject, Injectable, signal } from '@angular/core';
import { Graph } from 'rxgraph';
import { layout } from 'rxgraph/layout';
import { lastValueFrom } from 'rxjs';
import { SAMPLES } from '../documents/documents';
import { layoutWorker } from '../documents/workers';
import { ColorScheme } from '../shell/color-scheme';

const WIDTH = 440;

/**
 * Pictures of the samples, each exported when it is first wanted. A sample in slices shows only its first slice. Cards
 * show as plain blocks: at this size they are not worth rendering and tracing.
 */
@Injectable({ providedIn: 'root' })
export class Thumbnails {
  private readonly scheme = inject(ColorScheme);
  private readonly urlsByTheme = signal<Readonly<Record<string, { light: string; dark: string }>>>({});
  private readonly requested = new Set<string>();

  /** By the sample's name, in the current theme. */
  readonly urls = computed(() => {
    const theme = this.scheme.dark() ? 'dark' : 'light';
    return Object.fromEntries(Object.entries(this.urlsByTheme()).map(([name, urls]) => [name, urls[theme]]));
  });

  async make(name: string): Promise<void> {
    if (this.requested.has(name)) return;
    this.requested.add(name);
    const [{ exportPng }, source] = await Promise.all([import('rxgraph/io'), SAMPLES.get(name)?.()]);
    const graph = new Graph({ ...source, settings: { historyLimit: 0 } });
    for await (const slice of source?.slices ?? []) {
      graph.setEntities(slice);
      break;
    }
    if (source?.needsLayout) await lastValueFrom(layout(graph, { worker: layoutWorker }));
    const { width, height } = graph.usableRect;
    const scale = WIDTH / Math.max(width, height * 1.5);
    const urlIn = async (theme: 'light' | 'dark') => {
      graph.updateSettings({ theme });
      return URL.createObjectURL(await exportPng(graph, { scale }));
    };
    // Export both themes now, so that a change of theme needs no second layout.
    const urls = { light: await urlIn('light'), dark: await urlIn('dark') };
    graph.destroy();
    this.urlsByTheme.update((all) => ({ ...all, [name]: urls }));
  }
}
