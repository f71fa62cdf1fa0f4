import { expect, test } from '../support/studio-page';

test('adding a tag is announced, and puts no text on the screen', async ({ studio, page }) => {
  await studio.block('orders').click({ position: { x: 90, y: 15 } });
  await page.getByRole('combobox', { name: 'Tags' }).pressSequentially('urgent,');
  const announcement = page.locator('[aria-live]', { hasText: 'Added urgent' });
  expect(await announcement.boundingBox()).toMatchObject({ width: 1, height: 1 });
});
