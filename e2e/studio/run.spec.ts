import AxeBuilder from '@axe-core/playwright';
import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { root } from '../../.scripts/run.js';
import { expect, test } from '../support/studio-page';

const FOLDER = `${root}../shared/graphs/workflow/`;
const counts = (page) => page.getByTestId('counts');
const at = (second) => `2024-01-01T00:00:${String(second).padStart(2, '0')}Z`;

test('the simulated run plays, shares its selection, is queried, and passes axe', async ({
  studio,
  page,
}) => {
  await studio.button('Run').click();
  await expect(page.getByText('Simulated', { exact: true })).toBeVisible();
  await expect(counts(page)).toContainText(/18 done.*1 failed.*0 waiting.*1 skipped/);

  const timeline = page.getByRole('application', { name: 'Timeline' });
  await timeline.click({ position: { x: 400, y: 15 } });
  await expect(counts(page)).toContainText(/[1-4] running.*0 failed.*\d\d waiting/);
  await studio.button('Play').click();
  const before = await counts(page).textContent();
  await expect(counts(page)).not.toHaveText(before);
  await studio.button('Pause').click();

  await timeline.hover({ position: { x: 600, y: 57 } });
  await expect(page.locator('.hover-ring')).toBeVisible();
  await timeline.click({ position: { x: 600, y: 57 } });
  await expect(page.locator('studio-run-view rxg-graph [data-rxg-focus]')).toHaveAttribute(
    'aria-label',
    /^clean stock.*selected$/,
  );
  await expect(timeline.locator('[data-rxg-focus]')).toHaveAttribute(
    'aria-label',
    /Critical path.*selected$/,
  );

  await page.locator('studio-run-view').getByRole('combobox').click();
  await page.keyboard.type('owner=supply\n');
  await expect(page.locator('studio-run-view').getByTestId('matches')).toHaveText('3 found');
  await page.keyboard.press('Escape');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

for (const [file, steps] of [
  ['dbt-jaffle-shop-build.json', 61],
  ['argo-huge-pipeline.json', 401],
]) {
  test(`${file} opens by a drop, with all of its steps`, async ({ studio, page }) => {
    test.skip(!existsSync(FOLDER), 'The real files are not here.');
    await studio.drop(file, readFileSync(FOLDER + file));
    await expect(counts(page)).toContainText(`${steps} done`);
    await expect(page.getByText('Simulated', { exact: true })).toHaveCount(0);
  });
}

test("dbt's two files open one after the other, and the critical path is the chain that ended last", async ({
  studio,
  page,
}) => {
  const metadata = { dbt_version: '1.9.0' };
  const parent_map = {
    'source.p.s.raw': [],
    'model.p.slow': ['source.p.s.raw'],
    'model.p.quick': [],
    'model.p.end': ['model.p.quick', 'model.p.slow'],
  };
  const result = (name, from, to, status = 'success') => ({
    unique_id: `model.p.${name}`,
    status,
    thread_id: name,
    timing: [{ started_at: at(from), completed_at: at(to) }],
  });
  await studio.drop('manifest.json', JSON.stringify({ metadata, parent_map }));
  await expect(page.locator('studio-notice')).toContainText('run_results.json too');
  await studio.drop(
    'run_results.json',
    JSON.stringify({
      metadata,
      results: [result('slow', 0, 9), result('quick', 0, 2), result('end', 9, 12, 'error')],
    }),
  );
  await expect(counts(page)).toContainText(/2 done.*1 failed.*1 skipped/);

  await page.getByRole('application', { name: 'Timeline' }).focus();
  for (const name of ['slow', 'end', 'end']) {
    await page.keyboard.press('ArrowRight');
    await expect(page.locator('rxg-timeline [data-rxg-focus]')).toHaveAttribute(
      'aria-label',
      new RegExp(`^${name}, Critical path`),
    );
  }
});

test('a packed Argo workflow opens, and a broken record says why and leaves it open', async ({
  studio,
  page,
}) => {
  const pack = (nodes) =>
    JSON.stringify({ status: { compressedNodes: gzipSync(JSON.stringify(nodes)).toString('base64') } });
  await studio.drop(
    'flow.json',
    pack({
      a: { phase: 'Succeeded', startedAt: at(0), finishedAt: at(3), children: ['b'] },
      b: { phase: 'Pending' },
    }),
  );
  await expect(counts(page)).toContainText(/1 done.*1 waiting/);
  for (const [content, reason] of [
    [pack({ a: { startedAt: 'noon' } }), '"a" has the time "noon"'],
    ['{\n"status": }', 'line 2'],
    ['[]', 'no record of a run'],
  ]) {
    await studio.drop('bad.json', content);
    await expect(page.getByRole('alert')).toContainText(reason);
  }
  await expect(counts(page)).toContainText('1 done');
});

test('a graph dropped on the Run view opens in the editor, and a record with sorted keys in the Run view', async ({
  studio,
  page,
}) => {
  await studio.drop('manifest.json', JSON.stringify({ child_map: {}, parent_map: { 'model.p.a': [] } }));
  await expect(counts(page)).toContainText('1 waiting');
  await studio.drop('flow.dot', 'digraph { a -> b }');
  await expect(studio.summary).toContainText('2 blocks');
});
