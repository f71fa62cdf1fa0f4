import { readFileSync } from 'node:fs';
import { root } from '../../.scripts/run.js';
import { block, expect, link, test } from '../support/graph-page';
import { readByMermaid, readByUs } from '../support/mermaid-reading';
import * as samples from '../support/mermaid-samples';
import { GRAPHS, realFiles } from '../support/shared-files';

test.beforeEach(async ({ page }) => {
  await page.goto('/harness.html');
  await page.addScriptTag({ path: `${root}node_modules/mermaid/dist/mermaid.min.js` });
  await page.evaluate(() => mermaid.initialize({ startOnLoad: false, maxEdges: 10_000 }));
});

const sorted = ({ nodes, edges }) => ({ nodes: nodes.map((node) => JSON.stringify(node)).sort(), edges });

async function expectSameReading(page, source) {
  const theirs = sorted(await page.evaluate(readByMermaid, source));
  expect(sorted(await page.evaluate(readByUs, source)), source).toEqual(theirs);
}

for (const [kind, generate] of Object.entries(samples)) {
  test(`a generated ${kind} is read as the mermaid package reads it`, async ({ page }) => {
    for (let seed = 1; seed <= (kind === 'flowchart' ? 150 : 50); seed++)
      await expectSameReading(page, generate(seed));
  });
}

test('real files, and each fence of one, are read as the mermaid package reads them', async ({ page }) => {
  const rows = realFiles('mermaid');
  test.skip(!rows.length, 'The real files are not beside this checkout.');
  for (const { file, nodes, edges } of rows) {
    const text = readFileSync(GRAPHS + file, 'utf8');
    const first = await page.evaluate(readByUs, text);
    expect([first.nodes.length, first.edges.length], file).toEqual([+nodes, +edges]);
    const fences = Array.from(text.matchAll(/```mermaid\n(.*?)```/gs), ([, source]) => source);
    for (const source of fences.length ? fences : [text]) await expectSameReading(page, source);
  }
});

const exported = (page, entities) =>
  page.evaluate((entities) => io.exportGraph(new rxgraph.Graph(entities), 'mermaid'), entities);

test('mermaid reads back an exported flowchart, as it read the original', async ({ page }) => {
  for (let seed = 1; seed <= 40; seed++) {
    const source = samples.flowchart(seed);
    const written = await exported(page, await page.evaluate((source) => io.importGraph(source), source));
    const [before, after] = [
      await page.evaluate(readByMermaid, source),
      await page.evaluate(readByMermaid, written),
    ];
    // Ids may have been made safe, so things are compared by name.
    const named = ({ nodes, edges }) => {
      const names = new Map(nodes.map(([id, name]) => [id, name]));
      return sorted({
        nodes: nodes.map(([, name, shape, parent]) => [name, shape, names.get(parent)]),
        edges: edges.map(([from, to, ...rest]) => [names.get(from), names.get(to), ...rest]),
      });
    };
    expect(named(after), written).toEqual(named(before));
    await expectSameReading(page, written);
  }
});

test('awkward ids, names and colours survive an export, and mermaid draws it', async ({ page }) => {
  const names = [
    'end',
    'say "hi"',
    '<b>x</b> &amp; #35;',
    'a\nb',
    'C:\\new',
    'direction LR',
    '`tick`',
    '%% no',
    'style a:#b',
    '$$x$$',
    '1end',
    'o',
    '東京',
    '大阪',
    'fa:fa-car',
  ];
  const written = await exported(page, {
    blocks: names.map((name, i) =>
      block(name, i * 200, 0, {
        name,
        group: i < 2 ? 'subgraph' : undefined,
        style: { fill: 'rgb(255 200 0)', stroke: 'var(--line)', shape: i % 2 ? 'cloud' : 'octagon' },
      }),
    ),
    connections: names
      .slice(1)
      .map((name, i) => link(names[i], name, { label: name, style: { stroke: '#f00' } })),
    groups: [{ id: 'subgraph', name: 'Group [1]' }],
  });
  const { nodes, edges } = await page.evaluate(readByMermaid, written);
  expect(nodes.map(([, name]) => name).sort()).toEqual([...names, 'Group [1]'].sort());
  expect(edges.map(([, , label]) => label)).toEqual(names.slice(1));
  expect((await page.evaluate(readByUs, written)).edges.map(([, , label]) => label)).toEqual(names.slice(1));
  expect(await page.evaluate(async (text) => (await mermaid.render('drawn', text)).svg, written)).toContain(
    '#ffc800',
  );
});
