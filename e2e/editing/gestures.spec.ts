import { block, expect, link, NO_LONG_PRESS, test } from '../support/graph-page';

const anchors = [
  { id: 'in', type: 'IN' },
  { id: 'out', type: 'OUT' },
];
// Each has `in` at (x, y + 40) and `out` at (x + 160, y + 40).
const blocks = [
  block('a', 60, 100, { anchors }),
  block('b', 500, 100, { anchors }),
  block('c', 500, 300, { anchors }),
  block('plain', 60, 440),
];
const wired = { blocks, connections: [link('a', 'b', { sourceAnchorId: 'out', targetAnchorId: 'in' })] };

for (const html of [false, true]) {
  test.describe(html ? 'on HTML blocks' : 'on canvas blocks', () => {
    test('a connection is drawn by a drag, from a side, and by two clicks; Escape drops the draft', async ({
      view,
      page,
    }) => {
      await view.open({ blocks }, { html });
      await view.hold([220, 140], [380, 250]);
      await expect(view.sketch('draft')).toBeAttached();
      // The IN anchors of a, b and c would do, and no OUT anchor would.
      expect((await view.sketch('spot').getAttribute('d')).match(/M/g)).toHaveLength(3);
      await view.hover([485, 148]);
      await expect(view.sketch('landing')).toBeAttached();
      await view.release();

      await view.drag([220, 480], [560, 370]);
      await view.click([500, 340]);
      await view.drag([350, 550], [370, 550]);
      await view.click([220, 140]);
      expect(await view.wiring()).toEqual(['a.out b.in', 'plain c.in', 'a.out c.in']);

      await view.click([660, 140]);
      await view.hover([500, 340]);
      await view.press('Escape');
      await expect(page.locator('[data-rxg-sketch=landing]')).toHaveCount(0);
      expect(await view.wiring()).toHaveLength(3);
    });

    test('an end is dragged elsewhere, and waypoints are added, moved and removed', async ({
      view,
      page,
    }) => {
      await view.open(wired, { html });
      const points = () => page.evaluate(() => graph.connections.get('a>b').points);
      await view.click([300, 140]);
      await view.drag([360, 140], [360, 40]);
      await view.drag([360, 40], [380, 60]);
      expect(await points()).toEqual([{ x: 380, y: 60 }]);
      await view.click([380, 60], { clickCount: 2 });
      expect(await points()).toBeUndefined();
      await view.drag([500, 140], [500, 340]);
      expect(await view.wiring()).toEqual(['a.out c.in']);
    });

    test('a block is resized by its handles, lined up by a guide, and copied with Alt', async ({
      view,
      page,
    }) => {
      await view.open({ blocks }, { html });
      await view.click([70, 510]);
      await view.hover([220, 520]);
      await expect(page.locator('[data-rxg-root]')).toHaveCSS('cursor', 'nwse-resize');
      await view.drag([220, 520], [260, 540]);
      expect(await page.evaluate(() => graph.blocks.get('plain'))).toMatchObject({ width: 200, height: 100 });

      await view.hold([75, 455], [175, 318]);
      await expect(view.sketch('guide')).toBeAttached();
      await view.release();
      expect(await view.placeOf('plain')).toEqual([160, 300]);

      await view.drag([175, 315], [175, 465], { key: 'Alt' });
      expect([await view.placeOf('plain'), await view.placeOf((await view.selected())[0])]).toEqual([
        [160, 300],
        [160, 450],
      ]);
    });

    test('a block is dragged into a group, which is dragged, collapsed and opened', async ({
      view,
      page,
    }) => {
      await view.open(
        { ...wired, groups: [{ id: 'g', rect: { x: 280, y: 400, width: 300, height: 160 } }] },
        { html },
      );
      await view.hold([70, 110], [310, 430]);
      await expect(view.sketch('receiver')).toBeAttached();
      await view.release();
      await view.drag([540, 540], [560, 540]);
      expect(await view.placeOf('a')).toEqual([320, 420]);

      await view.click([574, 400]);
      await expect(view.element('a')).toHaveCount(0);
      expect(await page.evaluate(() => graph.geometry.pathOf('a>b').points[0].rect)).toEqual({
        x: 300,
        y: 400,
        width: 200,
        height: 56,
      });
      await view.click([340, 430], { clickCount: 2 });
      expect(await page.evaluate(() => graph.hitTest({ x: 330, y: 490 })[0].id)).toBe('a');
    });
  });
}

test('Escape takes a pan back too', async ({ view }) => {
  await view.open({ blocks });
  await view.hold([350, 550], [450, 500]);
  await view.press('Escape');
  await view.hover([300, 300]);
  await view.release();
  expect(await view.camera()).toMatchObject({ x: 0, y: 0 });
});

test('a block is dragged in from a palette, or added by a click', async ({ view, page }) => {
  await view.open({ settings: { guides: false } });
  await view.run(() => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<button style="position: fixed; left: 900px; top: 100px">New</button>',
    );
    graph.addPaletteItem(document.querySelector('button'), () => ({ width: 100, height: 60 }));
    graph.camera.set({ x: 0, y: 0, scale: 0.5 });
  });
  await page.getByRole('button').hover();
  await page.mouse.down();
  await view.hover([400, 300], 6);
  await view.release();
  await page.getByRole('button').click();
  expect(await page.evaluate(() => graph.blocks.all().map(({ x, y }) => [x, y]))).toEqual([
    [350, 270],
    [750, 570],
  ]);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a finger connects, and a second one cancels the draft and pinches', async ({ view }) => {
    await view.open({ blocks, settings: NO_LONG_PRESS }, { html: true });
    await view.touch([[[220, 140]], [[350, 140]], [[495, 145]]]);
    // prettier-ignore
    await view.touch([
      [[220, 140]],
      [[495, 340]],
      [[495, 340], [295, 340]],
      [[470, 340], [320, 340]],
    ]);
    expect([await view.wiring(), (await view.camera()).scale]).toEqual([['a.out b.in'], 0.75]);
  });

  test('the focus stays in a menu that a long press opens', async ({ view, page }) => {
    await view.open({ blocks });
    await view.run(() => {
      const menu = document.body.appendChild(document.createElement('button'));
      menu.style.cssText = 'position: fixed; top: 0';
      graph.on('contextmenu').subscribe(() => menu.focus());
    });
    await view.touch([[[100, 470]]], { stay: true });
    await expect(page.locator('body > button')).toBeFocused();
    await view.lift();
    await view.frames(10);
    await expect(page.locator('body > button')).toBeFocused();
  });

  test('a long press gives one context event and no click', async ({ view }) => {
    await view.open({ blocks });
    const log = await view.record('contextmenu', 'click');
    await view.touch([[[100, 470]]], { stay: true });
    await expect.poll(log).toEqual(['contextmenu block plain']);
    await view.frames(30);
    await view.lift();
    expect(await log()).toEqual(['contextmenu block plain']);
  });
});
