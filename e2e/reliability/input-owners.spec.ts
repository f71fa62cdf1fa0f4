// Who owns a key, the wheel and the clipboard, and what a view keeps for a user who is in the middle of something.
import { block, expect, test } from '../support/graph-page';

const blocks = [block('a', 100, 100, { width: 240, height: 120 }), block('b', 500, 400)];

/** Opens a graph whose block "a" has this HTML. An element `x-open` or `x-closed` puts its content in a shadow root. */
async function openWith(view, html) {
  await view.open({ blocks });
  await view.run((html) => {
    for (const mode of ['open', 'closed']) {
      customElements.define(
        `x-${mode}`,
        class extends HTMLElement {
          connectedCallback() {
            this.style.display = 'block';
            (window.shadow = this.attachShadow({ mode })).append(...this.childNodes);
          }
        },
      );
    }
    const fill = (element) => {
      const holder = Object.assign(document.createElement('template'), { innerHTML: html });
      element.append(holder.content);
    };
    graph.addLayer(rxgraph.htmlBlocks(({ id, is }) => (id !== 'a' ? undefined : is ? card : fill)));
  }, html);
}
const FIELD = '<input style="width: 200px; height: 40px" />';
const idsIn = (page) => page.evaluate(() => graph.blocks.all().map(({ id }) => id));
const typed = (page) => page.evaluate(() => (window.shadow ?? document).querySelector('input')?.value);

for (const mode of ['open', 'closed']) {
  test(`a field in a shadow root that is ${mode} has the keys and the clipboard`, async ({ view, page }) => {
    await openWith(view, `<x-${mode}>${FIELD}</x-${mode}>`);
    await view.click([150, 120]);
    await page.keyboard.type('draft');
    await view.press('Control+a', 'Control+x');
    expect([await idsIn(page), await typed(page)]).toEqual([['a', 'b'], '']);
    await view.press('Control+v', 'Control+v', 'Control+z');
    expect([await idsIn(page), await typed(page)]).toEqual([['a', 'b'], 'draft']);
  });
}

for (const [place, html] of Object.entries({
  'a block': FIELD,
  'a shadow root': `<x-open>${FIELD}</x-open>`,
})) {
  test(`text typed in ${place} survives zooming out and in`, async ({ view, page }) => {
    await openWith(view, html);
    await view.click([150, 120]);
    await page.keyboard.type('draft');
    for (const delta of [120, 120]) await view.wheel([700, 100], 0, delta);
    expect(await page.evaluate(() => graph.camera.level)).toBe('schematic');
    for (const delta of [-120, -120]) await view.wheel([700, 100], 0, delta);
    await view.press('Backspace');
    expect([await idsIn(page), await typed(page)]).toEqual([['a', 'b'], 'draf']);
  });
}

test('a view that was kept for its typing goes once the user leaves it', async ({ view, page }) => {
  await openWith(view, FIELD);
  await view.click([150, 120]);
  await view.run(() => graph.camera.set({ scale: 0.1 }));
  await expect(view.element('a')).toBeVisible();
  await page.evaluate(() => document.activeElement.blur());
  await expect(view.element('a')).toHaveCount(0);
});

test('keys meant for a field that has gone do nothing, until Escape', async ({ view, page }) => {
  await openWith(view, FIELD);
  await view.click([150, 120]);
  await view.run(() => graph.blocks.update({ id: 'a', is: 'other' }));
  await view.press('Backspace', 'Control+a', 'Control+x');
  expect([await idsIn(page), await view.selected()]).toEqual([['a', 'b'], ['a']]);
  await view.press('Escape', 'Backspace');
  expect(await idsIn(page)).toEqual(['b']);
});

const POPUPS = {
  dialog: `<button onclick="this.nextSibling.showModal()">open</button><dialog style="padding: 60px"><button>ok</button></dialog>`,
  popover: `<button popovertarget="menu">open</button><div id="menu" popover style="padding: 60px"><button>ok</button></div>`,
};
for (const [name, html] of Object.entries(POPUPS)) {
  for (const shadowed of [false, true]) {
    test(`a ${name} of a block${shadowed ? ', in a shadow root,' : ''} owns its input`, async ({
      view,
      page,
    }) => {
      await openWith(view, shadowed ? `<x-open>${html}</x-open>` : html);
      const ok = page.getByRole('button', { name: 'ok' });
      await page.getByRole('button', { name: 'open' }).click();
      await view.press('Escape');
      await expect(ok).toBeHidden();
      expect(await view.selected()).toEqual(['a']);

      await page.getByRole('button', { name: 'open' }).click();
      const [{ x, y }, camera] = [await ok.boundingBox(), await view.camera()];
      await page.mouse.move(x - 30, y - 30);
      await page.mouse.down();
      await page.mouse.move(x + 20, y - 10, { steps: 3 });
      await page.mouse.up();
      await page.mouse.wheel(0, 120);
      await ok.focus();
      await view.press('Control+x', 'Control+d');
      expect([await view.placeOf('a'), await view.camera(), await idsIn(page)]).toEqual([
        [100, 100],
        camera,
        ['a', 'b'],
      ]);

      await view.run(() => graph.camera.set({ x: 5000, scale: 0.3 }));
      await expect(ok).toBeVisible();
    });
  }
}

test('selected text has the clipboard and Delete, until the user turns to the graph', async ({
  view,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read']);
  await openWith(view, '<x-open><p style="user-select: text; margin: 0; font-size: 30px">words</p></x-open>');
  const copied = async () => (
    await view.press('Control+c'),
    page.evaluate(() => navigator.clipboard.readText())
  );
  await view.click([130, 115], { clickCount: 2 });
  await view.press('Delete', 'Control+x');
  expect([await copied(), await idsIn(page)]).toEqual(['words', ['a', 'b']]);
  await view.click([550, 430]);
  expect(JSON.parse(await copied()).blocks).toEqual([blocks[1]]);
});

test.describe('a swipe on a trackpad', () => {
  const LIST = '<div id="list" style="height: 120px; overflow: auto"><div style="height: 900px"></div></div>';

  /** Thirty events of ten pixels, stamped 16 ms apart however slow the machine is. */
  async function swipe(view, from) {
    const session = await view.page.context().newCDPSession(view.page);
    const [[x, y], start] = [await view.toClient(from), Date.now() / 1000];
    for (let i = 0; i < 30; i++) {
      await session.send('Input.dispatchMouseEvent', {
        type: 'mouseWheel',
        x,
        y,
        deltaX: 0,
        deltaY: -10,
        timestamp: start + i * 0.016,
      });
      await view.frames(2);
    }
  }

  test('that starts on the background pans all the way, across a list', async ({ view, page }) => {
    await openWith(view, LIST);
    await view.run(() => (list.scrollTop = 500));
    await swipe(view, [200, 290]);
    expect([(await view.camera()).y, await page.evaluate(() => list.scrollTop)]).toEqual([300, 500]);
  });

  test('and across a graph inside a block', async ({ view, page }) => {
    await openWith(view, '<div id="list" style="height: 120px"></div>');
    await view.run(() => (window.inner = new rxgraph.Graph()).attach(list));
    await swipe(view, [200, 290]);
    expect([(await view.camera()).y, await page.evaluate(() => inner.camera.state.y)]).toEqual([300, 0]);
  });
});
