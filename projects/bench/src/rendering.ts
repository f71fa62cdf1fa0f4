import { basename, join } from 'node:path';
import { measure, type Measurement } from './measure';
import { withPage } from './open-page';
import type { Workload } from './page/rendering-benchmark';
import { graphFromFile } from './graph-from-file';
import { report } from './report';
import type { Setup } from './setup';

/** A file in `libraries/`, the library's name, and the most blocks that it is given unless `--only` names it. */
type Library = readonly [file: string, name: string, largest: number];

const REACT_FLOW: Library = ['react-flow', 'React Flow', 10_000];
const NG_DIAGRAM: Library = ['ng-diagram', 'ng-diagram', 1000];
/** Ours first. */
const ALL: readonly Library[] = [
  ['rxgraph', 'rxgraph', Infinity],
  ['rxgraph-widgets', 'rxgraph, with every widget', Infinity],
  ['gravity', '@gravity-ui/graph', 100_000],
  ['cytoscape', 'Cytoscape.js', 50_000],
  ['cytoscape-redrawn', 'Cytoscape.js, redrawn', 10_000],
  REACT_FLOW,
  NG_DIAGRAM,
];

/** Loads, pans, zooms and edits generated graphs of each size, or the graphs in the files, in each library. */
export async function* benchRendering(setup: Setup): AsyncGenerator<string> {
  for (const file of setup.files)
    yield await compareLibraries(basename(file), { graph: await graphFromFile(file) }, ALL, setup);
  for (const count of setup.blocks ?? (setup.files.length ? [] : [1000, 10_000, 100_000, 1_000_000]))
    yield await compareLibraries(`${count}`, { graph: count }, ALL, setup);
}

/** The same, zoomed in to where blocks are HTML, with one card in each library. */
export async function* benchHtml(setup: Setup): AsyncGenerator<string> {
  setup.ensureBuilt();
  const libraries: Library[] = [['rxgraph-angular', 'rxgraph/angular', Infinity], REACT_FLOW, NG_DIAGRAM];
  for (const count of setup.blocks ?? [1000])
    yield await compareLibraries(`${count}-html`, { graph: count, close: true }, libraries, setup);
}

/** A card with an icon, two lines of text and two ports, as a look, as a traced template and in React Flow. */
export async function* benchCards(setup: Setup): AsyncGenerator<string> {
  const libraries: Library[] = [
    ['rxgraph-cards', 'rxgraph, cardLook', Infinity],
    ['rxgraph-traced', 'rxgraph, traced', Infinity],
    ['react-flow-cards', 'React Flow', 10_000],
  ];
  for (const count of setup.blocks ?? [1000, 10_000])
    for (const scale of [0.3, 1])
      yield await compareLibraries(`${count}-cards-at-${scale}`, { graph: count, scale }, libraries, setup);
}

/** What `cardLook` adds to each motion of the suite `rendering`. */
export async function* benchCardsAgainstPlain(setup: Setup): AsyncGenerator<string> {
  const libraries: Library[] = [
    ['rxgraph', 'rxgraph, plain', Infinity],
    ['rxgraph-portless-cards', 'rxgraph, cardLook', Infinity],
  ];
  for (const count of setup.blocks ?? [100_000])
    yield await compareLibraries(`${count}-cards-plain`, { graph: count }, libraries, setup);
}

/** What `overview` adds to each motion of the suite `rendering`. */
export async function* benchOverview(setup: Setup): AsyncGenerator<string> {
  const libraries: Library[] = [
    ['rxgraph', 'rxgraph', Infinity],
    ['rxgraph-overview', 'rxgraph, with overview', Infinity],
  ];
  for (const count of setup.blocks ?? [100_000, 1_000_000])
    yield await compareLibraries(`${count}-overview`, { graph: count }, libraries, setup);
}

async function compareLibraries(
  title: string,
  workload: Workload,
  libraries: readonly Library[],
  setup: Setup,
): Promise<string> {
  const { root, runs, only } = setup;
  const count = typeof workload.graph === 'number' ? workload.graph : workload.graph.rects.length / 4;
  const running = libraries.filter(([file, , largest]) => only?.includes(file) ?? count <= largest);
  if (!running.length) throw new Error(`Give --only from ${libraries.map(([file]) => file).join(', ')}.`);

  const results = new Map<string, Measurement[]>(running.map(([, name]) => [name, []]));
  // Interleaved, and each in a new browser, so that changes in machine load affect all libraries equally.
  for (let run = 1; run <= runs; run++) {
    for (const [file, name] of running) {
      console.error(`${new Date().toLocaleTimeString('en-GB')} ${title}, run ${run} of ${runs}: ${name}`);
      const folder = join(root, '.cache/bench', title, file);
      results
        .get(name)
        ?.push(await withPage(setup, `libraries/${file}.ts`, (page) => measure(page, workload, folder)));
    }
  }
  return `${title}: ${count.toLocaleString('en')} blocks\n\n${report(results, workload)}`;
}
