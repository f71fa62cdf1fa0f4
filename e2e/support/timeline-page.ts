import { test as base, expect, GraphPage } from './graph-page';
import { PlainDriver } from './plain-driver';

export { expect };
export const event = (id, from, to, more = {}) => ({ id, axisId: 'a', from, to, ...more });
/** The middle of a track of the first axis, with no markers above it. */
export const track = (index) => 58 + 24 * index;

/** A page with one timeline, as `window.timeline`. It opens with a pixel to a millisecond, so positions are both. */
class TimelinePage extends GraphPage {
  async open(options = {}) {
    await this.page.goto('/harness.html');
    await this.run((options) => {
      window.timeline = window.graph = new Timeline({ start: 0, end: 800, axes: [{ id: 'a' }], ...options });
      timeline.attach(document.querySelector('#host'));
    }, options);
  }

  range() {
    return this.page.evaluate(() => [timeline.range.start, timeline.range.end].map(Math.round));
  }

  selected() {
    return this.page.evaluate(() => [...timeline.selection.events.ids, ...timeline.selection.markers.ids]);
  }
}

export const test = base.extend({
  view: ({ page }, use) => use(new TimelinePage(page, new PlainDriver(page, (point) => point))),
});
