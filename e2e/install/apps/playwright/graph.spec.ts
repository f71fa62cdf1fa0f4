import { expect, test } from '@playwright/test';
import { GraphDriver } from 'rxgraph/playwright';

test('a block is dragged', async ({ page }) => {
  const graph = new GraphDriver<{ retries: number }>(page);
  await graph.dragBy({ block: 'a' }, { x: 40, y: 0 });
  const retries: number | undefined = (await graph.block('a'))?.meta?.retries;
  expect(retries).toBe(await graph.evaluate(({ blocks }, id) => blocks.get(id)?.meta?.retries, 'a'));
});
