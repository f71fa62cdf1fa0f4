import { openAngularApp } from '../support/angular-page';
import { expect, test } from '../support/graph-page';

for (const zoned of [false, true]) {
  test(`${zoned ? 'with zone.js' : 'zoneless'}, tracing does not have the app checked`, async ({
    view,
    page,
  }) => {
    await openAngularApp(page, 'counting-app', { zoned });
    await expect(view.element('b0')).toBeVisible();
    await view.run(() => graph.updateSettings({ traceHtml: true }));
    await view.frames(3);
    await page.evaluate(() => (checks.length = 0));
    await view.run(() => graph.camera.set({ x: 0, y: 0, scale: 0.25 }));
    await view.run(() => graph.measure());
    const [texts, checked] = await page.evaluate(() => [
      graph.geometry.drawingOf('b59').items.flatMap(({ text }) => text ?? []),
      checks,
    ]);
    expect(texts).toEqual(['at 17800', '0']);
    expect(checked.filter((name) => name === 'app')).toEqual([]);
  });
}
