import { expect, test } from '../support/studio-page';

test('bare text finds the names that contain it', async ({ studio }) => {
  await studio.find('ORDER\n');
  await expect(studio.matches).toHaveText('2 found');
  await expect(studio.block('customers')).toHaveAttribute('data-dimmed');
});

test('a suggested name selects its block, and leaves the bar ready for the next', async ({
  studio,
  page,
}) => {
  await studio.find('order');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/^\s*Orders/, /Enrich orders/]);
  await page.getByRole('option', { name: /^Orders/ }).click();
  await expect(studio.block('orders')).toHaveAttribute('data-selected');
  await expect(page.getByRole('listbox')).toBeHidden();
  await expect(page.locator('[data-dimmed]')).toHaveCount(0);

  await page.keyboard.type('clickstr\n');
  await expect(studio.block('clicks')).toHaveAttribute('data-selected');
});
