import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { ensureGraphviz } from '../../.scripts/graphviz.js';
import { root } from '../../.scripts/run.js';
import { GRAPHS, realFiles } from '../support/shared-files';

// By file, since the test runner follows the paths of tsconfig.json, which lead from the package's name to its source.
const manifest = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
const built = (entry) => import(pathToFileURL(root + manifest.exports[entry].default).href);

/** Each format as the index of real files names it, and as `importGraph` does. */
const FORMATS = {
  canvas: 'json-canvas',
  reactflow: 'react-flow',
  dot: 'dot',
  graphml: 'graphml',
  cytoscape: 'cytoscape',
  nodelink: 'node-link',
  edgelist: 'edge-list',
  drawio: 'drawio',
  gexf: 'gexf',
  n8n: 'n8n',
};

for (const [folder, format] of Object.entries(FORMATS)) {
  test(`real ${format} files are told by their content, and open with the counts of their index`, async () => {
    const rows = realFiles(folder);
    test.skip(!rows.length, 'The real files are not beside this checkout.');
    const { importGraph } = await built('./io');
    for (const { file, nodes, edges, groups } of rows) {
      const read = await importGraph(readFileSync(GRAPHS + file));
      // The index counts groups among the nodes, except in DOT.
      const blocks = format === 'dot' ? +nodes : nodes - groups;
      expect([read.format, read.blocks.length, read.connections.length, read.groups.length], file).toEqual([
        format,
        blocks,
        +edges,
        +groups,
      ]);
    }
  });
}

test('every page of the real draw.io files has the counts of the index, and comes back from an export', async () => {
  test.skip(!realFiles('drawio').length, 'The real files are not beside this checkout.');
  const [{ Graph }, { exportGraph, importGraph }] = [await built('.'), await built('./io')];
  const documentOf = (read) => JSON.parse(JSON.stringify(new Graph(read)));
  for (const { file, nodes, edges, groups, notes } of realFiles('drawio')) {
    const counts = /of each: (.*)/.exec(notes)?.[1].split(' ') ?? [`${nodes - groups}/${edges}/${groups}`];
    for (const [page, expected] of counts.entries()) {
      const read = await importGraph(readFileSync(GRAPHS + file), { page });
      const found = [read.blocks, read.connections, read.groups].map(({ length }) => length).join('/');
      expect([found, read.pages?.length ?? 1], `${file}, page ${page}`).toEqual([expected, counts.length]);
      const reopened = await importGraph(await exportGraph(new Graph(read), 'drawio'));
      expect(documentOf(reopened), `${file}, page ${page}`).toEqual(documentOf(read));
    }
  }
});

test('real DOT files keep their double circles and their fields', async () => {
  test.skip(!realFiles('dot').length, 'The real files are not beside this checkout.');
  const { importGraph } = await built('./io');
  const blocksOf = async (name) => (await importGraph(readFileSync(`${GRAPHS}dot/${name}`))).blocks;

  const doubled = (await blocksOf('fsm.gv')).filter(({ style }) => style.shape === 'double-ellipse');
  expect(doubled.map(({ width, height }) => width / height)).toEqual([1, 1, 1, 1]);
  const [{ style, anchors }] = await blocksOf('records.gv');
  expect(style.cells.map(({ align }) => align)).toEqual(['left', undefined, 'right']);
  expect(anchors.map(({ side }) => side)).toEqual(['right', 'right', 'right']);
});

const NAMES = [
  'say "hi"',
  'C:\\new\\',
  '\\N \\" \\G',
  '<b>bold</b> &amp; co',
  '{a|<p> b}',
  'two\nlines',
  'node',
  'a:b -> c; // d',
  '007',
  '%1',
  'Zoë 東京 😀',
];

/** A chain through blocks that have those names as their ids and anchors too, and a connection to a nested group. */
async function awkwardDot() {
  const [{ Graph }, { exportGraph }] = [await built('.'), await built('./io')];
  const graph = new Graph({
    groups: [
      { id: 'outer "one"', name: 'Outer <1>' },
      { id: 'cluster\\', name: 'Inner', group: 'outer "one"' },
    ],
    blocks: NAMES.map((name, i) => ({
      id: name,
      name,
      x: i * 300,
      y: i * 10,
      width: 200,
      height: 60,
      group: ['cluster\\', 'cluster\\', 'outer "one"'][i],
      anchors: [{ id: name, type: 'OUT' }],
      style: { fill: 'rgb(255 200 0)', stroke: 'var(--line)' },
      meta: { graph: name, long: 'é'.repeat(20_000) },
    })),
    connections: [
      ...NAMES.slice(1).map((name, i) => ({
        sourceBlockId: NAMES[i],
        sourceAnchorId: NAMES[i],
        targetBlockId: name,
        targetSide: 'top',
        label: name,
      })),
      { sourceBlockId: 'node', targetGroupId: 'cluster\\' },
    ],
  });
  return exportGraph(graph, 'dot');
}

