import { readdirSync, readFileSync } from 'node:fs';
import { root } from '../../.scripts/run.js';
import { GraphDriver } from 'rxgraph/playwright';
import { expect, test } from '../support/graph-page';

const FOLDER = `${root}projects/studio/src/gallery/examples/`;

test('every example runs beside its own source', async ({ page }) => {
  await page.goto('/examples');
  for (const file of readdirSync(FOLDER)) {
    await page.locator(`nav [href$="#${file.replace('.ts', '')}"]`).click();
    await expect(page.getByLabel('Source')).toContainText(readFileSync(FOLDER + file, 'utf8'));
    await expect(page.locator('[data-rxg-root] canvas').first()).toBeVisible();
  }
});

test('frozen state in a store follows both its own methods and a drag', async ({ page, view }) => {
  await page.goto('/examples#store');
  await view.element('Dark mode').getByRole('button').click();
  const { x, y } = await view.element('Dark mode').getByText('Dark mode').boundingBox();
  await page.mouse.move(x + 5, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 65, y - 35, { steps: 5 });
  await page.mouse.up();
  await view.element('Dark mode').getByRole('button').click();
  await expect(page.locator('output')).toContainText('Dark mode: 2 at 60, -40');
});

test('a reactive form keeps its values while its blocks are out of view', async ({ page, view }) => {
  await page.goto('/examples#forms');
  await page.getByRole('textbox', { name: 'Topic' }).pressSequentially('events');
  await expect(page.locator('output')).toHaveText('The form is VALID');
  await view.element('Topic').getByText('Topic').click();
  for (let step = 0; step < 4; step++) await page.keyboard.press('-');
  await expect(view.element('Topic')).toHaveCount(0);
  await page.keyboard.press('0');
  await expect(page.getByRole('textbox', { name: 'Topic' })).toHaveValue('events');
});

test('the lasso draws its loop, and selects what is inside', async ({ page, view }) => {
  await page.goto('/examples#lasso');
  const driver = new GraphDriver(page);
  await driver.mouseDown({ x: -15, y: -15 }, { modifiers: ['Alt'] });
  for (const [x, y] of [
    [230, -15],
    [100, 190],
    [-15, 190],
  ])
    await driver.mouseMove({ x, y });
  await expect(view.sketch('lasso')).toBeVisible();
  await driver.mouseUp();
  expect((await driver.selection()).blocks.sort()).toEqual(['A', 'B', 'E']);
  await expect(view.sketch('lasso')).toHaveCount(0);
});

test('the knife cuts the connections that it crosses, and one undo brings them back', async ({ page }) => {
  await page.goto('/examples#knife');
  const driver = new GraphDriver(page);
  const sources = async () => (await driver.document()).connections.map(({ sourceBlockId }) => sourceBlockId);
  await driver.drag({ x: 130, y: -10 }, { x: 130, y: 90 }, { modifiers: ['Alt'] });
  expect(await sources()).toEqual(['Bass', 'Voice']);
  await driver.press('Control+z');
  expect(await sources()).toHaveLength(4);
});

test('a splice shows before the drop', async ({ page, view }) => {
  await page.goto('/examples#splicing');
  const driver = new GraphDriver(page);
  const count = async () => (await driver.document()).connections.length;
  await driver.mouseDown({ block: 'filter' });
  await driver.mouseMove({ x: 245, y: 130 });
  await expect(view.sketch('splice')).toHaveCount(0);
  await driver.mouseMove({ x: 245, y: 60 });
  await expect(view.sketch('splice')).toBeVisible();
  expect(await count()).toBe(1);
  await driver.mouseUp();
  expect(await count()).toBe(2);
  await driver.press('Delete');
  expect((await driver.document()).connections).toEqual([
    { id: 'rows', sourceBlockId: 'read', targetBlockId: 'write' },
  ]);
});

test('the viewer is reached by key and spoken, and cannot be edited', async ({ page }) => {
  await page.goto('/examples#viewer');
  const driver = new GraphDriver(page);
  const before = await driver.document();
  await driver.dragBy({ block: 'Pay' }, { x: 20, y: 20 });
  await driver.press('ArrowRight', 'Enter', 'Delete', 'Shift+ArrowUp', 'Control+x');
  await expect(page.getByRole('img', { name: 'Ship, block, 1 in, 0 out, selected' })).toBeAttached();
  expect(await driver.document()).toEqual(before);
});
