import { block, expect, link, test } from '../support/graph-page';

const options = {
  blocks: [block('a', 100, 200, { name: 'Read', group: 'g' }), block('b', 500, 200, { name: 'Write' })],
  connections: [link('a', 'b')],
  groups: [{ id: 'g', name: 'Input' }],
  settings: { canRename: true },
};
const fieldOf = (page) => page.getByRole('textbox', { name: 'Rename' });
const textsIn = (page) =>
  page.evaluate(() => [
    graph.blocks.get('a')?.name,
    graph.connections.get('a>b')?.label,
    graph.groups.get('g').name,
  ]);
const UNCHANGED = ['Read', undefined, 'Input'];

for (const [what, target, renamed] of [
  ['a block', { block: 'a' }, ['New', undefined, 'Input']],
  ['a connection', { connection: 'a>b' }, ['Read', 'New', 'Input']],
  ['a group', { x: 90, y: 240 }, ['Read', undefined, 'New']],
]) {
  for (const scale of [1, 0.2]) {
    test(`a double click renames ${what} at scale ${scale}, as one undo step`, async ({ view, page }) => {
      await view.open(options);
      await view.run((scale) => graph.camera.set({ scale }), scale);
      await view.driver.dblclick(target);
      await expect(fieldOf(page)).toBeFocused();
      await expect(fieldOf(page)).toHaveCSS('font-size', /^1[34]px/);
      await page.keyboard.type('New');
      expect(await textsIn(page)).toEqual(UNCHANGED);
      await view.press('Enter');
      await expect(fieldOf(page)).toHaveCount(0);
      expect(await textsIn(page)).toEqual(renamed);
      await view.press('Control+z');
      expect([await textsIn(page), await page.evaluate(() => graph.history.canUndo)]).toEqual([
        UNCHANGED,
        false,
      ]);
    });
  }
}

test('a key opens it, Escape drops the text and keeps the selection, and typing is no command', async ({
  view,
  page,
}) => {
  await view.open(options);
  await view.click([180, 240]);
  for (const key of ['F2', 'r']) {
    await view.press(key);
    await expect(fieldOf(page)).toHaveValue('Read');
    await view.press('Delete', 'c', 'Control+a', 'x', 'Escape');
    expect([await textsIn(page), await view.selected()]).toEqual([UNCHANGED, ['a']]);
  }
  await expect(page.locator('[data-rxg-root]')).toBeFocused();
});

test('a click elsewhere keeps the text, Shift+Enter breaks a line, and empty text removes it', async ({
  view,
  page,
}) => {
  await view.open(options);
  await view.click([180, 240], { clickCount: 2 });
  const { height } = await fieldOf(page).boundingBox();
  await view.press('A', 'Shift+Enter', 'B', 'Space');
  expect((await fieldOf(page).boundingBox()).height).toBeGreaterThan(height + 10);
  await fieldOf(page).click();
  await view.click([580, 240]);
  expect([(await textsIn(page))[0], await view.selected()]).toEqual(['A\nB', ['b']]);
  await view.click([180, 240], { clickCount: 2 });
  await view.press('Backspace', 'Tab');
  expect(await page.evaluate(() => 'name' in graph.blocks.get('a'))).toBe(false);
});

test('Enter and Escape belong to an input method while it composes', async ({ view, page }) => {
  await view.open(options);
  await view.click([180, 240], { clickCount: 2 });
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'どくしょ', selectionStart: 4, selectionEnd: 4 });
  for (const key of ['Escape', 'Enter'])
    await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  await session.send('Input.insertText', { text: '読書' });
  await view.press('Enter');
  expect((await textsIn(page))[0]).toBe('読書');
});

