import { inject, Injectable, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { animationFrames, finalize, pairwise, type Subscription } from 'rxjs';
import { Layouts } from '../documents/layouts';
import { Notices } from '../shell/notices';
import { type LiveRun, startLiveRun } from './live-run';
import type { Run } from './run';
import { layOutRun } from './run-layout';
import { RunReader } from './run-reader';
import { RunScene } from './run-scene';
import { simulatedRun } from './simulated-run';

/** However long a run took, playing it takes at most this many milliseconds. */
const PLAY_TIME = 15_000;
const LIVE_SPAN = 20_000;

/** Opens and plays what the Run view shows. Whatever fails leaves the open run as it is. */
@Injectable({ providedIn: 'root' })
export class Runs {
  readonly scene = new RunScene();
  readonly name = signal('');
  readonly simulated = signal(false);
  /** The state of the connection to a live run; `undefined` for any other run. */
  readonly live = signal<'live' | 'reconnecting' | undefined>(undefined);
  readonly playing = signal(false);
  readonly playhead = toSignal(this.scene.timeline.playhead$);

  private readonly notices = inject(Notices);
  private readonly layouts = inject(Layouts);
  private readonly reader = new RunReader();
  private playback: Subscription | undefined;
  private liveUpdates: Subscription | undefined;
  private latestRequest = 0;

  constructor() {
    this.scene.timeline.on('playhead-change').subscribe(() => this.pause());
  }

  get isEmpty(): boolean {
    return !this.latestRequest;
  }

  openSample(): Promise<boolean> {
    return this.open(() => Promise.resolve(simulatedRun()), true);
  }

  openFiles(files: readonly File[]): Promise<boolean> {
    return this.open(() => this.reader.read(files), false);
  }

  /** Starts a run of the example service, and follows it to its end. */
  async goLive(): Promise<void> {
    const { scene } = this;
    let run: LiveRun | undefined;
    if (!(await this.open(async () => (run = await startLiveRun()), true))) return;
    scene.timeline.setRange({ start: 0, end: LIVE_SPAN });
    scene.timeline.follow();
    this.live.set('live');
    this.liveUpdates = run
      ?.watch((error) => this.live.set(error ? 'reconnecting' : 'live'))
      .pipe(finalize(() => (this.live.set(undefined), scene.timeline.follow(false))))
      .subscribe({
        next: (step) => scene.update([step]),
        error: (error: unknown) => this.notices.error(error),
        complete: () => (scene.timeline.fit(), scene.timeline.setPlayhead(scene.span?.end)),
      });
  }

  /** Resolves to whether the run is now the one shown. */
  private async open(read: () => Promise<Run>, simulated: boolean): Promise<boolean> {
    const request = ++this.latestRequest;
    try {
      const run = await read();
      const placed = request === this.latestRequest && (await layOutRun(run.steps, this.layouts));
      if (!placed || request !== this.latestRequest) return false;
      this.pause();
      this.liveUpdates?.unsubscribe();
      this.scene.show(run.steps, placed);
      this.scene.timeline.setPlayhead(this.scene.span?.end);
      this.name.set(run.name);
      this.simulated.set(simulated);
      this.notices.warn(`Opened ${run.name}, with notes`, run.warnings ?? []);
      return true;
    } catch (error) {
      this.notices.error(error);
      return false;
    }
  }

  /** Plays from the playhead, or from the start if that is at the end. */
  play(): void {
    const { timeline, span } = this.scene;
    if (!span) return;
    const { start, end } = span;
    const speed = Math.max((end - start) / PLAY_TIME, 1);
    const at = timeline.playhead ?? end;
    this.pause();
    timeline.setPlayhead(at >= end || at < start ? start : at);
    this.playing.set(true);
    const frames$ = animationFrames().pipe(
      pairwise(),
      finalize(() => this.playing.set(false)),
    );
    this.playback = frames$.subscribe(([before, now]) => {
      const time = Math.min(
        (timeline.playhead ?? start) + Math.min(now.elapsed - before.elapsed, 100) * speed,
        end,
      );
      const { range } = timeline;
      timeline.setPlayhead(time);
      if (time < range.start || time > range.end)
        timeline.setRange({ start: time, end: time + range.end - range.start });
      if (time === end) this.pause();
    });
  }

  pause(): void {
    this.playback?.unsubscribe();
  }
}
