// The timeline in the layouts where apps put it.
import { expect, test } from '../support/timeline-page';

test('it fills a host with flex: 1 in a column with a min-height, and shrinks with it', async ({
  view,
  page,
}) => {
  await view.open();
  await view.run(() => {
    document.body.style.cssText +=
      'display: flex; flex-direction: column; min-height: 100vh; box-sizing: border-box; padding-top: 100px';
    host.style.cssText = 'flex: 1';
    timeline.attach(host);
  });
  const canvas = page.locator('canvas');
  expect(await canvas.boundingBox()).toEqual({ x: 0, y: 100, width: 1000, height: 600 });
  await page.setViewportSize({ width: 900, height: 500 });
  await expect.poll(() => canvas.boundingBox()).toEqual({ x: 0, y: 100, width: 900, height: 400 });
});

test('inside a draggable element, it can be panned and its playhead dragged', async ({ view }) => {
  await view.open();
  await view.run(() => ((document.body.draggable = true), timeline.setPlayhead(200)));
  await view.drag([200, 300], [300, 300]);
  expect(await view.run(() => timeline.playhead)).toBe(300);
  await view.drag([400, 300], [500, 300]);
  expect(await view.range()).toEqual([-100, 700]);
});
