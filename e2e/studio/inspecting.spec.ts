import { expect, test } from '../support/studio-page';

const queryOf = (page) => page.getByRole('group', { name: 'Find blocks' }).getByRole('combobox').last();

test("the query bar suggests the graph's own fields, lights the matches, and steps through them", async ({
  studio,
  page,
}) => {
  await queryOf(page).click();
  await page.keyboard.type('sta');
  await page.getByRole('option', { name: /^status/ }).click();
  await page.keyboard.type('= ');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([
    /done4/,
    /waiting3/,
    /running2/,
    /failed1/,
  ]);
  await page.keyboard.type('done\nduration > 5s\n');
  await expect(page.getByTestId('matches')).toHaveText('2 found');
  await expect(page.locator('[data-rxg-block]:not([data-dimmed])')).toHaveCount(2);
  await studio.button('Next match').click();
  await expect(page.getByTestId('matches')).toHaveText('1 of 2');
  await expect(studio.block('customers')).toHaveAttribute('data-selected');
  await expect(studio.block('orders')).toHaveAttribute('data-dimmed');

  await queryOf(page).click();
  await page.keyboard.type('retries > many\n');
  await expect(page.getByText('Give a number')).toBeVisible();
  await studio.button('Clear').first().click();
  await expect(page.locator('[data-dimmed]')).toHaveCount(0);
  await page.keyboard.type('type = source\n');
  await expect(page.getByTestId('matches')).toHaveText('3 found');
});

test('a query over 100,000 blocks is answered', async ({ studio, page }) => {
  await studio.choose('100,000 blocks');
  await expect(studio.summary).toContainText('100,000 blocks');
  await queryOf(page).click();
  await page.keyboard.type('name ~ 9999\n');
  await expect(page.getByTestId('matches')).toHaveText('19 found');
});

test('the inspector edits the selected block, one undo step at a time', async ({ studio, page }) => {
  const inspector = page.getByRole('region', { name: 'Inspector' });
  await studio.block('orders').click({ position: { x: 90, y: 15 } });
  await inspector.getByRole('combobox', { name: 'Type' }).click();
  await page.getByRole('option', { name: 'Check' }).click();
  await inspector.getByRole('combobox', { name: 'Owner' }).fill('grow');
  await page.keyboard.press('Enter');
  await expect(inspector.getByRole('img', { name: 'Growth' })).toHaveText('G');
  await inspector.getByRole('combobox', { name: 'Tags' }).pressSequentially('urgent,');
  await inspector.getByRole('combobox', { name: 'Daily start' }).fill('9.05 pm');
  await page.keyboard.press('Enter');
  // The saved time goes back into the picker when the inspector next renders, which must be before more is typed.
  await expect(inspector.locator('rxg-time-picker')).not.toHaveAttribute('data-empty');
  await inspector.getByRole('combobox', { name: 'Daily start' }).fill('soon');
  await page.keyboard.press('Enter');
  await expect(inspector.getByText('Type a time such as')).toBeVisible();
  await studio.block('orders').getByRole('button').click();
  await expect(studio.block('orders')).toContainText('running', { ignoreCase: true });
  await expect(inspector.getByRole('combobox', { name: 'Daily start' })).toHaveValue('soon');
  await studio.button('Undo').click();
  const metaOf = async () => (await studio.save()).blocks[0].meta;
  expect(await metaOf()).toMatchObject({
    kind: 'check',
    owner: 'Growth',
    tags: ['nightly', 'urgent'],
    startsAt: '21:05',
  });

  await inspector.getByRole('combobox', { name: 'Tags' }).press('Control+z');
  for (let step = 0; step < 2; step++) await studio.button('Undo').click();
  await expect(inspector.getByRole('combobox', { name: 'Owner' })).toHaveValue('Data platform');
  expect(await metaOf()).toMatchObject({ kind: 'check', tags: ['nightly'] });
});

test('the samples are browsed by their pictures', async ({ studio, page }) => {
  await studio.button('Go to slide 3').click();
  const slide = page.getByRole('button', { name: '100 blocks', exact: true });
  await expect.poll(() => slide.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(200);
  await slide.click();
  await expect(studio.summary).toContainText(/^100 blocks/);
});
