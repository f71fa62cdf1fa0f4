// Playwright drives only its own build of Firefox, so the system's is driven by Puppeteer, over WebDriver BiDi.
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { ensureFirefox } from '../../.scripts/firefox.js';
import { block, GraphPage, link } from '../support/graph-page';
import { PlainDriver } from '../support/plain-driver';

test('in Firefox the core paints, drags, connects, undoes, pans and zooms', async ({ baseURL }) => {
  test.setTimeout(600_000);
  const executablePath = ensureFirefox();
  test.skip(!executablePath, 'Firefox is not installed.');
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1000, height: 700 },
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const view = new GraphPage(page, new PlainDriver(page, (point) => graph.camera.toScreen(point)));
    const blocks = [
      block('a', 100, 100, { style: { fill: '#ff0000' } }),
      block('b', 450, 100),
      block('c', 450, 350),
    ];
    await view.open({ blocks, connections: [link('a', 'b')] }, { url: `${baseURL}/harness.html` });
    expect(await view.colourAt([130, 130])).toBe('#ff0000');

    await view.drag([150, 140], [170, 270]);
    expect([await view.placeOf('a'), await view.selected()]).toEqual([[120, 230], ['a']]);
    await view.drag([280, 270], [500, 390]);
    expect(await view.wiring()).toEqual(['a b', 'a c']);
    await page.keyboard.down('Control');
    await view.press('z', 'z');
    await page.keyboard.up('Control');
    expect([await view.placeOf('a'), await view.wiring()]).toEqual([[100, 100], ['a b']]);

    await view.drag([300, 520], [340, 500]);
    expect(await view.camera()).toMatchObject({ x: 40, y: -20 });
    await view.run(() => void graph.addLayer(rxgraph.htmlBlocks({ '*': card })));
    expect(await view.colourAt([110, 110])).toBe('#ffff00');
    await page.mouse.wheel({ deltaY: 120 });
    await page.waitForFunction(() => graph.camera.state.scale < 1);

    await view.run(
      () => (graph.selection.clear(), graph.setEntities(grid(60, 60)), graph.camera.zoomTo('all')),
    );
    await page.mouse.move(0, 0);
    await view.run(() => graph.blocks.update({ id: 1830, style: { fill: '#0000ff' } }));
    expect(await view.colourAt([30 * 160 + 50, 30 * 90 + 30])).toBe('#0000ff');
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
