import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { GraphDriver } from 'rxgraph/playwright';
import { expect, test as base, PATIENT } from '../support/graph-page';

const test = base.extend({
  viewport: { width: 1600, height: 1000 },
  graph: async ({ page }, use) => {
    await page.goto('/examples#workflow');
    const graph = new GraphDriver(page, PATIENT);
    await graph.whenSettled();
    await use(graph);
  },
});

/** Each connection, by the names of its ends. */
async function linesOf(graph) {
  const { blocks, connections } = await graph.document();
  const nameOf = (id) => blocks.find((block) => block.id === id).name;
  return connections.map((line) => `${nameOf(line.sourceBlockId)} > ${nameOf(line.targetBlockId)}`).sort();
}

const AT_FIRST = [
  'Draft a reply > Send email',
  'New ticket > Urgent?',
  'Summarise > Page on-call',
  'Urgent? > Draft a reply',
  'Urgent? > Summarise',
];

test('the workflow builder takes at most 250 lines, and passes axe', async ({ graph, page }) => {
  expect((await page.getByLabel('Source').textContent()).trimEnd().split('\n').length).toBeLessThanOrEqual(
    250,
  );
  expect(await linesOf(graph)).toEqual(AT_FIRST);
  expect((await new AxeBuilder({ page }).include('studio-workflow').analyze()).violations).toEqual([]);
});

test('a port of another type fades and is refused, and one of the same type connects', async ({
  graph,
  view,
}) => {
  const portOf = (id) => view.element(id).locator('[data-rxg-anchor="in"]');
  await graph.mouseDown({ block: 'Translate', anchor: 'out' });
  await graph.mouseMove({ block: 'Summarise', anchor: 'in' });
  await expect(portOf('Summarise')).toHaveCSS('opacity', '0.35');
  await expect(portOf('Send email')).toHaveCSS('opacity', '1');
  await graph.mouseUp();
  expect(await linesOf(graph)).toEqual(AT_FIRST);

  await graph.connect({ block: 'Translate', anchor: 'out' }, { block: 'Send email', anchor: 'in' });
  expect(await linesOf(graph)).toEqual([...AT_FIRST, 'Translate > Send email'].sort());
});

test('a plus inserts a step of the type of its line, ready to be named', async ({ graph, page }) => {
  const before = await graph.document();
  const { id } = before.connections.find(({ sourceAnchorId }) => sourceAnchorId === 'no');
  await page.locator(`[data-rxg-label="${id}"]`).getByRole('button', { name: 'Insert step' }).click();
  await expect(page.getByRole('textbox', { name: 'Rename' })).toBeFocused();
  await page.keyboard.type('Look up\n');
  expect(
    (await linesOf(graph)).filter((line) => line.includes('Draft a reply') || line.includes('Look up')),
  ).toEqual(['Draft a reply > Send email', 'Look up > Draft a reply', 'Urgent? > Look up']);
  expect((await graph.document()).blocks.at(-1)).toMatchObject({
    x: 288,
    y: 310,
    anchors: [{ meta: 'ticket' }, { meta: 'ticket' }],
  });
  expect((await graph.block('Draft a reply')).y).toBe(470);
  const added = (await graph.document()).blocks.at(-1);
  expect(await graph.selection()).toEqual({ blocks: [added.id], connections: [], groups: [] });

  await graph.press('Control+z', 'Control+z');
  expect(await graph.document()).toEqual(before);
});

test('a loose step is spliced only into a line of its type, and the rest makes room', async ({ graph }) => {
  await graph.drag({ block: 'Translate' }, { x: 260, y: 110 });
  expect(await linesOf(graph)).toEqual(AT_FIRST);
  await graph.drag({ block: 'Translate' }, { x: 404, y: 424 });
  expect((await linesOf(graph)).filter((line) => line.includes('Translate'))).toEqual([
    'Draft a reply > Translate',
    'Translate > Send email',
  ]);
  expect(await graph.block('Translate')).toMatchObject({ x: 288, y: 470 });
  expect(await graph.block('Send email')).toMatchObject({ x: 288, y: 630 });

  await graph.press('Control+z');
  expect(await linesOf(graph)).toEqual(AT_FIRST);
  expect((await graph.block('Send email')).y).toBe(470);
});

test('a card and the diamond are renamed in place', async ({ graph, page, view }) => {
  await graph.dblclick({ block: 'Summarise' });
  await page.keyboard.type('Shorten\n');
  await expect(view.element('Summarise').locator('b')).toHaveText('Shorten');
  await graph.dblclick({ block: 'Urgent?' });
  await page.keyboard.type('Outage?\n');
  expect((await graph.block('Urgent?')).name).toBe('Outage?');
});

test('a run animates one branch a connection at a time, and is no undo step', async ({
  graph,
  page,
  view,
}) => {
  await graph.evaluate((graph) => {
    window.animated = [];
    graph.changes$.subscribe(() => {
      const moving = graph.connections.all().filter(({ style }) => style?.animated);
      window.animated.push(moving.map(({ targetBlockId }) => targetBlockId));
    });
  });
  await page.getByRole('button', { name: 'Run' }).click();
  await expect(view.element('Page on-call')).toContainText('Done');
  await expect(view.element('Send email')).toContainText('Ready');
  expect(await page.evaluate(() => window.animated)).toEqual([
    [],
    ['Urgent?'],
    ['Summarise'],
    ['Page on-call'],
    [],
  ]);
  expect(await graph.evaluate((graph) => graph.history.canUndo)).toBe(false);
});

test("the SVG has the cards' text and icons as vectors, from any zoom", async ({ graph, page }) => {
  await graph.zoomTo(0.05);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export SVG' }).click(),
  ]);
  const svg = await readFile(await download.path(), 'utf8');
  expect(svg.match(/>Language model</g)).toHaveLength(2);
  expect(svg.match(/>Ready</g)).toHaveLength(6);
  expect(svg).toContain('>yes<');
  expect(svg).toContain('M9 1.5 3 9h4.5L7 14.5 13 7H8.5z');
  expect(svg).not.toContain('foreignObject');
});
