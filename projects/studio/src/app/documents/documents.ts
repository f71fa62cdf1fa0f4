import { inject, Injectable, signal } from '@angular/core';
import { type Entities, Graph } from 'rxgraph';
import type { ExportFormat, ImportedGraph } from 'rxgraph/io';
import type { LayoutOptions } from 'rxgraph/layout';
import { Notices } from '../shell/notices';
import { dependencySample } from './dependency-sample';
import { download } from './download';
import { generatedSample } from './generated-sample';
import { Layouts } from './layouts';
import { pipelineSample } from './pipeline-sample';

type Source = Entities & Partial<Pick<ImportedGraph, 'needsLayout' | 'direction' | 'warnings'>>;

export const SAMPLES = new Map<string, () => Source | Promise<Source>>([
  ['Sample pipeline', pipelineSample],
  ['Our dependencies', async () => ({ ...(await dependencySample()), needsLayout: true })],
  ...[100, 1_000, 10_000, 100_000].map(
    (count) => [`${count.toLocaleString('en')} blocks`, () => generatedSample(count)] as const,
  ),
]);

const EXTENSIONS = {
  png: 'png',
  svg: 'svg',
  'json-canvas': 'canvas',
  dot: 'dot',
  graphml: 'graphml',
  rxgraph: 'rxgraph.json',
};

/** All routes are found in one go, and more would freeze the page. */
const MAX_ROUTED = 6000;
const FIT = { padding: 56, maxScale: 1 };

/** Opens, lays out and saves what the editor shows. Whatever fails or is cancelled leaves the open document as it is. */
@Injectable({ providedIn: 'root' })
export class Documents {
  readonly name = signal('');
  /** Whether there are edits that no file holds. */
  readonly unsaved = signal(false);

  private readonly notices = inject(Notices);
  private readonly layouts = inject(Layouts);
  private graph = new Graph();
  private requests = 0;

  use(graph: Graph): void {
    this.graph = graph;
    graph.changes$.subscribe(({ origin }) => origin !== 'derived' && this.unsaved.set(origin !== 'load'));
    this.show('Sample pipeline', pipelineSample());
  }

  openSample(name: string): Promise<void> {
    return this.open(name, async () => SAMPLES.get(name)?.());
  }

  openFile(file: File): Promise<void> {
    return this.open(file.name, async () => (await import('rxgraph/io')).importGraph(file));
  }

  async layOut(options: LayoutOptions): Promise<void> {
    await this.reporting(async () => {
      if (!(await this.layouts.run(this.graph, options))) return;
      this.graph.camera.zoomTo('all', { ...FIT, duration: 300 });
    });
  }

  /** Gives every connection this kind. Waypoints that were placed for another would only lead a route astray. */
  drawLinesAs(kind: string): void {
    const { connections } = this.graph;
    if (kind === 'routed' && connections.size > MAX_ROUTED)
      return this.notices.error(
        `Studio routes up to ${MAX_ROUTED.toLocaleString('en')} connections. Use stepped lines for this graph.`,
      );
    connections.update(
      connections
        .all()
        .map(({ id, points }) => ({ id, kind, points: kind === 'routed' ? undefined : points })),
    );
  }

  async export(format: ExportFormat | 'png' | 'svg', selection = false): Promise<void> {
    await this.reporting(async () => {
      const { exportGraph, exportPng, exportSvg } = await import('rxgraph/io');
      const { graph } = this;
      const content = await (format === 'png'
        ? exportPng(graph, { selection })
        : format === 'svg'
          ? exportSvg(graph, { selection })
          : exportGraph(graph, format, { selection }));
      download(
        `${this.name().replace(/(\.rxgraph)?\.\w+$/, '')}.${EXTENSIONS[format]}`,
        new Blob([content], { type: 'application/octet-stream' }),
      );
      if (format === 'rxgraph' && !selection) this.unsaved.set(false);
    });
  }

  private async open(name: string, read: () => Promise<Source | undefined>): Promise<void> {
    const request = ++this.requests;
    this.layouts.cancel();
    await this.reporting(async () => {
      const source = await read();
      if (!source || request !== this.requests) return;
      // Laid out before it is shown, in a graph that has no element and so paints nothing.
      const draft = source.needsLayout ? new Graph({ ...source, settings: { historyLimit: 0 } }) : undefined;
      const algorithm = draft && (await this.layouts.run(draft, { direction: source.direction }));
      if ((draft && !algorithm) || request !== this.requests) return;
      if (this.unsaved() && !confirm(`Discard your unsaved changes to ${this.name()}?`)) return;
      this.show(name, { ...source, ...draft?.toJSON() });
    });
  }

  private show(name: string, source: Source): void {
    const { graph } = this;
    graph.selection.clear();
    graph.highlight.clear();
    graph.setEntities(source);
    graph.history.clear();
    graph.camera.zoomTo('all', FIT);
    this.name.set(name);
    this.unsaved.set(false);
    this.notices.warn(`Opened ${name}, with notes`, source.warnings ?? []);
  }

  private async reporting(work: () => Promise<void>): Promise<void> {
    await work().catch((error: unknown) => this.notices.error(error));
  }
}
