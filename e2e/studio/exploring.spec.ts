import { existsSync, readFileSync } from 'node:fs';
import { DAGS, GRAPHS } from '../support/shared-files';
import { expect, test } from '../support/studio-page';

test('the toolbar isolates what depends on a block, and the bar changes the steps and ends it', async ({
  studio,
}) => {
  const before = await studio.graph.document();
  await studio.graph.click({ block: 'join' });
  await studio.button('Isolate downstream').click();
  await expect(studio.isolation).toContainText(/Downstream of Enrich orders\s*6 of 10 blocks/);
  await expect(studio.block('orders')).toBeHidden();
  await expect(studio.button('Isolate downstream')).toBeHidden();

  const upstream = studio.isolation.getByRole('combobox', { name: 'Upstream' });
  await upstream.focus();
  await upstream.selectOption('1 step');
  await expect(studio.isolation).toContainText(/Around Enrich orders\s*8 of 10 blocks/);
  await expect(upstream).toBeFocused();
  await studio.button('Show 1 more upstream of Score funnel').click();
  await expect(studio.isolation).toContainText('9 of 10 blocks');

  await studio.button('Show all').click();
  await expect(studio.isolation).toBeHidden();
  await expect(studio.block('clicks')).toBeVisible();
  expect(await studio.graph.document()).toEqual(before);
  await expect(studio.button('Undo')).toBeDisabled();
});

test('the context menu isolates the paths between two blocks, and Escape ends that', async ({
  studio,
  page,
}) => {
  await studio.graph.click({ block: 'orders' });
  await studio.graph.click({ block: 'revenue' }, { modifiers: ['Shift'] });
  await studio.graph.click({ block: 'revenue' }, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Isolate paths between two' }).click();
  await expect(studio.isolation).toContainText(/Paths between Orders and Revenue report\s*4 of 10 blocks/);
  await page.keyboard.press('Escape');
  await expect(studio.isolation).toBeHidden();
});

test('key help lists the keys that isolate', async ({ studio, page }) => {
  await studio.button('Keys').click();
  await expect(page.locator('dt:has(+ dd:text-is("Isolate upstream"))')).toHaveText('Shift + U');
});

const ENDINGS = {
  'a layout': async (studio) => {
    await studio.pick('Layout', 'Layers, going down');
    await expect(studio.button('Undo')).toBeEnabled();
  },
  'opening a document with the same ids': async (studio) => {
    await studio.drop('other.csv', 'source,target\njoin,clicks\n');
    await expect(studio.summary).toContainText('2 blocks');
  },
  'finding a block that it leaves out': (studio) => studio.find('clickstream\n'),
};
for (const [title, act] of Object.entries(ENDINGS)) {
  test(`${title} ends an isolation`, async ({ studio, page }) => {
    await studio.graph.click({ block: 'join' });
    await page.keyboard.press('Shift+U');
    await expect(studio.isolation).toContainText(/Upstream of Enrich orders\s*3 of 10 blocks/);
    await act(studio);
    await expect(studio.isolation).toBeHidden();
    await studio.graph.click({ block: 'clicks' });
    expect((await studio.graph.selection()).blocks).toEqual(['clicks']);
  });
}

test('a step of a run is isolated, until another run opens', async ({ studio, page }) => {
  const parent_map = { 'model.p.a': [], 'model.p.b': ['model.p.a'], 'model.p.c': ['model.p.b'] };
  await studio.drop('manifest.json', JSON.stringify({ parent_map }));
  await expect(page.getByTestId('counts')).toContainText('3 waiting');
  await studio.graph.click({ block: 'model.p.b' }, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Isolate upstream' }).click();
  await expect(studio.isolation).toContainText(/Upstream of b\s*2 of 3 blocks/);
  await studio.button('Sample').click();
  await expect(studio.isolation).toBeHidden();
});

const REAL_FILES = [
  [`${GRAPHS}edgelist/flights-airport.csv`, 'ATL', 'ANC', '29 of 305 blocks'],
  [`${DAGS}dbt-tuva.tsv`, 'encounters__stg_medical_claim', 'core__medical_claim', 'of 1,173 blocks'],
];
for (const [path, hub, name, count] of REAL_FILES) {
  const file = path.split('/').pop();
  test(`${file} opens with its hubs named, and a block's dependants are three steps away`, async ({
    studio,
    page,
  }) => {
    test.skip(!existsSync(path), 'The real files are not here.');
    const hubNames = await studio.watchHubNames();
    await studio.drop(file, readFileSync(path));
    await expect.poll(hubNames).toContain(hub);
    await studio.find(name);
    await page.getByRole('option', { name: new RegExp(`^${name} `) }).click();
    await studio.button('Isolate downstream').click();
    await expect(studio.isolation).toContainText(`Downstream of ${name}`);
    await expect(studio.isolation).toContainText(count);
  });
}

test('a whole dbt run has names', async ({ studio, page }) => {
  const path = `${GRAPHS}workflow/dbt-jaffle-shop-build.json`;
  test.skip(!existsSync(path), 'The real files are not here.');
  const hubNames = await studio.watchHubNames();
  await studio.drop('build.json', readFileSync(path));
  await expect(page.getByTestId('counts')).toContainText('61 done');
  await studio.graph.press('0');
  await expect.poll(hubNames).toContain('orders');
});

test('a file whose layers would be one long line opens as a map', async ({ studio }) => {
  const rows = Array.from({ length: 1100 }, (_, i) => `hub${i % 10},leaf${i}`);
  const hubs = Array.from({ length: 10 }, (_, i) => `root,hub${i}`);
  await studio.drop('wide.csv', ['source,target', ...hubs, ...rows].join('\n'));
  await expect(studio.summary).toContainText('1,111 blocks');
  const { blocks } = await studio.graph.document();
  const extent = (axis) =>
    Math.max(...blocks.map((one) => one[axis])) - Math.min(...blocks.map((one) => one[axis]));
  expect(extent('y') / extent('x')).toBeLessThan(3);
});

test('the example isolates a block on a double click', async ({ studio, page }) => {
  await page.goto('/examples#exploring');
  await expect(studio.legendRows).toHaveCount(6);
  await studio.graph.dblclick({ block: 0 });
  await expect(studio.button('Show 9 more downstream of Billing 1')).toBeVisible();
});
