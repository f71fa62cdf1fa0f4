import { test as base, expect } from '@playwright/test';
import { GraphDriver } from 'rxgraph/playwright';

export { expect };
export const block = (id, x, y, more = {}) => ({ id, x, y, width: 160, height: 80, ...more });
export const link = (source, target, more = {}) => ({
  id: `${source}>${target}`,
  sourceBlockId: source,
  targetBlockId: target,
  ...more,
});

/** Settings for a finger or a pen that drags: on a busy machine its first move can come late enough to be a long press. */
export const NO_LONG_PRESS = { longPress: false };

/** The brightness of each pixel of a screenshot, from 0 to 255. */
export async function brightnessesOf(page, png) {
  const values = await page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
    // As one string, since a long array is slow to pass out of the page.
    return Array.from({ length: data.length / 4 }, (_, i) =>
      Math.round(0.299 * data[4 * i] + 0.587 * data[4 * i + 1] + 0.114 * data[4 * i + 2]),
    ).join();
  }, png.toString('base64'));
  return values.split(',').map(Number);
}

/** As long as our assertions wait, for a busy machine. */
export const PATIENT = { timeout: 45_000 };

const toPoint = ([x, y]) => ({ x, y });
/** These tests press on widgets and drag past edges on purpose, so the driver must not pan to help them. */
const exactly = ({ key, button } = {}) => ({ button, modifiers: key ? [key] : [], force: true });

/** A page with one graph, as `window.graph`. Every position here is `[x, y]`, in world units. */
export class GraphPage {
  constructor(page, driver = new GraphDriver(page, PATIENT)) {
    this.page = page;
    this.driver = driver;
  }

  /** With `html`, blocks get a template. `before` runs in the page first. */
  async open(options = {}, { html = false, before, url = '/harness.html' } = {}) {
    await this.page.goto(url);
    if (before) await this.page.evaluate(before);
    await this.run(
      ([options, html]) => {
        window.graph = new rxgraph.Graph(options.grid ? { ...options, ...grid(...options.grid) } : options);
        if (html) graph.addLayer(rxgraph.htmlBlocks({ '*': card }));
        graph.attach(document.querySelector('#host'));
      },
      [options, html],
    );
  }

  /** Runs a function in the page, and waits for the graph to settle. */
  async run(script, argument) {
    const result = await this.page.evaluate(script, argument);
    await this.settle();
    return result;
  }

  settle() {
    return this.page.evaluate(() => window.graph?.whenSettled());
  }

  frames(count) {
    return this.page.evaluate(async (left) => {
      while (left--) await new Promise(requestAnimationFrame);
    }, count);
  }

  /** Starts recording events, and returns a function that gives each as "name kind id". */
  async record(...names) {
    const log = await this.page.evaluateHandle((names) => {
      const log = [];
      for (const name of names)
        graph
          .on(name)
          .subscribe(({ detail: { target } }) => log.push([name, target?.kind, target?.id].join(' ').trim()));
      return log;
    }, names);
    return () => log.jsonValue();
  }

  async toClient(point) {
    const { x, y } = await this.driver.positionOf(toPoint(point));
    return [x, y];
  }

  hover(point, steps = 1) {
    return this.driver.mouseMove(toPoint(point), { steps, force: true });
  }

  click(point, { key, clickCount, button } = {}) {
    return this.driver[clickCount === 2 ? 'dblclick' : 'click'](toPoint(point), exactly({ key, button }));
  }

  /** Presses and moves, and leaves the button down. */
  async hold(from, to, options) {
    await this.driver.mouseDown(toPoint(from), exactly(options));
    await this.hover(to, 4);
  }

  release() {
    return this.driver.mouseUp();
  }

  drag(from, to, options) {
    return this.driver.drag(toPoint(from), toPoint(to), exactly(options));
  }

  async wheel(point, deltaX, deltaY) {
    await this.hover(point);
    await this.page.mouse.wheel(deltaX, deltaY);
    await this.frames(2);
    await this.settle();
  }

  /** Each step lists where the fingers are, as the camera is now. All are lifted at the end unless `stay`. */
  async touch(steps, { stay = false } = {}) {
    const session = (this.session ??= await this.page.context().newCDPSession(this.page));
    const all = await Promise.all(
      steps.map((points) => Promise.all(points.map((point) => this.toClient(point)))),
    );
    for (const [i, points] of all.entries()) {
      const type = points.length > (all[i - 1]?.length ?? 0) ? 'touchStart' : 'touchMove';
      await session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
      await this.frames(2);
    }
    if (!stay) await this.lift();
  }

  async lift() {
    await this.session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await this.settle();
  }

  camera() {
    return this.driver.evaluate((graph) => graph.camera.state);
  }

  placeOf(id) {
    return this.driver.evaluate(
      (graph, id) => ['x', 'y'].map((axis) => Math.round(graph.blocks.get(id)[axis])),
      id,
    );
  }

  selected() {
    return this.driver.evaluate((graph) =>
      ['blocks', 'connections', 'groups'].flatMap((kind) => [...graph.selection[kind].ids]),
    );
  }

  /** Each connection as "source.anchor target.anchor". */
  wiring() {
    return this.driver.evaluate((graph) => {
      const end = (c, role) => [c[`${role}BlockId`], c[`${role}AnchorId`]].filter(Boolean).join('.');
      return graph.connections.all().map((c) => `${end(c, 'source')} ${end(c, 'target')}`);
    });
  }

  /** Unlike the driver's, it leaves the focus where it is. */
  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
    await this.settle();
  }

  /** A part of what gestures and handles draw, such as `guide`. */
  sketch(part) {
    return this.page.locator(`[data-rxg-sketch=${part}]`);
  }

  element(id) {
    return this.page.locator(`[data-rxg-block="${id}"]`);
  }

  /** How far apart the brightest and the darkest pixel between two corners are, from 0 to 255. */
  async contrastIn(from, to) {
    const [[x, y], [right, bottom]] = [await this.toClient(from), await this.toClient(to)];
    const png = await this.page.screenshot({ clip: { x, y, width: right - x, height: bottom - y } });
    const values = await brightnessesOf(this.page, png);
    return Math.max(...values) - Math.min(...values);
  }

  /** What the user sees at a point, all layers together, as "#rrggbb". */
  async colourAt(point) {
    const [x, y] = (await this.toClient(point)).map(Math.floor);
    const png = await this.page.screenshot({ clip: { x, y, width: 1, height: 1 } });
    return this.page.evaluate(async (bytes) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
      return `#${[...context.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((channel) => channel.toString(16).padStart(2, 0)).join('')}`;
    }, Array.from(png));
  }
}

/** Any error or console error in the page fails the test. */
export const test = base.extend({
  /** Console errors that a test brings about on purpose. */
  expectedErrors: [undefined, { option: true }],
  page: async ({ page, expectedErrors }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(page);
    expect(errors.filter((error) => !expectedErrors?.test(error))).toEqual([]);
  },
  view: ({ page }, use) => use(new GraphPage(page)),
});
