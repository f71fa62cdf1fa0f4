import { readFile } from 'node:fs/promises';
import { GraphDriver } from 'rxgraph/playwright';
import { brightnessesOf, test as base, expect, PATIENT } from './graph-page';

export { expect };

/** Studio, through nothing but what a user can see and do. */
export class StudioPage {
  constructor(page) {
    this.page = page;
    /** The graph of the view that is showing. */
    this.graph = new GraphDriver(page, PATIENT);
    this.summary = page.getByTestId('summary');
    this.level = page.getByTestId('level');
    this.matches = page.getByTestId('matches').filter({ visible: true });
    this.isolation = page.getByRole('region', { name: 'Isolation' });
    this.legendRows = page.getByRole('group', { name: 'Legend' }).getByRole('listitem');
  }

  block(id) {
    return this.page.locator(`[data-rxg-block="${id}"]:not([data-rxg-unseen])`);
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  async pick(menu, item) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item, exact: true }).click();
  }

  /** Types into the query bar. */
  async find(text) {
    await this.page.getByRole('group', { name: 'Find blocks' }).getByRole('combobox').last().click();
    await this.page.keyboard.type(text);
  }

  /** Notes from now on what is painted in the bold font of the overview, and returns a function that lists it. */
  async watchHubNames() {
    const names = await this.page.evaluateHandle(() => {
      const names = new Set();
      const { fillText } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
        if (/^(bold|700) 12px/.test(this.font)) names.add(text);
        fillText.call(this, text, ...rest);
      };
      return names;
    });
    return () => names.evaluate((names) => [...names]);
  }

  choose(sample) {
    return this.page.getByRole('combobox', { name: 'Document' }).selectOption(sample);
  }

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
        return transfer;
      },
      [name, Buffer.from(content).toString('base64')],
    );
    await this.page.dispatchEvent('rxg-graph', 'drop', { dataTransfer });
  }

  /** For what is no entity of the graph, such as a palette item. In pixels. */
  async dragBy(locator, [dx, dy], [left, top] = [100, 20]) {
    const { x, y } = await locator.boundingBox();
    await this.page.mouse.move(x + left, y + top);
    await this.page.mouse.down();
    await this.page.mouse.move(x + left + dx, y + top + dy, { steps: 4 });
    await this.page.mouse.up();
  }

  anchor(blockId, anchorId) {
    return this.block(blockId).locator(`[data-rxg-anchor="${anchorId}"]`);
  }

  /** The scale that the zoom controls show, in per cent. */
  async zoom() {
    return parseInt(/\d+%/.exec(await this.page.locator('[data-rxg-zoom-controls]:visible').innerText())[0]);
  }

  /** How many blocks, of those shown as HTML, the element lies over. */
  blocksUnder(locator) {
    return locator.evaluate((element) => {
      const a = element.getBoundingClientRect();
      return Array.from(document.querySelectorAll('[data-rxg-block]'), (block) =>
        block.getBoundingClientRect(),
      ).filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom).length;
    });
  }

  /** The share of the element's pixels that are bright, from 0 to 1. */
  async brightShare(locator) {
    const values = await brightnessesOf(this.page, await locator.screenshot());
    return values.filter((value) => value > 180).length / values.length;
  }

  /** The document that Save gives. */
  async save() {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button('Save').click()]);
    return JSON.parse(await readFile(await download.path(), 'utf8'));
  }
}

export const test = base.extend({
  viewport: { width: 1690, height: 900 },
  studio: async ({ page }, use) => {
    await page.goto('/');
    const studio = new StudioPage(page);
    await expect(studio.block('orders')).toBeVisible();
    await use(studio);
  },
});
