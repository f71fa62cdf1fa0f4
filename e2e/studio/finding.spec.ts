import { expect, test } from '../support/studio-page';

test('bare text finds the names that contain it', async ({ studio }) => {
  await studio.find('ORDER\n');
  await expect(studio.matches).toHaveText('2 found');
  await expect(studio.block('customers')).toHaveAttribute('data-dimmed');
});

test('a suggested name selects its block', async ({ studio, page }) => {
  await studio.find('order');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/^\s*Orders/, /Enrich orders/]);
  await page.getByRole('option', { name: /^Orders/ }).click();
  await expect(studio.matches).toHaveText('1 of 1');
  await expect(studio.block('orders')).toHaveAttribute('data-selected');
});
