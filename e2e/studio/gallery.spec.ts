import { readdirSync, readFileSync } from 'node:fs';
import { root } from '../../.scripts/run.js';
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
