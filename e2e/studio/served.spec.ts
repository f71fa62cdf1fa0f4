import { test } from '../support/served-studio';
import { expect } from '../support/studio-page';

test.describe.configure({ mode: 'default' });

test('a live run fills graph and timeline, and ends right though its servers restart', async ({
  studio,
  page,
  server,
}) => {
  const counts = page.getByTestId('counts');
  await studio.button('Run').click();
  await studio.button('Start a live run').click();
  await expect(page.getByText('Live', { exact: true })).toBeVisible();
  await expect(page.getByText('Simulated', { exact: true })).toBeVisible();
  await expect(counts).toContainText(/[1-4] running/);

  await server.stop();
  await expect(page.getByText('Reconnecting…')).toBeVisible();
  await server.restart();
  await expect(counts).toContainText(/16 done.*0 failed|14 done.*1 failed.*1 skipped/);
  await expect(counts).toContainText(/0 running.*0 waiting/);
  await expect(page.getByText('Reconnecting…')).toHaveCount(0);
});

test('under the strict policy, a file is opened and laid out', async ({ studio }) => {
  await studio.drop('flow.dot', 'digraph { a -> b -> c }');
  await expect(studio.summary).toContainText('3 blocks');
});

test('the other pages run under it, and a script with no nonce does not', async ({ page, context }) => {
  for (const path of ['/vanilla', '/examples', '/examples#controls']) {
    await page.goto(path);
    await expect(page.locator('[data-rxg-block]').first()).toBeVisible();
  }
  const tampered = await context.newPage();
  await tampered.route(/\/vanilla$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${await response.text()}<script>window.ran = true</script>` });
  });
  await tampered.goto('/vanilla');
  expect(await tampered.evaluate(() => window.ran)).toBeUndefined();
});
