import { computed, inject, Injectable, signal } from '@angular/core';
import { type Entities, Graph } from 'rxgraph';
import type { ExportFormat, ImportedGraph } from 'rxgraph/io';
import type { LayoutOptions } from 'rxgraph/layout';
import { isolatorOf } from '../explore/isolator';
import { isRoomLink } from '../sharing/room-link';
import { Sharing } from '../sharing/sharing';
import { fitAll, fitReadably } from '../shell/fit-view';
import { Notices } from '../shell/notices';
import { communityGroups } from './community-groups';
import { CommunitySearch } from './community-search';
import { dependencySample } from './dependency-sample';
import { download } from './download';
import { Drafts } from './drafts';
import { firstLayout } from './first-layout';
import { generatedSample } from './generated-sample';
import { Layouts } from './layouts';
import { addBeside } from './pasted-diagram';
import { pipelineSample } from './pipeline-sample';
import type { Slice } from './slices';

type Source = Entities &
  Partial<Pick<ImportedGraph, 'needsLayout' | 'direction' | 'warnings' | 'format' | 'pages' | 'page'>> & {
    /** The file that it was read from. */
    readonly file?: File;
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
  drawio: 'drawio',
  mermaid: 'mmd',
  rxgraph: 'rxgraph.json',
};

/** `panel` is the size of the minimap. The padding is enough to clear the zoom controls. */
export const FIT = { padding: 56, panel: { width: 224, height: 154 } };

/** Opens, lays out and saves what the editor shows. Whatever fails or is cancelled leaves the open document as it is. */
@Injectable({ providedIn: 'root' })
export class Documents {
  readonly name = computed(() => this.sharing.room()?.title() ?? this.ownName());
  /** Whether there are edits that have not been saved to a file. */
  readonly unsaved = signal(false);

  /** For a file with several pages: their names, and which is open. */
  readonly pages = signal<
    { readonly names: readonly string[]; readonly open: number; readonly file: File } | undefined
  >(undefined);

  /** The progress of a load in slices, above 0 and up to 1. It is 0 when nothing is loading. */
  readonly loading = signal(0);

  private readonly ownName = signal('');
  private readonly sharing = inject(Sharing);
  private readonly drafts = inject(Drafts);
  private readonly notices = inject(Notices);
  private readonly layouts = inject(Layouts);
  private readonly communities = inject(CommunitySearch);
  private graph = new Graph();
  /** Counts the requests to open a document, so that an older one can tell that it was superseded. */
  private latestRequest = 0;
  /** Likewise counts the documents that have begun to load into the graph. */
  private latestLoad = 0;

  use(graph: Graph): void {
    this.graph = graph;
    graph.changes$.subscribe((change) => {
      if (this.loading() || this.sharing.room() || change.origin === 'load' || change.origin === 'feed')
        return;
      if (change.origin !== 'derived') this.unsaved.set(true);
      this.drafts.record(change);
    });
    void this.reportErrors(async () => {
      await this.load('Sample pipeline', pipelineSample());
      if (!isRoomLink()) await this.restore();
    });
  }

  /** Resolves to whether the user let the open document go. */
  openEmpty(name: string): Promise<boolean> {
    return this.open(name, () => Promise.resolve({}));
  }

  /** Goes on with what the graph holds as unsaved work, after leaving a room. */
  continueAs(name: string): void {
    this.ownName.set(name);
    this.markSaved();
    this.unsaved.set(true);
    this.drafts.writeSoon();
  }

  async openSample(name: string): Promise<void> {
    await this.open(name, async () => SAMPLES.get(name)?.());
  }

  async openFile(file: File, page?: number): Promise<void> {
    await this.open(file.name, async () => ({
      ...(await (await import('rxgraph/io')).importGraph(file, { page })),
      file,
    }));
  }

  /** Adds a diagram in Mermaid or DOT to the open document, laid out. */
  async paste(text: string): Promise<void> {
    await this.reportErrors(async () => {
      const { latestLoad } = this;
      const source = await (await import('rxgraph/io')).importGraph(text, { fileName: 'the pasted text' });
      const pasted = new Graph({ ...source, settings: { historyLimit: 0 } });
      const isPlaced = !source.needsLayout || (await firstLayout(pasted, source, this.layouts));
      if (!isPlaced || latestLoad !== this.latestLoad) return;
      isolatorOf(this.graph).end();
      addBeside(this.graph, pasted);
      this.notices.warn('Pasted, with notes', source.warnings);
    });
  }

  async layOut(options: LayoutOptions): Promise<void> {
    await this.reportErrors(async () => {
      const isDone = await this.layouts.run(this.graph, options);
      // These leave most of the graph where it is, and the user looking at it.
      if (!isDone || options.incremental || options.selection) return;
      fitAll(this.graph, { ...FIT, duration: 300 });
    });
  }

