import AxeBuilder from '@axe-core/playwright';
import { event, expect, test, track } from '../support/timeline-page';

const [RED, BLUE] = ['#ff0000', '#0000ff'];

test('it paints intervals, points, specks, sections and custom painters, and reports one that throws once', async ({
  view,
  page,
}) => {
  const specks = Array.from({ length: 4000 }, (_, i) =>
    event(`s${i}`, i / 10, (i + 1) / 10, { trackIndex: 2, color: BLUE }),
  );
  await view.open({
    events: [
      event('bar', 100, 200, { color: RED }),
      event('point', 300, undefined, { color: RED }),
      event('own', 400, 500, { is: 'own' }),
      event('bad', 600, 700, { is: 'bad', color: BLUE }),
      ...specks,
    ],
    sections: [{ id: 's', from: 720, color: '#00ff00', hoverColor: '#00ffff' }],
  });
  await view.run(() => {
    window.errors = [];
    timeline.errors$.subscribe(({ message }) => errors.push(message));
    const own = (context, _, { width, height }) => (
      (context.fillStyle = '#ff00ff'),
      context.fillRect(0, 0, width, height)
    );
    timeline.updateSettings({ eventPainters: { own, bad: () => null.fail }, showGrid: false });
  });
  const colours = [];
  for (const x of [150, 300, 450, 650]) colours.push(await view.colourAt([x, track(0)]));
  expect(colours).toEqual([RED, RED, '#ff00ff', BLUE]);
  expect(await view.colourAt([250, track(2)])).toMatch(/^#[0-3].[0-3].f.$/);
  expect(await view.colourAt([750, 400])).toBe('#00ff00');
  await view.hover([750, 300]);
  await view.settle();
  expect(await view.colourAt([750, 400])).toBe('#00ffff');
  expect(await page.evaluate(() => errors)).toEqual([expect.stringContaining('the painter for "bad"')]);
});

test('an event that is hovered, focused and selected goes with its axis, and comes back with it', async ({
  view,
  page,
}) => {
  await view.open({ events: [event('e', 100, 200, { color: RED, selectedColor: RED })] });
  await view.click([150, track(0)]);
  await view.run(() => timeline.setAxes([{ id: 'b' }]));
  await page.keyboard.press('ArrowRight');
  expect(await view.colourAt([150, track(0)])).not.toBe(RED);
  await expect(page.locator('[data-rxg-focus]')).toHaveCount(0);
  await view.run(() => timeline.setAxes([{ id: 'a' }]));
  expect([await view.colourAt([150, track(0)]), await view.selected()]).toEqual([RED, ['e']]);
});

test('the pointer hovers, selects and opens a menu', async ({ view }) => {
  await view.open({ events: [event('e', 100, 200), event('f', 300, 400)] });
  const log = await view.record('hover', 'leave', 'click', 'contextmenu');
  await view.click([150, track(0)]);
  await view.click([350, track(0)], { key: 'Control' });
  expect(await view.selected()).toEqual(['e', 'f']);
  await view.click([350, track(0)], { button: 'right' });
  await view.click([600, 400]);
  expect(await view.selected()).toEqual([]);
  expect(await log()).toEqual([
    'hover event e',
    'click event e',
    'leave event e',
    'hover event f',
    'click event f',
    'contextmenu event f',
    'leave event f',
    'click',
  ]);
});

test('a drag pans and scrolls, Ctrl and the wheel zooms at the pointer, and so does a pinch', async ({
  view,
  page,
}) => {
  await view.open({ axes: [{ id: 'a', tracksCount: 60 }] });
  await view.drag([400, 300], [500, 250]);
  expect([await view.range(), await view.run(() => timeline.scrollTop)]).toEqual([[-100, 700], 50]);
  await view.wheel([400, 300], 0, 100);
  expect([await view.range(), await view.run(() => timeline.scrollTop)]).toEqual([[-100, 700], 150]);
  await view.drag([795, 200], [795, 900]);
  expect(await view.run(() => timeline.scrollTop)).toBe(60 * 24 + 8 - 558);

  await view.touch([
    [[50, 300]],
    [
      [50, 300],
      [150, 300],
    ],
    [
      [0, 300],
      [200, 300],
    ],
  ]);
  expect(await view.range()).toEqual([-50, 350]);
  await page.keyboard.down('Control');
  await view.wheel([100, 300], 0, -120);
  expect(await view.range()).toEqual([-41, 288]);
});

test('a click on merged markers zooms into them, by its options', async ({ view }) => {
  await view.open({
    markers: [
      { time: 400, label: 'one' },
      { time: 406, label: 'two', color: BLUE, activeColor: RED, lineWidth: 4 },
    ],
    settings: { groupZoomPadding: 0.5 },
  });
  await view.click([403, 300]);
  expect(await view.range()).toEqual([397, 409]);
  await view.click([600, 300]);
  expect([await view.selected(), await view.colourAt([600, 400])]).toEqual([['at-406'], RED]);
  await view.run(
    () => (timeline.setRange({ start: 0, end: 800 }), timeline.updateSettings({ groupZoomEnabled: false })),
  );
  await view.click([403, 300]);
  expect(await view.range()).toEqual([0, 800]);
});

test('the playhead is dragged by its line or the ruler, and Escape takes that back', async ({ view }) => {
  await view.open();
  const playhead = () => view.run(() => timeline.playhead);
  await view.run(() => timeline.setPlayhead(200));
  await view.drag([201, 300], [350, 320]);
  expect([await playhead(), await view.range()]).toEqual([350, [0, 800]]);
  await view.hold([600, 20], [650, 20]);
  expect(await playhead()).toBe(650);
  await view.press('Escape');
  await view.release();
  expect(await playhead()).toBe(350);
});

test('it follows now until the user pans, and asks for no frames while idle', async ({ view, page }) => {
  await view.open();
  await view.run(() => timeline.follow());
  const [start] = await view.range();
  await page.waitForFunction((start) => timeline.range.start > start + 50, start);
  await view.drag([400, 300], [500, 300]);
  const asked = await page.evaluate(async () => {
    const request = requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    for (let frame = 0; frame < 10; frame++) await new Promise(request);
    return count;
  });
  expect([asked, await view.run(() => timeline.following)]).toEqual([0, false]);
});

test('the keys reach every event, and a screen reader is told of each', async ({ view, page }) => {
  await view.open({
    axes: [{ id: 'a', label: 'Build' }],
    events: [
      event('e', 0, 2000, { label: 'Compile' }),
      event('f', 9000, 9500),
      event('g', 1000, 9900, { label: 'Test' }),
    ],
    settings: { timeZone: 'UTC', locale: 'en-GB', zoomLevels: [1, 4] },
  });
  const focused = page.locator('[data-rxg-focus]');
  await view.press('Tab', 'ArrowRight');
  await expect(focused).toHaveAttribute(
    'aria-label',
    /^Compile, Build, .*1 Jan 1970, 0?0:00:00 to .*0:00:02$/,
  );
  await view.press('ArrowRight', 'Enter');
  expect([await view.selected(), (await view.range())[0] > 8000]).toEqual([['f'], true]);
  await view.press('ArrowDown', 'Space', '+');
  await expect(focused).toHaveAttribute('aria-label', /^Test.*selected$/);
  await expect(page.locator('[aria-live]')).toContainText('Showing');
  const [start, end] = await view.range();
  expect(end - start).toBe(200);
  expect((await new AxeBuilder({ page }).include('#host').analyze()).violations).toEqual([]);
});

test('in a right-to-left page it paints the same, the labels of points too', async ({ view, page }) => {
  const events = [event('bar', 100, 300, { label: 'Compile' }), event('point', 400, undefined)];
  await view.open({ axes: [{ id: 'a', label: 'Build' }], events, settings: { hideRuler: true } });
  const picture = () =>
    page.evaluate(() => timeline.whenSettled().then(() => document.querySelector('canvas').toDataURL()));
  const unlabelled = await picture();
  await view.run(() => timeline.apply({ events: { update: [{ id: 'point', label: 'Tag' }] } }));
  const labelled = await picture();
  await view.run(() => ((document.dir = 'rtl'), timeline.attach(document.querySelector('#host'))));
  expect([labelled === unlabelled, labelled === (await picture())]).toEqual([false, true]);
});

test('what lies under the playhead can be clicked, and the wheel is the page’s once the axes end', async ({
  view,
  page,
}) => {
  await view.open({ axes: [{ id: 'a', tracksCount: 30 }], events: [event('point', 400, undefined)] });
  await view.run(() => (timeline.setPlayhead(401), (document.body.style.height = '3000px')));
  await view.click([400, track(0)]);
  expect([await view.selected(), await view.run(() => timeline.playhead)]).toEqual([['point'], 401]);
  await view.wheel([400, 300], 0, 500);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await view.wheel([400, 300], 0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test('with no range given, zoom levels are of the data, and the keys keep the playhead in view', async ({
  view,
  page,
}) => {
  await view.open({
    start: undefined,
    end: undefined,
    events: [event('e', 0, 10_000)],
    settings: { zoomLevels: [1, 4] },
  });
  await view.run(() => timeline.setPlayhead(6300));
  await page.getByRole('application').press('+');
  expect(await view.range()).toEqual([3700, 6300]);
  await page.keyboard.press(']');
  expect(await view.range()).toEqual([3726, 6326]);
});
