// `rxgraph/playwright` on a production build of an Angular app.
import { expect, test } from '../support/studio-page';

for (const [look, scale] of Object.entries({ HTML: 1, painted: 0.5 })) {
  test(`it edits Studio's ${look} blocks`, async ({ studio }) => {
    const { graph } = studio;
    await graph.zoomTo(scale);
    await expect(studio.block('orders')).toHaveCount(look === 'HTML' ? 1 : 0);

    await graph.dragBy({ block: 'orders' }, { x: 0, y: -60 });
    expect(await graph.block('orders')).toMatchObject({ x: 0, y: expect.closeTo(-60, 1) });
    await graph.connect({ block: 'clicks', anchor: 'out' }, { block: 'join', anchor: 'in' });
    await graph.click({ block: 'features' });
    await graph.press('Delete');

    const saved = await studio.save();
    expect(saved.connections.at(-1)).toMatchObject({ sourceBlockId: 'clicks', targetBlockId: 'join' });
    expect(saved.blocks).toHaveLength(9);
    expect(await graph.document()).toEqual(saved);
  });
}

test('it follows Studio from the editor to the Run view, which has a timeline too', async ({
  studio,
  page,
}) => {
  await studio.button('Run').click();
  await expect(page.locator('studio-editor')).toBeHidden();
  await expect.poll(() => studio.graph.evaluate(({ blocks }) => blocks.size)).toBeGreaterThan(10);
  const { id } = (await studio.graph.document()).blocks.at(-1);
  await studio.graph.click({ block: id });
  expect((await studio.graph.selection()).blocks).toEqual([id]);
});
