import { of, Subject } from 'rxjs';
import { collect, detailsOf, expectGraphError, seeded } from '../../src/graph.fixture';
import { Timeline } from './public-api';

const event = (id, from, to, more = {}) => ({ id, axisId: 'a', from, to, ...more });

/** One pixel to a millisecond, from the left edge. */
function timelineOf(options = {}) {
  const timeline = new Timeline({ start: 0, end: 1000, axes: [{ id: 'a' }], ...options });
  timeline.resize({ width: 1000, height: 300 });
  return timeline;
}
const trackOf = (timeline, id) => (timeline.boundsOf(id).y - 48) / 24;

describe('Timeline', () => {
  const BAD = {
    'ends before it starts': [event('x', 5, 1), 'invalid-geometry', 'before it starts'],
    'is on no axis': [event('x', 1, 5, { axisId: 'nope' }), 'unknown-id', '"nope"'],
    'has a NaN time': [event('x', NaN, 5), 'invalid-geometry', 'from NaN'],
    'has a Date': [event('x', new Date(), undefined), 'invalid-geometry', 'milliseconds'],
    'has half a track': [event('x', 1, 5, { trackIndex: 0.5 }), 'invalid-field', 'trackIndex'],
  };
  for (const [fault, [bad, code, words]] of Object.entries(BAD)) {
    it(`refuses an event that ${fault}, and changes nothing`, () => {
      const timeline = timelineOf({ events: [event('kept', 0, 9)] });
      expectGraphError(() => timeline.setEvents([event('good', 0, 1), bad]), code, '"x"', words);
      expectGraphError(
        () => timeline.apply({ markers: { add: [{ time: 1 }] }, events: { remove: ['kept'], add: [bad] } }),
        code,
      );
      expect([[...timeline.events.keys()], timeline.markers.size, trackOf(timeline, 'kept')]).toEqual([
        ['kept'],
        0,
        0,
      ]);
    });
  }

  it('refuses a list or an option that it does not know', () => {
    expectGraphError(() => timelineOf().setData({ evnts: [] }), 'invalid-patch', 'evnts');
    expectGraphError(() => timelineOf({ timeZone: 'UTC' }), 'invalid-patch', 'timeZone');
  });

  it('refuses a patch that removes an axis that has events, a range that runs backwards, and an unknown zone', () => {
    const timeline = timelineOf({ events: [event('e', 0, 9)] });
    expectGraphError(() => timeline.apply({ axes: { remove: ['a'] } }), 'unknown-id', '"e"');
    expectGraphError(() => timeline.setRange({ start: 5, end: 1 }), 'invalid-argument');
    expectGraphError(
      () => timeline.updateSettings({ timeZone: 'Mars/Olympus' }),
      'invalid-setting',
      'Europe/Paris',
    );
    timeline.apply({ axes: { remove: ['a'] }, events: { remove: ['e'] } });
    expect(timeline.axes.size).toBe(0);
  });

  it('hides the events of an axis that setAxes leaves out, keeps them live, and shows them when it is back', () => {
    const timeline = timelineOf({ events: [event('e', 0, 9), event('f', 5, 20)] });
    timeline.setAxes([{ id: 'b' }]);
    timeline.apply({ events: { update: [{ id: 'e', to: 12 }], add: [event('g', 6, 7)] } });
    timeline.reveal('e');
    timeline.fit();
    expect([[...timeline.axes.keys()], timeline.boundsOf('e'), timeline.range]).toEqual([
      ['b'],
      undefined,
      { start: 0, end: 1000 },
    ]);
    timeline.setAxes([{ id: 'a' }]);
    expect([['e', 'f', 'g'].map((id) => trackOf(timeline, id)), timeline.events.get('e').to]).toEqual([
      [0, 1, 2],
      12,
    ]);
  });

  it('hides an axis that is left out while the events are replaced too', () => {
    const timeline = timelineOf({ events: [event('e', 0, 9)] });
    timeline.setData({ axes: [{ id: 'b' }], events: [event('f', 0, 9)] });
    expect([[...timeline.events.keys()], timeline.boundsOf('f')]).toEqual([['f'], undefined]);
  });

  it('takes events for a hidden axis that has had none for a while, but not for one that a patch removed', () => {
    const timeline = timelineOf({ events: [event('e', 0, 9)] });
    timeline.setAxes([{ id: 'b' }]);
    timeline.setEvents([]);
    timeline.setEvents([event('late', 0, 9)]);
    expect([...timeline.events.keys()]).toEqual(['late']);
    timeline.setData({ axes: [{ id: 'a' }], events: [] });
    timeline.apply({ axes: { remove: ['a'] } });
    expectGraphError(() => timeline.setEvents([event('lost', 0, 9)]), 'unknown-id', '"lost"');
  });

  it('packs events round those that have a track, and moves none when one ends', () => {
    const timeline = timelineOf({
      events: [
        event(1, 0, undefined, { running: true }),
        event(2, 10, 30, { trackIndex: 1 }),
        event(3, 20, 40),
        event(4, 30, 50),
      ],
    });
    expect([1, 2, 3, 4].map((id) => trackOf(timeline, id))).toEqual([0, 1, 2, 1]);
    timeline.apply({
      events: {
        update: [
          { id: 1, to: 5 },
          { id: 3, to: 45 },
        ],
        add: [event(5, 6, 90)],
      },
    });
    expect([1, 2, 3, 4, 5].map((id) => trackOf(timeline, id))).toEqual([0, 1, 2, 1, 0]);
  });

  it('never lets packed events overlap, and finds each where it is, through random edits', () => {
    const [random, timeline] = [seeded(5), timelineOf()];
    timeline.resize({ width: 1000, height: 3000 });
    for (let step = 0; step < 600; step++) {
      const [id, from] = [random(80), random(900)];
      const fresh = event(id, from, from + 1 + random(100));
      timeline.apply({
        events: !timeline.events.has(id)
          ? { add: [fresh] }
          : random(3)
            ? { update: [fresh] }
            : { remove: [id] },
      });
    }
    const boxes = [...timeline.events.keys()].map((id) => ({ id, ...timeline.boundsOf(id) }));
    const overlaps = (a, b) => a !== b && a.y === b.y && a.x < b.x + b.width && b.x < a.x + a.width;
    expect(boxes.length).toBeGreaterThan(40);
    expect(boxes.filter((a) => boxes.some((b) => overlaps(a, b)))).toEqual([]);
    expect(boxes.map(({ x, y, width }) => timeline.hitTest({ x: x + width / 2, y: y + 5 }).id)).toEqual(
      boxes.map(({ id }) => id),
    );
  });

  it('draws what is running up to now, and follows now until a range is set', () => {
    const timeline = timelineOf({
      events: [event('r', 100, undefined, { running: true })],
      settings: { now: () => 5000 },
    });
    const following = collect(timeline.following$);
    expect(timeline.boundsOf('r').width).toBe(4900);
    timeline.follow();
    expect(timeline.range).toEqual({ start: 4150, end: 5150 });
    timeline.setRange({ start: 0, end: 10 });
    expect(following).toEqual([false, true, false]);
  });

  it('merges close markers, and parts them when zoomed in', () => {
    const timeline = timelineOf({ markers: [{ time: 500 }, { time: 504 }, { time: 504 }, { time: 600 }] });
    expect(timeline.hitTest({ x: 502, y: 200 }).markers.map(({ id }) => id)).toEqual([
      'at-500',
      'at-504',
      'at-504-2',
    ]);
    timeline.setRange({ start: 495, end: 505 });
    expect(timeline.hitTest({ x: 500, y: 200 })).toEqual({ kind: 'marker', id: 'at-500' });
  });

  it('lets a range and a selection be vetoed, and deselects what is removed', () => {
    const timeline = timelineOf({
      events: [event('e', 0, 9), event('f', 10, 19)],
      markers: [{ id: 'm', time: 1, nonSelectable: true }],
    });
    const [ranges, changes] = [collect(timeline.range$), detailsOf(timeline, 'selection-change')];
    timeline
      .on('range-change')
      .subscribe(({ detail, preventDefault }) => detail.start < 0 && preventDefault());
    timeline
      .on('selection-change')
      .subscribe(({ detail, preventDefault }) => detail.ids.has('f') && preventDefault());
    timeline.setRange({ start: -5, end: 50 });
    timeline.setRange({ start: 5, end: 50 });
    expect(ranges.map(({ start }) => start)).toEqual([0, 5]);
    expect([timeline.selection.events.select('f'), timeline.selection.events.select('e')]).toEqual([
      false,
      true,
    ]);
    timeline.selection.markers.select('m');
    timeline.apply({ events: { remove: ['e'] } });
    expect([
      changes.at(-1).removed,
      timeline.selection.events.ids.size,
      timeline.selection.markers.ids.size,
    ]).toEqual([['e'], 0, 0]);
  });

  it('reports a bad patch of a feed and goes on, until it is destroyed', () => {
    const [timeline, patches] = [timelineOf(), new Subject()];
    const errors = collect(timeline.errors$, ({ code }) => code);
    let completed = 0;
    for (const stream$ of [
      timeline.range$,
      timeline.playhead$,
      timeline.on('click'),
      timeline.selection.events.ids$,
    ])
      stream$.subscribe({ complete: () => completed++ });
    timeline.feed(of({ events: { add: [event('x', NaN)] } }, { events: { add: [event('y', 1)] } }));
    timeline.feed(patches);
    timeline.destroy();
    expect([errors, timeline.events.size, patches.observed, completed]).toEqual([
      ['invalid-geometry'],
      1,
      false,
      4,
    ]);
  });

  it('scrolls and pans to reveal an event, and carries events of the app', () => {
    const timeline = timelineOf({ events: [event('far', 9000, 9100, { trackIndex: 40 })] });
    timeline.reveal('far');
    const { x, y } = timeline.boundsOf('far');
    expect(timeline.hitTest({ x: x + 5, y: y + 5 }).id).toBe('far');
    const own = detailsOf(timeline, 'saved');
    timeline.emit('saved', 7);
    expect(own).toEqual([7]);
  });
});
