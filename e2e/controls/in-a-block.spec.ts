import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/graph-page';

const NAMES = ['Table', 'Formats', 'Tags', 'Start', 'column of a new term'];
const boxOf = (page, name) => page.getByRole('combobox', { name, exact: true });

test.use({ viewport: { width: 1400, height: 1000 } });
test.beforeEach(async ({ page, view }) => {
  await page.goto('/examples#controls');
  await expect(view.element('export')).toBeVisible();
});

for (const [colorScheme, dir] of [
  ['light', 'ltr'],
  ['dark', 'rtl'],
]) {
  test(`in a zoomed block, ${colorScheme} and ${dir}, each popup lands by its control, unscaled, and passes axe`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.evaluate((dir) => (document.dir = dir), dir);
    for (const name of NAMES) {
      await boxOf(page, name).press('ArrowDown');
      await expect(page.getByRole('option').first()).toBeVisible();
      const anchor = name.includes('term')
        ? boxOf(page, name)
        : page.locator('[data-part=control]').filter({ has: boxOf(page, name) });
      const [control, popup] = [
        await anchor.boundingBox(),
        await page.locator('[data-part=content]').boundingBox(),
      ];
      const gap = Math.max(popup.y - control.y - control.height, control.y - popup.y - popup.height);
      const start = ({ x, width }) => (dir === 'ltr' ? x : x + width);
      expect([Math.abs(gap - 6) < 2, Math.abs(start(popup) - start(control)) < 2], name).toEqual([
        true,
        true,
      ]);
      expect((await page.getByRole('option').first().boundingBox()).height).toBe(32);
      expect((await new AxeBuilder({ page }).include('form').analyze()).violations, name).toEqual([]);
      await page.keyboard.press('Escape');
      await expect(page.getByRole('option')).toHaveCount(0);
      await expect(boxOf(page, name)).toBeFocused();
    }
  });
}

test('keys, drags and the wheel stay in the controls, and a popup follows the camera', async ({
  page,
  view,
}) => {
  const block = view.element('export');
  await block.locator('header').click({ position: { x: 250, y: 10 } });
  const before = await block.boundingBox();
  for (const name of NAMES)
    for (const key of ['Delete', 'Shift+ArrowLeft', '-', 'Backspace', 'Control+d'])
      await boxOf(page, name).press(key);
  await page.locator('rxg-chip').first().hover();
  await page.mouse.down();
  await page.mouse.move(before.x + 200, before.y + 300, { steps: 3 });
  await page.mouse.up();
  await boxOf(page, 'Table').click();
  await page.getByRole('option').nth(2).hover();
  await page.mouse.wheel(0, 150_000);
  await expect(page.getByRole('option', { name: /Table 4\d{3}/ }).first()).toBeVisible();
  expect(await page.getByRole('option').count()).toBeLessThan(30);
  expect([await page.locator('[data-rxg-block]').count(), await block.boundingBox()]).toMatchObject([
    1,
    { x: before.x, y: before.y, width: before.width },
  ]);

  const leftOf = async (locator) => Math.round((await locator.boundingBox()).x);
  await page.mouse.move(before.x - 30, before.y + 50);
  await page.mouse.wheel(25, 3);
  await expect.poll(() => leftOf(block)).toBe(Math.round(before.x) - 25);
  await expect
    .poll(() => leftOf(page.locator('[data-part=content]')))
    .toBe(await leftOf(page.locator('[data-part=control]').first()));
});

test('Enter that ends a composition adds no tag', async ({ page }) => {
  const session = await page.context().newCDPSession(page);
  await boxOf(page, 'Tags').focus();
  await session.send('Input.imeSetComposition', { text: 'にほん,', selectionStart: 4, selectionEnd: 4 });
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await session.send('Input.insertText', { text: '日本' });
  await expect(page.locator('rxg-tags-input rxg-chip')).toHaveText(['nightly']);
  await page.keyboard.press('Enter');
  await expect(page.locator('rxg-tags-input rxg-chip')).toHaveText(['nightly', '日本']);
});

test('a carousel is swiped', async ({ page }) => {
  await page.goto('/');
  const { x, y, width } = await page.locator('rxg-carousel [data-part=viewport]').boundingBox();
  await page.mouse.move(x + width - 10, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 30, y + 50, { steps: 8 });
  await page.mouse.up();
  await expect(page.getByRole('button', { name: 'Go to slide 2' })).toHaveAttribute('data-current');
  await expect(page.getByRole('combobox', { name: 'Document' })).toHaveValue('Sample pipeline');
});
