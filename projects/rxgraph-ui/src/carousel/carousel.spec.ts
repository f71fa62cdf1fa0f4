import { signal } from '@angular/core';
import { RxgCarouselHarness } from 'rxgraph-ui/testing';
import { render, until } from '../controls.fixture';

const SLIDES = '@for (n of [1, 2, 3, 4, 5]; track n) { <div rxgSlide>{{ n }}</div> }';
const show = (attributes, fields) =>
  render(
    `<rxg-carousel style="width: 420px; height: 230px" ${attributes}>${SLIDES}</rxg-carousel>`,
    RxgCarouselHarness,
    fields,
  );

/** Where a slide starts, from the corner of the viewport. */
function offsetOf(element, index, axis = 'x') {
  const [slide, viewport] = [
    element.querySelectorAll('[data-part=item]')[index],
    element.querySelector('[data-part=viewport]'),
  ];
  return Math.round(slide.getBoundingClientRect()[axis] - viewport.getBoundingClientRect()[axis]);
}

describe('rxg-carousel', () => {
  it('shows several slides with their spacing, stops at its ends, and is bound both ways', async () => {
    const index = signal(1);
    const { harness, element } = await show('[slidesPerView]="2" spacing="20px" [(index)]="index"', {
      index,
    });
    expect([await harness.getStopCount(), offsetOf(element, 1), offsetOf(element, 2)]).toEqual([4, 0, 220]);
    for (let step = 0; step < 4; step++) await harness.next();
    expect(index()).toBe(3);
    index.set(0);
    expect(await harness.getIndex()).toBe(0);
  });

  it('centres, loops, and keeps what is out of view from the keys', async () => {
    const { harness, element } = await show('[slidesPerView]="2" align="center" loop');
    await until(() => element.querySelectorAll('[inert]').length === 2);
    expect(offsetOf(element, 0)).toBe(105);
    await harness.previous();
    expect(await harness.getIndex()).toBe(4);
  });

  for (const [attributes, key] of [
    ['orientation="vertical"', 'ArrowDown'],
    ['dir="rtl"', 'ArrowLeft'],
  ]) {
    it(`goes on with ${key} under ${attributes}`, async () => {
      const { harness, focus, press, element } = await show(attributes);
      await focus('[data-part=next-trigger]');
      await press(key);
      await until(() => !offsetOf(element, 1) && !offsetOf(element, 1, 'y'));
      expect(await harness.getIndex()).toBe(1);
    });
  }

  it('plays round by itself until it is stopped', async () => {
    const seen = [];
    const { element, fixture } = await show('autoplay="30" (indexChange)="seen.push($event)"', { seen });
    await until(() => seen.length >= 5);
    element.querySelector('[data-part=autoplay-trigger]').click();
    await fixture.whenStable();
    expect([seen.slice(0, 5), element.querySelector('[aria-live]').ariaLive]).toEqual([
      [1, 2, 3, 4, 0],
      'polite',
    ]);
  });

  it('keeps its index among its stops, and follows a change of direction', async () => {
    const index = signal(1);
    const template =
      '<rxg-carousel style="width: 200px" [(index)]="index"><p rxgSlide>1</p><p rxgSlide>2</p></rxg-carousel>';
    const { element, fixture } = await render(template, RxgCarouselHarness, { index });
    index.set(99);
    await fixture.whenStable();
    expect(index()).toBe(1);
    element.dir = 'rtl';
    const leftOf = (selector) => element.querySelector(selector).getBoundingClientRect().left;
    await until(() => Math.abs(leftOf('p:last-child') - leftOf('[data-part=viewport]')) < 1);
  });

  it('gives its parts the ids that it is given', async () => {
    const names = [
      'control',
      'autoplayTrigger',
      'prevTrigger',
      'indicatorGroup',
      'nextTrigger',
      'viewport',
      'itemGroup',
    ];
    const ids = { ...Object.fromEntries(names.map((name) => [name, name])), indicator: (i) => `dot-${i}` };
    const { element } = await show('autoplay="90000" [ids]="ids"', { ids });
    expect([...names, 'dot-4'].map((id) => element.querySelector(`#${id}`).dataset.part)).toEqual([
      'control',
      'autoplay-trigger',
      'prev-trigger',
      'indicator-group',
      'next-trigger',
      'viewport',
      'item-group',
      'indicator',
    ]);
  });

  for (const blank of [null, undefined, '']) {
    it(`has its defaults for inputs that are ${JSON.stringify(blank)}`, async () => {
      const names = ['index', 'orientation', 'align', 'slidesPerView', 'spacing', 'autoplay', 'ids'];
      const { harness, element } = await show(names.map((name) => `[${name}]="blank"`).join(' '), { blank });
      expect([await harness.getIndex(), await harness.getStopCount(), offsetOf(element, 1)]).toEqual([
        0, 5, 420,
      ]);
    });
  }
});
