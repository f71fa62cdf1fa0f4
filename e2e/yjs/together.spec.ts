import { GraphDriver } from 'rxgraph/playwright';
import { test as base, expect, PATIENT } from '../support/graph-page';

const NAME = '<img src=x onerror="window.ran = true">';
const anchors = [{ id: 'out', type: 'OUT' }];
const blocks = [
  { id: 'a', name: 'A', x: 40, y: 60, width: 100, height: 60, anchors },
  { id: 'b', name: 'B', x: 300, y: 300, width: 100, height: 60 },
  {
    id: 't',
    name: 'Some words that wrap',
    is: 'text',
    autoSize: 'height',
    x: 40,
    y: 400,
    width: 100,
    height: 20,
  },
];

const test = base.extend({
  mine: async ({ page }, use) => {
    await page.goto('/harness.html');
    await page.evaluate(
      ([blocks, name]) => window.openTogether({ blocks }, { name, color: 'rgb(200, 0, 100)' }),
      [blocks, NAME],
    );
    const driver = new GraphDriver(page.locator('#host'), PATIENT);
    await driver.whenSettled();
    await use(driver);
  },
});

const seen = (page, part) => page.locator(`#second [data-rxg-peer-${part}]`);
const near = (value) => expect.closeTo(value, -1);
/** A box in the second graph's element. */
const boxOf = async (page, part) => {
  const [box, host] = [await seen(page, part).boundingBox(), await page.locator('#second').boundingBox()];
  return box && { ...box, x: box.x - host.x, y: box.y - host.y };
};

for (const [level, scale] of [
  ['detailed', 1],
  ['schematic', 0.4],
  ['minimalistic', 0.1],
])
  test(`a named cursor, a selection, a drag and a draft show at the ${level} level`, async ({
    page,
    mine,
  }) => {
    expect(
      await page.evaluate(
        (scale) => (window.other.camera.set({ x: 30, y: 50, scale }), window.other.camera.level),
        scale,
      ),
    ).toBe(level);
    const at = (x, y, outset = 0) => ({ x: near(30 + x * scale - outset), y: near(50 + y * scale - outset) });

    await mine.mouseDown({ block: 'b' });
    await mine.mouseMove({ x: 250, y: 230 });
    await expect.poll(() => boxOf(page, 'cursor')).toMatchObject(at(250, 230));
    await expect
      .poll(() => boxOf(page, 'selection'))
      .toMatchObject({ ...at(200, 200, 6), width: near(100 * scale + 12) });
    await expect(seen(page, 'name')).toHaveText(NAME);
    await expect(seen(page, 'name')).toHaveCSS('background-color', 'rgb(200, 0, 100)');
    expect(await page.evaluate(() => [window.other.blocks.get('b').x, window.ran])).toEqual([300, undefined]);
    await mine.mouseUp();

    await mine.mouseDown({ block: 'a', anchor: 'out' });
    await mine.mouseMove({ x: 400, y: 150 });
    await expect
      .poll(() => boxOf(page, 'draft'))
      .toMatchObject({ ...at(140, 90, 4), width: near(260 * scale + 8) });
    await mine.mouseUp();
    await expect(seen(page, 'draft')).toHaveAttribute('d', '');

    await mine.press('Escape');
    await page.mouse.move(995, 690);
    await expect(seen(page, 'name')).toBeHidden();
  });

test('browsers whose fonts differ keep their own sizes, and send none', async ({ page, mine }) => {
  const state = () =>
    page.evaluate(async () => {
      for (const graph of [window.graph, window.other, window.graph]) await graph.whenSettled();
      return window.people.map(({ graph, sent }) => ({
        height: graph.blocks.get('t').height,
        sent: sent.length,
      }));
    });
  const [first, second] = await state();
  expect(second.height).toBeGreaterThan(first.height);
  expect([first.sent, second.sent]).toEqual([1, 0]);

  await mine.evaluate((graph) =>
    graph.blocks.update({ id: 't', name: 'Many more words, which take many more lines to show' }),
  );
  await mine.dragBy({ block: 't' }, { x: 100, y: -100 });
  const [mineNow, theirsNow] = await state();
  expect(mineNow.height).toBeGreaterThan(first.height);
  expect(theirsNow.height).toBeGreaterThan(Math.max(mineNow.height, second.height));
  expect([mineNow.sent, theirsNow.sent]).toEqual([3, 0]);
});

test('a rename goes on through a remote edit, and ends at a remote delete', async ({ page, mine }) => {
  const field = page.locator('#host textarea');
  await mine.dblclick({ block: 'a' });
  await page.keyboard.type('Half');
  await page.evaluate(() => window.other.blocks.update({ id: 'a', name: 'Theirs', y: 160 }));
  await page.keyboard.type(' done');
  await expect(field).toHaveValue('Half done');
  await page.keyboard.press('Enter');
  expect(await page.evaluate(() => window.other.blocks.get('a'))).toMatchObject({
    name: 'Half done',
    y: 160,
  });

  await mine.dblclick({ block: 'b' });
  await page.keyboard.type('Too late');
  await page.evaluate(() => window.other.blocks.remove('b'));
  await expect(field).toHaveCount(0);
  await page.keyboard.press('Enter');
  expect(await page.evaluate(() => [window.graph.blocks.has('b'), window.people[0].errors.length])).toEqual([
    false,
    0,
  ]);
});
