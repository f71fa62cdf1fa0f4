/** Stands in for `GraphDriver` under a `GraphPage` where that cannot work: on a timeline, and under Puppeteer. */
export class PlainDriver {
  /** `toScreen` runs in the page, and turns a test's point into pixels of the root element. */
  constructor(page, toScreen) {
    this.page = page;
    this.toScreen = toScreen;
  }

  async positionOf(point) {
    const { x, y } = await this.page.evaluate(this.toScreen, point);
    const [left, top] = await this.page.$eval('[data-rxg-root]', (root) => {
      const box = root.getBoundingClientRect();
      return [box.x, box.y];
    });
    return { x: left + x, y: top + y };
  }

  async mouseMove(point, { steps }) {
    const { x, y } = await this.positionOf(point);
    await this.page.mouse.move(x, y, { steps });
  }

  async mouseDown(point, { button = 'left', modifiers }) {
    this.pressed = { button, modifiers };
    for (const key of modifiers) await this.page.keyboard.down(key);
    await this.mouseMove(point, { steps: 1 });
    await this.page.mouse.down({ button });
  }

  async mouseUp() {
    const { button, modifiers } = this.pressed;
    await this.page.mouse.up({ button });
    for (const key of modifiers) await this.page.keyboard.up(key);
    await this.evaluate((graph) => graph.whenSettled());
  }

  async click(point, options) {
    await this.mouseDown(point, options);
    await this.mouseUp();
  }

  async drag(from, to, options) {
    await this.mouseDown(from, options);
    await this.mouseMove(to, { steps: 4 });
    await this.mouseUp();
  }

  async evaluate(script, argument) {
    const graph = await this.page.evaluateHandle(() => window.graph);
    return graph.evaluate(script, argument);
  }
}