/** What Graphviz makes of a file, which it must read without a complaint. */
function graphviz([program, ...flags], input) {
  const { status, stdout, stderr } = spawnSync(program, [...flags, '-Tjson'], {
    input,
    encoding: 'utf8',
    timeout: 20_000,
    maxBuffer: 2 ** 26,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const { objects, edges, _subgraph_cnt: count } = JSON.parse(stdout);
  return { clusters: objects.slice(0, count), nodes: objects.slice(count), edges };
}

const drawnText = ({ _ldraw_: steps = [] }) => steps.flatMap(({ text }) => text ?? []).join('\n');

test.describe('Graphviz', () => {
  // In one worker, so that two do not install it at once.
  test.describe.configure({ mode: 'default' });
  test.beforeEach(() => test.skip(!ensureGraphviz(), 'Graphviz is not here, and could not be installed.'));

  for (const command of ['dot', 'neato -n']) {
    test(`${command} reads exported DOT with awkward names, ports and nested groups`, async () => {
      const { clusters, nodes, edges } = graphviz(command.split(' '), await awkwardDot());
      expect(nodes.map(drawnText)).toEqual(NAMES);
      expect(edges.map(drawnText).sort()).toEqual(['', ...NAMES.slice(1)].sort());
      expect(edges.filter(({ headport }) => headport === 'n')).toHaveLength(NAMES.length - 1);
      expect(edges.flatMap(({ lhead }) => lhead ?? [])).toEqual([clusters[1].name]);
      expect(clusters.map(({ nodes, subgraphs = [] }) => [nodes.length, subgraphs.length])).toEqual([
        [3, 1],
        [2, 0],
      ]);
    });
  }

  test('dot draws exported shapes, records, tables and markers', async () => {
    const [{ Graph }, { exportGraph }] = [await built('.'), await built('./io')];
    const rows = (look) =>
      NAMES.map((label, i) => ({
        x: 0,
        y: i / NAMES.length,
        width: 1,
        height: 1 / NAMES.length,
        label,
        ...look,
      }));
    const styles = [
      { shape: 'double-ellipse', dash: 'dotted' },
      { cells: rows({ align: 'left' }) },
      { cells: rows({ fill: '#ffcc00', fontWeight: 700, text: 'navy' }) },
    ];
    const anchors = [{ id: 'row', type: 'IN', offset: { x: 0, y: 60 } }];
    const graph = new Graph({
      blocks: styles.map((style, id) => ({ id, x: id * 300, y: 0, width: 200, height: 440, style, anchors })),
      connections: [1, 2].map((targetBlockId) => ({
        sourceBlockId: 0,
        targetBlockId,
        targetAnchorId: 'row',
        targetLabel: 'n',
        style: { targetMarker: 'zero-or-many' },
      })),
    });
    const { nodes, edges } = graphviz(['dot'], await exportGraph(graph, 'dot'));
    expect(nodes.map(({ shape }) => shape)).toEqual(['ellipse', 'record', 'box']);
    expect(nodes.slice(1).map(drawnText)).toEqual([NAMES.join('\n'), NAMES.join('\n')]);
    expect(
      edges.map(({ headport, arrowhead, headlabel }) => [headport, arrowhead, headlabel].join()),
    ).toEqual(['p1:w,crowodot,n', 'p1:w,crowodot,n']);
  });

  test('neato -n keeps the places of the blocks', async () => {
    const { nodes } = graphviz(['neato', '-n'], await awkwardDot());
    const places = nodes.map(({ pos }) => pos.split(',').map(Number));
    const [[left, top]] = places;
    expect(places.map(([x, y]) => [Math.round(x - left), Math.round(top - y)])).toEqual(
      NAMES.map((_, i) => [i * 300, i * 10]),
    );
  });
});
