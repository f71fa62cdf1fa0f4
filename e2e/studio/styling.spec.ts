import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/studio-page';

const inspectorOf = (page) => page.getByRole('region', { name: 'Inspector' });

async function choose(page, label, option) {
  await inspectorOf(page).getByRole('combobox', { name: label, exact: true }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

async function enter(page, label, text) {
  await inspectorOf(page).getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

test('a shape from the palette is styled by mouse and keys, one undo step at a time', async ({
  studio,
  page,
}) => {
  const inspector = inspectorOf(page);
  const style = async () => (await studio.graph.document()).blocks.at(-1).style;
  await studio.button('Add Decision').click();
  await expect(inspector.getByRole('radio', { name: 'Diamond' })).toBeChecked();
  await expect(inspector.getByLabel('Radius')).toBeDisabled();

  await inspector.getByRole('radio', { name: 'Pill' }).click();
  await page.keyboard.press('ArrowRight');
  expect(await style()).toEqual({ shape: 'ellipse' });
  await page.keyboard.press('Control+z');
  await expect(inspector.getByRole('radio', { name: 'Pill' })).toBeChecked();

  await inspector.getByRole('radio', { name: 'Rectangle', exact: true }).click();
  await enter(page, 'Border', '3');
  await enter(page, 'Radius', '0');
  await enter(page, 'Font size', '18');
  await enter(page, 'Font size', '-5');
  await choose(page, 'Border dashes', 'Dotted');
  await choose(page, 'Align', 'Left');
  await choose(page, 'Vertically', 'Top');
  const early = { shape: 'rectangle', borderWidth: 3, radius: 0 };
  expect(await style()).toEqual({
    ...early,
    fontSize: 18,
    dash: 'dotted',
    align: 'left',
    verticalAlign: 'top',
  });
  for (let step = 0; step < 4; step++) await studio.button('Undo').click();
  expect(await style()).toEqual(early);
  await enter(page, 'Border', '');
  expect(await style()).toEqual({ shape: 'rectangle', radius: 0 });
});

test("a shape replaces a task's card, and a type brings it back with its fields", async ({
  studio,
  page,
}) => {
  const before = await studio.graph.block('quality');
  await studio.graph.click({ block: 'quality' });
  await expect(inspectorOf(page).getByRole('radiogroup')).toBeVisible();
  await expect(inspectorOf(page).getByRole('radio', { checked: true })).toHaveCount(0);
  await inspectorOf(page).getByRole('radio', { name: 'Hexagon' }).click();
  await expect(studio.block('quality')).toHaveCount(0);
  expect(await studio.graph.block('quality')).toMatchObject({
    style: { shape: 'hexagon' },
    meta: before.meta,
  });

  await choose(page, 'Type', 'Check');
  await expect(studio.block('quality')).toContainText('sum(lines) = total');
  expect(await studio.graph.block('quality')).toEqual(before);
});

test('several blocks take a shape in one step, and a note among them keeps its card', async ({
  studio,
  page,
}) => {
  await studio.button('Add Note').click();
  await studio.graph.press('Control+a');
  await expect(inspectorOf(page).getByRole('heading', { name: '11 blocks' })).toBeVisible();
  const shapes = async () =>
    (await studio.graph.document()).blocks.map(({ is, style }) => style?.shape ?? is);
  await inspectorOf(page).getByRole('radio', { name: 'Cloud' }).click();
  expect(await shapes()).toEqual([...Array(10).fill('cloud'), 'text']);
  await studio.button('Undo').click();
  expect(await shapes()).toEqual([...Array(10).fill('task'), 'text']);
});

test('connections take markers, end labels, dashes and animation', async ({ studio, page }) => {
  const inspector = inspectorOf(page);
  const [first, second] = (await studio.graph.document()).connections;
  const both = async () => (await studio.graph.document()).connections.slice(0, 2);
  await studio.graph.click({ connection: first.id });
  await expect(inspector.getByRole('combobox', { name: 'End marker' })).toHaveText('Arrow');
  await choose(page, 'Start marker', 'Only one');
  await inspector.getByRole('combobox', { name: 'End marker' }).focus();
  for (const key of ['Enter', 'End', 'Enter']) await page.keyboard.press(key);
  await enter(page, 'Start label', '1');
  await enter(page, 'End label', '0..n');
  const style = { sourceMarker: 'only-one', targetMarker: 'zero-or-many' };
  const styled = { ...first, sourceLabel: '1', targetLabel: '0..n', style };
  expect(await both()).toEqual([styled, second]);

  await studio.graph.click({ connection: second.id }, { modifiers: ['Shift'] });
  await expect(inspector.getByRole('combobox', { name: 'End marker' })).toHaveText('Mixed');
  await choose(page, 'Dashes', 'Dotted');
  await inspector.getByLabel('Animated').check();
  const moving = { dash: 'dotted', animated: true };
  expect((await both()).map(({ style }) => style)).toEqual([{ ...style, ...moving }, moving]);
  for (let step = 0; step < 2; step++) await page.keyboard.press('Control+z');
  expect(await both()).toEqual([styled, second]);
  await expect(inspector.getByLabel('Animated')).not.toBeChecked();
});

test('the top bar switches line jumps', async ({ studio }) => {
  const jumps = () => studio.graph.evaluate((graph) => graph.settings.lineJumps);
  expect(await jumps()).toBe(false);
  await studio.button('Line jumps').click();
  await expect.poll(jumps).toBe(true);
});

test('the style fields pass axe', async ({ studio, page }) => {
  await studio.button('Add Process').click();
  const [{ id }] = (await studio.graph.document()).connections;
  await studio.graph.click({ connection: id }, { modifiers: ['Shift'] });
  await expect(inspectorOf(page).getByRole('heading')).toHaveText(['Block', 'Shape', 'Connection']);
  const { violations } = await new AxeBuilder({ page }).include('studio-inspector').analyze();
  expect(violations).toEqual([]);
});
