import AxeBuilder from '@axe-core/playwright';
import { test as served } from '../support/served-studio';
import { expect, StudioPage } from '../support/studio-page';

const statusOf = ({ page }) => page.getByTestId('room-status');
const nameOf = async (studio, id) => (await studio.graph.block(id))?.name;
const rename = (studio, id, name) =>
  studio.graph.evaluate((graph, fields) => graph.blocks.update(fields), { id, name });
/** Without the sizes that each browser measures for itself. */
const contentOf = async ({ graph }) => {
  const { blocks, connections } = await graph.document();
  return [blocks.map(({ id, name, x, y, meta }) => ({ id, name, x, y, meta })), connections];
};

/** `studio` has shared the sample, and `guest` has opened its link in another browser context. */
const test = served.extend({
  link: async ({ studio, page }, use) => {
    await studio.button('Share').click();
    await page.getByLabel('Your name').fill('<i>Host</i>');
    const link = await page.getByLabel('Anyone with this link can edit').inputValue();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Escape');
    await expect(statusOf(studio)).toHaveText('Saved');
    await use(link);
  },
  guest: async ({ browser, link }, use) => {
    const context = await browser.newContext({ viewport: { width: 1400, height: 800 } });
    const guest = new StudioPage(await context.newPage());
    const errors = [];
    guest.page.on('pageerror', (error) => errors.push(error.stack));
    await guest.page.goto(link);
    await expect(statusOf(guest)).toHaveText('Saved');
    await use(guest);
    await context.close();
    expect(errors).toEqual([]);
  },
});

test('two browsers edit one graph, see each other, and undo only their own steps', async ({
  studio,
  guest,
  link,
  page,
}) => {
  expect(link).toMatch(/#room=[0-9a-f]{32}$/);
  expect(await contentOf(guest)).toEqual(await contentOf(studio));
  await expect(guest.page.getByRole('combobox', { name: 'Document' })).toHaveValue('Sample pipeline');
  await expect(page.getByRole('group', { name: 'People' }).getByRole('button')).toHaveCount(1);

  const { y } = await studio.graph.block('orders');
  const shownY = () => guest.graph.evaluate((graph) => graph.geometry.shownBlock('orders').y);
  await studio.graph.mouseDown({ block: 'orders' });
  await studio.graph.mouseMove({ x: 100, y: y - 60 });
  await expect.poll(shownY).toBeLessThan(y);
  await expect(guest.page.locator('[data-rxg-peer-name]')).toHaveText('<i>Host</i>');
  expect((await guest.graph.block('orders')).y).toBe(y);
  await rename(guest, 'orders', 'By the guest');
  await expect.poll(() => nameOf(studio, 'orders')).toBe('By the guest');
  await studio.graph.mouseUp();
  await expect.poll(async () => (await guest.graph.block('orders')).y).toBeLessThan(y);

  await studio.button('Undo').click();
  await expect.poll(() => guest.graph.block('orders')).toMatchObject({ y, name: 'By the guest' });
  await expect(studio.button('Undo')).toHaveAttribute('aria-disabled', 'true');

  await guest.button('Follow <i>Host</i>').click();
  await studio.graph.panBy({ x: -300, y: 0 });
  const middleOf = ({ graph }) =>
    graph.evaluate(({ camera: { visibleRect: seen } }) => Math.round(seen.x + seen.width / 2));
  await expect.poll(async () => Math.abs((await middleOf(guest)) - (await middleOf(studio)))).toBeLessThan(2);
  expect(
    (await new AxeBuilder({ page: guest.page }).include('studio-room-bar').analyze()).violations,
  ).toEqual([]);
  await guest.page.close();
  await expect(page.getByRole('group', { name: 'People' })).toHaveCount(0);
});

test('offline edits survive a reload, and merge when the server is back', async ({
  studio,
  guest,
  server,
}) => {
  await guest.page.context().setOffline(true);
  await expect(statusOf(guest)).toHaveText('Offline');
  await rename(guest, 'orders', 'Offline');
  await studio.graph.dragBy({ block: 'orders' }, { x: 0, y: -60 });
  await expect(statusOf(studio)).toHaveText('Saved');

  // The page can be loaded again, but the rooms still cannot be reached.
  let isCutOff = true;
  await guest.page.routeWebSocket(/rooms/, (socket) =>
    isCutOff ? socket.close() : socket.connectToServer(),
  );
  await server.stop();
  await expect(statusOf(studio)).toHaveText('Reconnecting…');
  await guest.page.context().setOffline(false);
  await guest.page.goto('about:blank');
  await server.restart();
  await guest.page.goto(studio.page.url());
  await expect(statusOf(guest)).toHaveText('Reconnecting…');
  await expect.poll(() => nameOf(guest, 'orders')).toBe('Offline');
  await expect(statusOf(studio)).toHaveText('Saved');
  expect(await nameOf(studio, 'orders')).not.toBe('Offline');

  isCutOff = false;
  await expect(statusOf(guest)).toHaveText('Saved');
  await expect.poll(() => nameOf(studio, 'orders')).toBe('Offline');
  expect(await contentOf(guest)).toEqual(await contentOf(studio));
});

test('opening another document, or leaving with a copy, changes nothing for the others', async ({
  studio,
  guest,
  link,
  page,
}) => {
  const shared = await contentOf(studio);
  await guest.choose('100 blocks');
  await expect(guest.summary).toContainText('100 blocks');
  expect(guest.page.url()).not.toContain('#');

  await studio.button('Share').click();
  await studio.button('Leave with a copy').click();
  await rename(studio, 'orders', 'My copy');
  const canReload = () => page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await expect.poll(canReload).toBe(true);
  await page.reload();
  await expect.poll(() => nameOf(studio, 'orders')).toBe('My copy');

  await guest.page.goto(link);
  await expect(statusOf(guest)).toHaveText('Saved');
  expect(await contentOf(guest)).toEqual(shared);
});

test('a link that is cut short, or leads to no graph, says so', async ({ studio, page }) => {
  await page.goto('/#room=0123');
  await expect(page.getByRole('alert')).toContainText('incomplete');
  await expect(studio.block('orders')).toBeVisible();
  await page.goto(`/#room=${'0'.repeat(32)}`);
  await expect(page.getByText('There is no graph at this link yet.')).toBeVisible();
});
