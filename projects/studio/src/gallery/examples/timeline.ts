import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { RxgTimeline } from 'rxgraph/angular/timeline';
import type { TimelineEvent, TimelineMarker, TimelineSection } from 'rxgraph/timeline';

const opened = Date.now();
const ago = (seconds: number) => opened - seconds * 1000;

@Component({
  selector: 'studio-timeline',
  imports: [RxgTimeline],
  template: `
    <rxg-timeline
      [axes]="axes"
      [events]="events"
      [markers]="markers"
      [sections]="sections"
      [range]="range"
      [following]="true"
      [(playhead)]="playhead"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class TimelineExample {
  protected readonly range = { start: ago(100), end: ago(-20) };
  protected readonly playhead = signal<number | undefined>(ago(45));
  protected readonly axes = [
    { id: 'build', label: 'Build', color: '#7c66ee' },
    { id: 'test', label: 'Test', color: '#1a9db5' },
  ];
  // With no trackIndex, events that overlap get a track each.
  protected readonly events: TimelineEvent[] = [
    { id: 1, axisId: 'build', from: ago(92), to: ago(70), label: 'Compile' },
    { id: 2, axisId: 'build', from: ago(80), to: ago(58), label: 'Bundle' },
    { id: 3, axisId: 'build', from: ago(54) },
    { id: 4, axisId: 'test', from: ago(68), to: ago(36), label: 'Unit tests' },
    {
      id: 5,
      axisId: 'test',
      from: ago(52),
      to: ago(40),
      label: 'Lint',
      color: '#e5484d',
    },
    { id: 6, axisId: 'test', from: ago(32), running: true, label: 'Browser tests' },
  ];
  protected readonly markers: TimelineMarker[] = [
    { time: ago(94), label: 'Pushed', color: '#27a262' },
    ...[20, 19.7, 19.4].map((seconds, i) => ({
      time: ago(seconds),
      label: `Retry ${i + 1}`,
    })),
  ];
  protected readonly sections: TimelineSection[] = [
    { id: 'cold', from: ago(92), to: ago(70), label: 'Cold cache' },
  ];
}
