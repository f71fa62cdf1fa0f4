import { expect, test } from '../support/studio-page';

/** Two triangles, joined at `c` and `d`, with a leaf on `d`. */
const TRIANGLES = 'source,target\na,b\nb,c\nc,a\nc,d\nd,e\ne,f\nf,d\nd,g\n';

test('blocks are coloured by a field, with a legend that follows edits', async ({ studio, page }) => {
  await studio.pick('Colour by', 'status');
  await expect(studio.legendRows).toHaveText(['done 4', 'waiting 3', 'running 2', 'failed 1']);
  await expect(studio.block('orders')).toHaveCSS('outline-color', 'rgb(39, 162, 98)');
  await expect(studio.button('Undo')).toBeDisabled();

  await studio.block('orders').click({ position: { x: 90, y: 15 } });
  await page.keyboard.press('Delete');
  await expect(studio.legendRows.first()).toHaveText('done 3');
  await studio.pick('Colour by', 'group');
  await expect(studio.legendRows).toHaveText(['Model 4', 'Publish 3', 'Ingest 2']);
  await studio.pick('Colour by', 'Nothing');
  await expect(studio.legendRows).toHaveCount(0);
  await expect(studio.block('customers')).toHaveCSS('outline-style', 'none');
});

test('communities are colours until another document opens', async ({ studio }) => {
  await studio.drop('triangles.csv', TRIANGLES);
  await expect(studio.summary).toContainText('7 blocks');
  await studio.pick('Colour by', 'Community');
  await expect(studio.legendRows).toHaveText(['d 4', 'c 3']);
  await studio.choose('Sample pipeline');
  await expect(studio.legendRows).toHaveCount(0);
});

test('grouping by community parts the groups, in one undo step', async ({ studio }) => {
  await expect(studio.button('Group by community')).toBeHidden();
  await studio.drop('triangles.csv', TRIANGLES);
  await expect(studio.summary).toContainText('7 blocks');
  const before = await studio.save();
  await studio.button('Group by community').click();
  await expect(studio.summary).toContainText('2 groups');

  const { blocks, groups } = await studio.save();
  expect(groups.map(({ name }) => name)).toEqual(['d', 'c']);
  const [first, second] = groups.map(({ id }) => blocks.filter(({ group }) => group === id));
  const isBefore = (these, those, axis, side) =>
    these.every((one) => those.every((other) => one[axis] + one[side] < other[axis]));
  const isApart = (axis, side) => isBefore(first, second, axis, side) || isBefore(second, first, axis, side);
  expect(isApart('x', 'width') || isApart('y', 'height')).toBe(true);

  await studio.button('Undo').click();
  expect(await studio.save()).toEqual(before);
});