  /** Makes a group of each community and lays the groups out apart, as one undo step. */
  async groupByCommunity(): Promise<void> {
    await this.reportErrors(async () => {
      const { graph, latestLoad } = this;
      const communities = await this.communities.run(graph);
      const patch = communities && (await communityGroups(graph, communities, this.layouts));
      if (!patch || latestLoad !== this.latestLoad) return;
      isolatorOf(graph).end();
      graph.apply(patch, { origin: 'layout' });
      fitAll(graph, FIT);
    });
  }

  /** Gives every connection this kind. Routing drops their waypoints, which would force detours. */
  drawLinesAs(kind: string): void {
    const { connections } = this.graph;
    connections.update(
      connections
        .all()
        .map(({ id, points }) => ({ id, kind, points: kind === 'routed' ? undefined : points })),
    );
  }

  async export(format: ExportFormat | 'png' | 'svg', selection = false): Promise<void> {
    await this.reportErrors(async () => {
      const { graph } = this;
      const content =
        format === 'png' || format === 'svg'
          ? await (await import('./export-picture')).exportPicture(graph, format, selection)
          : await (await import('rxgraph/io')).exportGraph(graph, format, { selection });
      download(
        `${this.name().replace(/(\.rxgraph)?\.\w+$/, '')}.${EXTENSIONS[format]}`,
        new Blob([content], { type: 'application/octet-stream' }),
      );
      if (format === 'rxgraph' && !selection) this.markSaved();
    });
  }

  /** Resolves to whether it was opened. */
  private async open(name: string, read: () => Promise<Source | undefined>): Promise<boolean> {
    const request = ++this.latestRequest;
    let isOpen = false;
    this.layouts.cancel();
    this.communities.cancel();
    await this.reportErrors(async () => {
      const source = await read();
      if (!source || request !== this.latestRequest) return;
      // Laid out before it is shown, in a graph that has no element and so paints nothing.
      const offscreen = source.needsLayout
        ? new Graph({ ...source, settings: { historyLimit: 0 } })
        : undefined;
      const isPlaced = !offscreen || (await firstLayout(offscreen, source, this.layouts));
      if (!isPlaced || request !== this.latestRequest) return;
      if (this.mayClose()) isOpen = await this.load(name, { ...source, ...offscreen?.toJSON() });
    });
    return isOpen;
  }

  private mayClose(): boolean {
    if (this.sharing.isUnsent())
      return confirm(
        `The server may not have your latest edits to ${this.name()}. They are sent when you next open its link here. Leave it?`,
      );
    return !this.unsaved() || confirm(`Discard your unsaved changes to ${this.name()}?`);
  }

  /** Opens the work that an earlier visit left unsaved, unless the user has begun something else. */
  private async restore(): Promise<void> {
    const found = await this.drafts.find();
    if (!found || this.latestRequest || this.unsaved()) return;
    const { draft, slices } = found;
    if (!(await this.load(draft.name, { slices }))) return;
    this.graph.apply(this.drafts.resume(draft), { origin: 'feed' });
    fitReadably(this.graph, FIT);
    this.unsaved.set(true);
  }

  /** Replaces the content of the graph. Resolves to `false` if another load began before this one ended. */
  private async load(name: string, source: Source): Promise<boolean> {
    const { graph } = this;
    const loadId = ++this.latestLoad;
    // First, or it would replace the shared graph for everyone.
    this.sharing.leave();
    isolatorOf(graph).end();
    graph.selection.clear();
    graph.highlight.clear();
    graph.setEntities({ blocks: [], connections: [], groups: [], ...source });
    graph.history.clear();
    fitReadably(graph, FIT);
    this.ownName.set(name);
    const { pages: names, page: open = 0, file } = source;
    this.pages.set(names && file && { names, open, file });
    this.markSaved();
    this.notices.warn(
      `Opened ${name}, with notes`,
      (source.warnings ?? []).map((warning) => warning.replace('The page option', 'The top bar')),
    );
    try {
      if (source.slices) await this.addSlices(source.slices, () => loadId === this.latestLoad);
    } finally {
      if (loadId === this.latestLoad) this.loading.set(0);
    }
    return loadId === this.latestLoad;
  }

  private async addSlices(slices: NonNullable<Source['slices']>, isCurrent: () => boolean): Promise<void> {
    const { graph } = this;
    for await (const { blocks, connections, groups, progress } of slices) {
      if (!isCurrent()) return;
      this.loading.set(progress);
      graph.apply(
        { blocks: { add: blocks }, connections: { add: connections }, groups: { add: groups } },
        { origin: 'feed' },
      );
      (progress < 1 ? fitAll : fitReadably)(graph, FIT);
      if (progress < 1) await new Promise((resolve) => setTimeout(resolve));
    }
    if (isCurrent()) this.markSaved();
  }

  private markSaved(): void {
    this.unsaved.set(false);
    this.drafts.begin(this.name(), this.graph);
  }

  private async reportErrors(work: () => Promise<void>): Promise<void> {
    await work().catch((error: unknown) => this.notices.error(error));
  }
}
