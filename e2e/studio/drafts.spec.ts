import { expect, test } from '../support/studio-page';

const isKept = (page) =>
  page.waitForFunction(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));

test('unsaved work survives reloads, is left alone by a second tab, and goes once it is saved', async ({
  studio,
  page,
}) => {
  await studio.block('orders').click({ position: { x: 100, y: 20 } });
  await page.keyboard.press('Delete');
  await isKept(page);
  await page.reload();
  await expect(studio.summary).toContainText('9 blocks');
  await page.locator('studio-palette').getByRole('button').first().click();
  await isKept(page);
  await page.reload();
  await expect(studio.button('Save')).toHaveClass(/primary/);
  await expect(studio.summary).toContainText('10 blocks');
  await expect(studio.block('orders')).toHaveCount(0);

  const other = await page.context().newPage();
  await other.goto('/');
  const waiting = () => page.evaluate(async () => (await navigator.locks.query()).pending.length);
  await expect(other.locator('[data-rxg-block=orders]:not([data-rxg-unseen])')).toBeVisible();
  await expect.poll(waiting).toBe(0);
  await expect(other.locator('[data-rxg-block=orders]:not([data-rxg-unseen])')).toBeVisible();
  await other.close();

  await studio.save();
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(0);
  await page.reload();
  await expect(studio.block('orders')).toBeVisible();
});

test('a document that came in slices is kept whole', async ({ studio, page }) => {
  await studio.choose('10,000 blocks');
  await expect(studio.summary).toContainText('10,000 blocks');
  await page.locator('studio-palette').getByRole('button').first().click();
  const before = (await studio.summary.textContent())
    .replace(/ · 1 selected/, '')
    .replace('10,000', '10,001');
  await isKept(page);
  await page.reload();
  await expect(studio.summary).toHaveText(before);
  await expect(page.getByRole('combobox', { name: 'Document' })).toHaveValue('10,000 blocks');
});

test('Studio says so when the browser will not keep the work, and guards the page', async ({
  studio,
  page,
}) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('The disk is full.', 'QuotaExceededError');
    };
  });
  await studio.graph.dragBy({ block: 'orders' }, { x: 0, y: -60 });
  await expect(page.getByRole('status').filter({ hasText: 'cannot keep your changes' })).toContainText(
    'disk is full',
  );
  expect(await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })))).toBe(
    false,
  );
});

test('a million blocks come in behind a progress bar, and another document can cut that short', async ({
  studio,
  page,
}) => {
  await studio.choose('1,000,000 blocks');
  await expect(page.getByRole('progressbar', { name: 'Loading…' })).toBeVisible();
  await expect(studio.summary).toContainText(/^\d+0,000 blocks/);
  await studio.choose('100 blocks');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(studio.summary).toContainText(/^100 blocks/);
});
