import { block, expect, GraphPage, link, test } from '../support/graph-page';

const entities = {
  blocks: [block('a', 300, 260, { name: 'First', width: 220 }), block('b', 600, 260, { name: 'Second' })],
  connections: [link('a', 'b')],
};
const betweenButtons = () => {
  document.body.insertAdjacentHTML(
    'afterbegin',
    '<button id="before" style="position: fixed; top: 0">before</button>',
  );
  document.body.insertAdjacentHTML('beforeend', '<button id="after">after</button>');
};
const focusedIn = (page) =>
  page.evaluate(() => document.activeElement.id || document.activeElement.ariaLabel);
const sizeIn = (page) => page.evaluate(() => graph.blocks.size);

for (const html of [false, true]) {
  test(`the graph is one tab stop, both ways, with ${html ? 'HTML' : 'canvas'} blocks`, async ({
    view,
    page,
  }) => {
    await view.open(entities, { html, before: betweenButtons });
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
      await view.press(key);
      stops.push(await focusedIn(page));
    }
    expect(stops).toEqual(['before', 'Graph', 'after', 'Graph', 'before']);
  });
}

test('keys act only while the graph has the focus, and never from a text field in a block', async ({
  view,
  page,
}) => {
  await view.open(entities, { html: true, before: betweenButtons });
  await view.click([310, 330]);
  await page.locator('#after').click();
  await view.press('Delete');
  await view.click([310, 330]);
  await view.press('F2', 'h', 'i', 'Backspace', 'Control+a', 'Control+d');
  await expect(view.element('a').getByRole('textbox')).toHaveValue('h');
  expect([await sizeIn(page), await view.selected()]).toEqual([2, ['a']]);

  await view.press('Escape', 'Backspace');
  expect(await sizeIn(page)).toBe(1);
  await view.press('Control+z');
  expect(await view.wiring()).toEqual(['a b']);
});

test('the focused entity has a counterpart in the page at canvas level, and changes are announced', async ({
  view,
  page,
}) => {
  await view.open(entities);
  await view.run(() => graph.camera.set({ x: 0, y: 0, scale: 0.5 }));
  const [root, live] = [page.getByRole('application', { name: 'Graph' }), page.locator('[aria-live]')];
  const counterpart = async () => page.locator(`#${await root.getAttribute('aria-activedescendant')}`);

  await view.press('Tab', 'ArrowLeft', 'ArrowLeft', 'Enter');
  await expect(await counterpart()).toHaveAccessibleName('First, block, 0 in, 1 out, selected');
  expect(await (await counterpart()).boundingBox()).toEqual({ x: 184, y: 154, width: 122, height: 52 });
  await expect(await counterpart()).toHaveCSS('opacity', '1');
  await view.press('n');
  await expect(await counterpart()).toHaveAccessibleName('connection from First to Second');

  await view.press('n', 'c', 'ArrowLeft');
  await expect(live).toContainText('Second to First. Enter connects');
  await view.press('Enter');
  await expect(live).toHaveText('Connected');
  expect(await view.wiring()).toEqual(['a b', 'b a']);

  await view.run(() =>
    graph.updateSettings({
      words: { graph: 'Graphe', edited: (action) => ({ delete: 'Supprimé' })[action] },
    }),
  );
  await view.press('Delete');
  await expect(live).toContainText('Supprimé');
  await expect(page.getByRole('application')).toHaveAccessibleName('Graphe');
});

test('the clipboard carries a selection to another tab, and foreign text is ignored', async ({
  view,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await view.open(entities);
  await view.click([100, 500]);
  await view.press('Control+a', 'Control+x');
  expect(await sizeIn(page)).toBe(0);

  const other = new GraphPage(await context.newPage());
  await other.open();
  await other.click([400, 100]);
  await other.press('Control+v');
  const [first, second] = await other.selected();
  expect([await other.wiring(), await other.placeOf(first), first === 'a']).toEqual([
    [`${first} ${second}`],
    [170, 60],
    false,
  ]);

  await other.run(() => navigator.clipboard.writeText('just words'));
  await other.press('Control+v');
  expect(await sizeIn(other.page)).toBe(2);
});

test('a flight is a jump for a user who asks for reduced motion', async ({ view, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await view.open(entities);
  expect(
    await page.evaluate(() => (graph.camera.zoomBy(0.5, { duration: 5000 }), graph.camera.state.scale)),
  ).toBe(0.5);
});
