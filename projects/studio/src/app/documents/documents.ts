import { inject, Injectable, signal } from '@angular/core';
import type { Entities, Graph } from 'rxgraph';
import { Notices } from '../shell/notices';
import { download } from './download';
import { generatedSample } from './generated-sample';
import { pipelineSample } from './pipeline-sample';

export const SAMPLES: ReadonlyMap<string, () => Entities> = new Map([
  ['Sample pipeline', pipelineSample],
  ...[100, 1_000, 10_000, 100_000].map(
    (count) => [`${count.toLocaleString('en')} blocks`, () => generatedSample(count)] as const,
  ),
]);

/** Opens and saves what the editor shows. */
@Injectable({ providedIn: 'root' })
export class Documents {
  readonly name = signal('');
  /** Whether there are edits that no file holds. */
  readonly unsaved = signal(false);

  private readonly notices = inject(Notices);
  private graph: Graph | undefined;
  private requests = 0;

  use(graph: Graph): void {
    this.graph = graph;
    graph.changes$.subscribe(({ origin }) => origin !== 'derived' && this.unsaved.set(origin !== 'load'));
    this.openSample('Sample pipeline');
  }

  openSample(name: string): void {
    this.requests++;
    const make = SAMPLES.get(name);
    if (make && this.mayDiscard()) this.show(name, make(), []);
  }

  /** A file that cannot be read leaves the open document as it is. */
  async openFile(file: File): Promise<void> {
    const request = ++this.requests;
    try {
      const { importGraph } = await import('rxgraph/io');
      const imported = await importGraph(file);
      if (request === this.requests && this.mayDiscard()) this.show(file.name, imported, imported.warnings);
    } catch (error) {
      this.notices.error(error);
    }
  }

  save(): void {
    const stem = this.name().replace(/(\.rxgraph)?\.\w+$/, '');
    download(`${stem}.rxgraph.json`, new Blob([JSON.stringify(this.graph)], { type: 'application/json' }));
    this.unsaved.set(false);
  }

  private mayDiscard(): boolean {
    return !this.unsaved() || confirm(`Discard your unsaved changes to ${this.name()}?`);
  }

  private show(name: string, entities: Entities, warnings: readonly string[]): void {
    this.graph?.selection.clear();
    this.graph?.highlight.clear();
    this.graph?.setEntities(entities);
    this.graph?.history.clear();
    this.graph?.camera.zoomTo('all', { padding: 56, maxScale: 1 });
    this.name.set(name);
    this.unsaved.set(false);
    this.notices.warn(`Opened ${name}, with notes`, warnings);
  }
}
