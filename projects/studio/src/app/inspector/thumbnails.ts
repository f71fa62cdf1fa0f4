import { Injectable, signal } from '@angular/core';
import { Graph } from 'rxgraph';
import { layout } from 'rxgraph/layout';
import { lastValueFrom } from 'rxjs';
import { paintTask } from '../blocks/paint-task';
import { SAMPLES } from '../documents/documents';
import { layoutWorker } from '../documents/layout-worker';

const WIDTH = 440;

/** Pictures of the samples, each exported when it is first wanted. Of one that comes in slices, it shows the first. */
@Injectable({ providedIn: 'root' })
export class Thumbnails {
  readonly urls = signal<Readonly<Record<string, string>>>({});

  private readonly asked = new Set<string>();

  async make(name: string): Promise<void> {
    if (this.asked.has(name)) return;
    this.asked.add(name);
    const [{ exportPng }, source] = await Promise.all([import('rxgraph/io'), SAMPLES.get(name)?.()]);
    const graph = new Graph({ ...source, settings: { painters: { task: paintTask }, historyLimit: 0 } });
    for await (const slice of source?.slices ?? []) {
      graph.setEntities(slice);
      break;
    }
    if (source?.needsLayout) await lastValueFrom(layout(graph, { worker: layoutWorker }));
    const { width, height } = graph.usableRect;
    const url = URL.createObjectURL(await exportPng(graph, { scale: WIDTH / Math.max(width, height * 1.5) }));
    graph.destroy();
    this.urls.update((urls) => ({ ...urls, [name]: url }));
  }
}
