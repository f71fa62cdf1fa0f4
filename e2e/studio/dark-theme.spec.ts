import { expect, test } from '../support/studio-page';

test('waiting steps are dark in the dark theme', async ({ studio, page }) => {
  const parent_map = { 'model.p.a': [], 'model.p.b': ['model.p.a'], 'model.p.c': ['model.p.b'] };
  await studio.drop('manifest.json', JSON.stringify({ parent_map }));
  await expect(page.getByTestId('counts')).toContainText('3 waiting');
  await studio.button('Dark theme').click();
  // The three blocks take about 3% of the view, and text far less.
  await expect.poll(() => studio.brightShare(page.locator('studio-run-view rxg-graph'))).toBeLessThan(0.01);
});

test("the samples' pictures take the theme", async ({ studio, page }) => {
  const picture = page.locator('studio-sample-browser img').first();
  await expect.poll(() => studio.brightShare(picture)).toBeGreaterThan(0.8);
  await studio.button('Dark theme').click();
  await expect.poll(() => studio.brightShare(picture)).toBeLessThan(0.1);
});
