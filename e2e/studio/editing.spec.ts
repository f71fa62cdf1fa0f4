import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/studio-page';

test('a switch from the palette grows with its cases, and a dropped connection offers a new block', async ({
  studio,
  page,
}) => {
  await studio.dragBy(studio.button('Add Switch'), [500, 440], [20, 20]);
  const card = page.locator('[data-rxg-block]:not([data-rxg-unseen]) studio-switch-card');
  await card.getByRole('button').click();
  await studio.dragBy(card.locator('[data-rxg-anchor="case 2"]'), [150, 0], [5, 5]);
  await page.getByRole('menuitem', { name: 'Output' }).click();

  const { blocks, connections } = await studio.save();
  const [added, output] = blocks.slice(-2);
  expect([added.height, added.anchors[2].offset]).toEqual([136, { x: 168, y: 90.5 }]);
  expect(connections.at(-1)).toMatchObject({
    sourceBlockId: added.id,
    sourceAnchorId: 'case 2',
    targetBlockId: output.id,
    targetAnchorId: 'in',
  });
  await studio.button('Undo').click();
  await expect(studio.summary).toContainText('11 blocks · 9 connections');
});

test('the toolbar highlights, aligns, hides and collapses', async ({ studio, page }) => {
  await studio.block('quality').getByText('Validate totals').click();
  await studio.button('Highlight upstream').click();
  await expect(page.locator('[data-rxg-block]:not([data-dimmed])')).toHaveCount(4);
  await studio
    .block('funnel')
    .getByText('Score funnel')
    .click({ modifiers: ['Control'] });
  await studio.button('Group').click();
  await studio.button('Collapse').click();
  await expect(studio.block('funnel')).toHaveCount(0);
  // The focus is on the toolbar's button, and the shortcut still reaches the graph.
  await page.keyboard.press('Control+z');

  await studio.block('clicks').getByText('Clickstream').click();
  await studio
    .block('funnel')
    .getByText('Score funnel')
    .click({ modifiers: ['Control'] });
  await studio.button('Align right').click();
  await studio.button('Hide').click();
  await studio.button('Show 2 hidden').click();
  expect((await studio.save()).blocks[2]).toMatchObject({ id: 'clicks', x: 576 });
});

test('the menu opens by key, is walked with the arrows, and hands the focus back', async ({
  studio,
  page,
}) => {
  await studio.block('orders').getByText('Orders', { exact: true }).click();
  await page.keyboard.press('Shift+F10');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(studio.block('orders')).toHaveCount(0);
  await expect(page.getByRole('application')).toBeFocused();
});

for (const colorScheme of ['light', 'dark']) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test('Studio passes axe, at rest and in use', async ({ studio, page }) => {
      const violations = async () =>
        (await new AxeBuilder({ page }).analyze()).violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
        );
      expect(await violations()).toEqual([]);

      await studio.button('Add Switch').click();
      await studio.button('Rulers').click();
      await page.getByRole('application').focus();
      for (const key of ['ArrowLeft', 'Enter', 'Shift+F10']) await page.keyboard.press(key);
      await expect(page.getByRole('menu')).toBeVisible();
      expect(await violations()).toEqual([]);
    });
  });
}

test('a command that Studio adds is in the key help, works on its key, and is spoken', async ({
  studio,
  page,
}) => {
  await studio.button('Keys').click();
  await expect(page.locator('dt:has(+ dd:text-is("Highlight downstream"))')).toHaveText('D');
  await studio.block('orders').click({ position: { x: 100, y: 20 } });
  await page.keyboard.press('d');
  await expect(studio.block('customers')).toHaveAttribute('data-dimmed');
  await expect(page.locator('[data-rxg-root] [aria-live]')).toContainText('Highlight downstream');
});

test('the menu renames a block over its title, and saves it at the front', async ({ studio, page }) => {
  const title = studio.block('orders').locator('[data-rxg-name]');
  const choose = async (name) => {
    await title.click({ button: 'right' });
    await page.getByRole('menuitem', { name }).click();
  };
  await choose('Rename');
  const field = page.getByRole('textbox', { name: 'Rename' });
  await expect(field).toBeFocused();
  const middleOf = ({ y, height }) => y + height / 2;
  expect(Math.abs(middleOf(await field.boundingBox()) - middleOf(await title.boundingBox()))).toBeLessThan(2);
  await page.keyboard.type('Sales\n');
  await choose('Bring to front');
  expect((await studio.save()).blocks.at(-1)).toMatchObject({ id: 'orders', name: 'Sales' });
});
