import { openAngularApp } from '../support/angular-page';
import { expect, test } from '../support/graph-page';

for (const zoned of [false, true]) {
  test(`${zoned ? 'with zone.js' : 'zoneless'}, the app is left alone by hovering, panning and dragging`, async ({
    view,
    page,
  }) => {
    await openAngularApp(page, 'counting-app', { zoned });
    await expect(view.element('b0')).toBeVisible();
    const checkedBy = async (act) => {
      await view.settle();
      await view.frames(3);
      await page.evaluate(() => (checks.length = 0));
      await act();
      await view.frames(3);
      return page.evaluate(() => [...checks]);
    };
    const ofApp = (checked) => checked.filter((name) => name === 'app').length;

    expect(await checkedBy(() => view.hover([500, 110], 20))).toEqual([]);
    expect(await checkedBy(() => view.drag([500, 400], [520, 440]))).toEqual([]);
    await view.hold([250, 210], [250, 260]);
    expect(ofApp(await checkedBy(() => view.hover([290, 400], 20)))).toBe(0);
    await view.release();
    await expect(view.element('b0')).toContainText('at 140');

    const renamed = await checkedBy(() => view.run(() => graph.blocks.update({ id: 'b1', name: 'New' })));
    await expect(view.element('b1')).toContainText('New');
    // zone.js checks the whole app after any signal input is written.
    if (zoned) expect(ofApp(renamed)).toBeLessThanOrEqual(1);
    else expect([...new Set(renamed)]).toEqual(['b1']);
    const arrived = await checkedBy(() => view.run(() => graph.camera.set({ x: -9000, y: 0, scale: 1 })));
    expect(ofApp(arrived)).toBe(0);

    await view.element('b31').getByRole('button').click();
    await expect(view.element('b31').getByRole('button')).toHaveText('1');

    // What a new view asks of Angular is still done.
    await view.run(() => ((window.hooked = true), graph.camera.set({ x: -15000, y: 0, scale: 1 })));
    await expect(view.element('b51').locator('test-card')).toHaveAttribute('data-rendered');
  });
}
