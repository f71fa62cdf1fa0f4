import { event, expect, test } from '../support/timeline-page';

for (const direction of ['ltr', 'rtl']) {
  test(`in an ${direction} page, each label has its own direction, and a painter has the page’s`, async ({
    view,
    page,
  }) => {
    await view.open({
      axes: [{ id: 'a', label: 'ציר API!' }],
      events: [
        event('latin', 0, 200, { label: 'Compile!' }),
        event('hebrew', 200, 500, { label: 'שרת API ראשי!' }),
        event('own', 500, 600, { is: 'own' }),
      ],
      markers: [{ time: 300, label: 'סמן API!' }],
      sections: [{ id: 's', from: 0, label: 'קטע API!' }],
    });
    await view.run((direction) => {
      document.dir = direction;
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.directions = {};
      CanvasRenderingContext2D.prototype.fillText = function (text, ...position) {
        directions[text] = this.direction;
        fillText.call(this, text, ...position);
      };
      timeline.updateSettings({ eventPainters: { own: (context) => context.fillText('painter', 0, 0) } });
    }, direction);
    expect(await page.evaluate(() => directions)).toMatchObject({
      'ציר API!': 'rtl',
      'שרת API ראשי!': 'rtl',
      'סמן API!': 'rtl',
      'קטע API!': 'rtl',
      'Compile!': 'ltr',
      painter: direction,
    });
  });
}

const FONT_USES = {
  'the page’s font': () => (document.body.style.fontFamily = 'Late, serif'),
  'a font that only a painter uses': () => {
    const own = (context) => Object.assign(context, { font: '16px Late, serif' }).fillText('Extract', 0, 10);
    timeline.updateSettings({ eventPainters: { own } });
  },
};
for (const [name, use] of Object.entries(FONT_USES)) {
  test(`text is painted again when a script adds ${name}, already loaded`, async ({ view, page }) => {
    await view.open({ events: [event('e', 100, 300, { label: 'Extract', is: 'own' })] });
    await view.run(use);
    await view.frames(5);
    const picture = () => page.evaluate(() => document.querySelector('canvas').toDataURL());
    const before = await picture();
    await page.evaluate(async () => {
      const monospaced = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo', 'Consolas'].map(
        (name) => `local("${name}")`,
      );
      document.fonts.add(await new FontFace('Late', monospaced.join()).load());
    });
    await expect.poll(async () => (await picture()) === before).toBe(false);
  });
}