test('the field follows the camera and its block, and stays in view', async ({ view, page }) => {
  await view.open(options);
  await view.click([180, 240], { clickCount: 2 });
  await view.run(() => (graph.camera.panBy({ x: 30, y: 50 }), graph.blocks.update({ id: 'a', y: 300 })));
  const { x, y, width, height } = await fieldOf(page).boundingBox();
  const [middleX, middleY] = await view.toClient([180, 340]);
  expect(Math.hypot(x + width / 2 - middleX, y + height / 2 - middleY)).toBeLessThan(1);
  await view.run(() => graph.camera.panBy({ x: -900, y: 900 }));
  await expect(fieldOf(page)).toBeInViewport({ ratio: 1 });
});

for (const [when, hinder] of Object.entries({
  'by default': () => graph.updateSettings({ canRename: undefined }),
  'under readonly': () => graph.updateSettings({ readonly: true }),
  'against its rule': () => graph.updateSettings({ canRename: ({ id }) => id !== 'a' }),
  'on a veto of the double click': () =>
    void graph.on('dblclick').subscribe((event) => event.preventDefault()),
})) {
  test(`it does not open ${when}`, async ({ view, page }) => {
    await view.open(options);
    await view.run(hinder);
    await view.click([180, 240], { clickCount: 2 });
    await expect(fieldOf(page)).toHaveCount(0);
  });
}

for (const [when, interrupt] of Object.entries({
  'its block is hidden': () => void graph.blocks.update({ id: 'a', hidden: true }),
  'the graph becomes readonly': () => graph.updateSettings({ readonly: true }),
  'the graph is detached': () => graph.detach(),
})) {
  test(`it closes with no edit when ${when}`, async ({ view, page }) => {
    await view.open(options);
    await view.click([180, 240], { clickCount: 2 });
    await view.press('x');
    await view.run(interrupt);
    await expect(fieldOf(page)).toHaveCount(0);
    expect(await textsIn(page)).toEqual(UNCHANGED);
  });
}

test('untouched, it does not write over a name that changed meanwhile', async ({ view, page }) => {
  await view.open(options);
  await view.click([180, 240], { clickCount: 2 });
  await view.run(() => void graph.blocks.update({ id: 'a', name: 'Theirs' }));
  await view.press('Enter');
  expect((await textsIn(page))[0]).toBe('Theirs');
});

test('the controls of an HTML block keep F2 and their double clicks', async ({ view, page }) => {
  await view.open(options, { html: true });
  const control = view.element('a').getByRole('textbox');
  await control.dblclick();
  await view.press('Escape', 'F2');
  await expect(control).toBeFocused();
  await view.press('Escape', 'r');
  await expect(fieldOf(page)).toBeFocused();
});

test('zoomed in, a label is edited at the size that it is painted', async ({ view, page }) => {
  await view.open({ ...options, settings: { canRename: true, scaleMax: 2 } });
  await view.run(() => graph.camera.set({ scale: 2 }));
  await view.driver.dblclick({ connection: 'a>b' });
  await expect(fieldOf(page)).toHaveCSS('font-size', '26px');
});

test('a double click on the label at an end edits that label, and one on a row of a look edits nothing', async ({
  view,
  page,
}) => {
  await view.open({
    blocks: [block('a', 100, 100), block('b', 600, 100, { is: 'table', name: 'Orders', height: 200 })],
    connections: [link('a', 'b', { kind: 'straight', label: 'yes', sourceLabel: '0..n' })],
    settings: { canRename: true },
  });
  await view.run(() =>
    graph.updateSettings({ looks: { table: looks.tableLook(() => ({ rows: [{ text: 'id' }] })) } }),
  );
  await view.click([700, 150], { clickCount: 2 });
  await expect(page.locator('[data-rxg-rename]')).toHaveCount(0);

  await view.click([285, 122], { clickCount: 2 });
  await expect(page.locator('[data-rxg-rename]')).toHaveValue('0..n');
  await view.press('1', 'Enter');
  expect(await view.run(() => graph.connections.get('a>b'))).toMatchObject({
    label: 'yes',
    sourceLabel: '1',
  });
});
