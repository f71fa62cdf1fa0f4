import { Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RxgTimeline, RxTimelineModule } from './public-api';

@Component({
  imports: [RxTimelineModule],
  template: `<rxg-timeline
    style="height: 200px"
    [axes]="axes()"
    [events]="events()"
    [(playhead)]="playhead"
    (rangeChange)="ranges.push($event)"
    (timelineError)="errors.push($event.code)"
  />`,
})
class Host {
  axes = signal([{ id: 'a' }]);
  events = signal([{ id: 1, axisId: 'a', from: 1000, to: 2000 }]);
  playhead = signal(1500);
  view = viewChild(RxgTimeline);
  ranges = [];
  errors = [];
}

describe('<rxg-timeline>', () => {
  let fixture, host, timeline;
  beforeEach(async () => {
    fixture = TestBed.createComponent(Host);
    host = fixture.componentInstance;
    await fixture.whenStable();
    timeline = host.view().timeline;
  });

  it('shows all of its first data, and writes back only what no input did', () => {
    expect([timeline.range, timeline.playhead, host.ranges]).toEqual([{ start: 980, end: 2020 }, 1500, []]);
    timeline.setPlayhead(1700);
    timeline.setRange({ start: 0, end: 50 });
    expect([host.playhead(), host.ranges]).toEqual([1700, [{ start: 0, end: 50 }]]);
  });

  it('reports events whose axis is missing, and takes them once it comes', async () => {
    host.events.set([{ id: 2, axisId: 'b', from: 0 }]);
    await fixture.whenStable();
    expect([host.errors, [...timeline.events.keys()]]).toEqual([['unknown-id'], [1]]);
    host.axes.set([{ id: 'b' }]);
    await fixture.whenStable();
    expect([...timeline.events.keys()]).toEqual([2]);
  });

  it('hides the events of an axis that is left out', async () => {
    host.axes.set([{ id: 'b' }]);
    await fixture.whenStable();
    expect([host.errors, [...timeline.axes.keys()], timeline.events.size, timeline.boundsOf(1)]).toEqual([
      [],
      ['b'],
      1,
      undefined,
    ]);
  });

  it('leaves the page when it is destroyed', () => {
    expect(fixture.nativeElement.querySelector('canvas')).not.toBeNull();
    fixture.destroy();
    expect(fixture.nativeElement.querySelector('canvas')).toBeNull();
  });
});
