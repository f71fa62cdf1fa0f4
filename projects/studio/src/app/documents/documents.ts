import { inject, Injectable, signal } from '@angular/core';
import { type Entities, Graph } from 'rxgraph';
import type { ExportFormat, ImportedGraph } from 'rxgraph/io';
import type { LayoutOptions } from 'rxgraph/layout';
import { fitAll, fitReadably } from '../shell/fit-view';
import { Notices } from '../shell/notices';
import { dependencySample } from './dependency-sample';
import { download } from './download';
import { Drafts } from './drafts';
import { generatedSample } from './generated-sample';
import { Layouts } from './layouts';
import { pipelineSample } from './pipeline-sample';
import type { Slice } from './slices';

type Source = Entities &
  Partial<Pick<ImportedGraph, 'needsLayout' | 'direction' | 'warnings'>> & {
    /** More entities, which are added a slice at a time. */
    readonly slices?: Iterable<Slice> | AsyncIterable<Slice>;
  };

export const SAMPLES = new Map<string, () => Source | Promise<Source>>([
  ['Sample pipeline', pipelineSample],
  ['Our dependencies', async () => ({ ...(await dependencySample()), needsLayout: true })],
  ...[100, 1_000, 10_000, 100_000, 1_000_000].map(
    (count) => [`${count.toLocaleString('en')} blocks`, () => ({ slices: generatedSample(count) })] as const,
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
/** The panel is the minimap. The padding alone clears the zoom controls. */
const FIT = { padding: 56, panel: { width: 224, height: 154 } };

/** Opens, lays out and saves what the editor shows. Whatever fails or is cancelled leaves the open document as it is. */
@Injectable({ providedIn: 'root' })
export class Documents {
  readonly name = signal('');
  /** Whether there are edits that no file holds. */
  readonly unsaved = signal(false);

  /** How much of a document has come in, from just above 0 to 1, while one is coming. */
  readonly loading = signal(0);

  private readonly drafts = inject(Drafts);
  private readonly notices = inject(Notices);
  private readonly layouts = inject(Layouts);
  private graph = new Graph();
  private requests = 0;
  private showings = 0;

  use(graph: Graph): void {
    this.graph = graph;
    graph.changes$.subscribe((change) => {
      if (this.loading() || change.origin === 'load' || change.origin === 'feed') return;
      if (change.origin !== 'derived') this.unsaved.set(true);
      this.drafts.note(change);
    });
    void this.reporting(async () => {
      await this.show('Sample pipeline', pipelineSample());
      await this.restore();
    });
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
      fitAll(this.graph, { ...FIT, duration: 300 });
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
      if (format === 'rxgraph' && !selection) this.markSaved();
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
      await this.show(name, { ...source, ...draft?.toJSON() });
    });
  }

  /** Opens the work that an earlier visit left unsaved, unless the user has begun something else. */
  private async restore(): Promise<void> {
    const found = await this.drafts.find();
    if (!found || this.requests || this.unsaved()) return;
    const { draft, slices } = found;
    if (!(await this.show(draft.name, { slices }))) return;
    this.graph.apply(this.drafts.resume(draft), { origin: 'feed' });
    fitReadably(this.graph, FIT);
    this.unsaved.set(true);
  }

  /** Resolves to whether it got to the end before another document came. */
  private async show(name: string, source: Source): Promise<boolean> {
    const { graph } = this;
    const showing = ++this.showings;
    graph.selection.clear();
    graph.highlight.clear();
    graph.setEntities({ blocks: [], connections: [], groups: [], ...source });
    graph.history.clear();
    fitReadably(graph, FIT);
    this.name.set(name);
    this.markSaved();
    this.notices.warn(`Opened ${name}, with notes`, source.warnings ?? []);
    try {
      if (source.slices) await this.pour(source.slices, () => showing === this.showings);
    } finally {
      if (showing === this.showings) this.loading.set(0);
    }
    return showing === this.showings;
  }

  private async pour(slices: NonNullable<Source['slices']>, isWanted: () => boolean): Promise<void> {
    const { graph } = this;
    for await (const { blocks, connections, groups, progress } of slices) {
      if (!isWanted()) return;
      this.loading.set(progress);
      graph.apply(
        { blocks: { add: blocks }, connections: { add: connections }, groups: { add: groups } },
        { origin: 'feed' },
      );
      (progress < 1 ? fitAll : fitReadably)(graph, FIT);
      if (progress < 1) await new Promise((resolve) => setTimeout(resolve));
    }
    if (isWanted()) this.markSaved();
  }

  private markSaved(): void {
    this.unsaved.set(false);
    this.drafts.begin(this.name(), this.graph);
  }

  private async reporting(work: () => Promise<void>): Promise<void> {
    await work().catch((error: unknown) => this.notices.error(error));
  }
}
