import { openAngularApp } from '../support/angular-page';
import { expect, test } from '../support/graph-page';

const boxOf = (page, name) => page.getByRole('combobox', { name, exact: true });
const NEW_TERM = 'column of a new term';

async function openDialog(page, options) {
  await openAngularApp(page, 'controls-dialog', options);
  await page.getByRole('button', { name: 'Open' }).click();
  await expect(boxOf(page, 'Size')).toBeFocused();
}

for (const zoned of [false, true]) {
  test(`${zoned ? 'with' : 'without'} zone.js, a form in a dialog is filled, submitted, reset and closed by keys`, async ({
    page,
  }) => {
    const { keyboard } = page;
    await openDialog(page, { zoned });
    for (const name of ['Size', 'Offset', 'Tags', 'Start', NEW_TERM]) {
      await boxOf(page, name).press('ArrowDown');
      await expect(page.getByRole('option').first()).toBeVisible();
      await keyboard.press('Escape');
      await expect(page.getByRole('option')).toHaveCount(0);
      await expect(boxOf(page, name)).toBeFocused();
    }

    await boxOf(page, 'Offset').pressSequentially('la\n-\n');
    await expect(boxOf(page, 'Offset')).toHaveValue('-5');
    await boxOf(page, 'Tags').pressSequentially('nightly,pii\n\n');
    expect(await page.evaluate(() => sent)).toMatchObject({ offset: '-5', tags: ['night', 'pii'] });
    await boxOf(page, 'Start').pressSequentially('9:05\n');
    expect(await page.evaluate(() => sent.start)).toMatchObject({ hour: 9, minute: 5 });

    await boxOf(page, NEW_TERM).pressSequentially('a\nb');
    await page.evaluate(() => group.reset());
    await expect(page.locator('[data-token]')).toHaveCount(1);
    await expect(boxOf(page, NEW_TERM)).toBeFocused();
    await keyboard.type('c\n\n');
    expect(await page.evaluate(() => sent)).toMatchObject({ tags: null, terms: [{ column: 'c', is: '' }] });

    await boxOf(page, 'Size').press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });
}

test('in a right-to-left page, a field shows -5 from the left, and the arrows go through it', async ({
  page,
}) => {
  await openDialog(page, { before: () => (document.dir = 'rtl') });
  await page.evaluate(() => group.patchValue({ terms: [{ column: 'אב', is: '-5' }] }));
  const caret = () =>
    page.evaluate(() => `${document.activeElement.dataset.field} ${document.activeElement.selectionStart}`);
  await boxOf(page, 'is of term 1').click({ position: { x: 1, y: 10 } });
  expect(await caret()).toBe('is 0');

  const walk = async (key) => {
    const places = [];
    for (let step = 0; step < 5; step++) places.push(await page.keyboard.press(key).then(caret));
    return places;
  };
  expect(await walk('ArrowRight')).toEqual(['is 1', 'is 2', 'column 2', 'column 1', 'column 0']);
  expect(await walk('ArrowLeft')).toEqual(['column 1', 'column 2', 'is 2', 'is 1', 'is 0']);

  await boxOf(page, 'Tags').pressSequentially('a,-5');
  await page.keyboard.press('Home');
  const highlighted = page.locator('rxg-chip[data-highlighted]');
  for (let step = 0; step < 2; step++) await page.keyboard.press('ArrowRight');
  expect(await boxOf(page, 'Tags').evaluate((field) => field.selectionStart)).toBe(2);
  await page.keyboard.press('ArrowRight');
  await expect(highlighted).toHaveText('a');
});
