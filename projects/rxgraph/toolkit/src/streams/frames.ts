import {
  animationFrames,
  asyncScheduler,
  catchError,
  map,
  type Observable,
  type SchedulerAction,
  type SchedulerLike,
  Subject,
  Subscription,
  take,
  timer,
} from 'rxjs';

/**
 * The parts of a frame, in order. HTML comes before paint so that the canvas knows which blocks are
 * shown as HTML in the same frame, and the swap between the two leaves no gap. `work` is for long jobs that layers
 * spread over many frames.
 */
const PHASES = ['input', 'events', 'work', 'html', 'paint', 'settle'] as const;

export type Phase = (typeof PHASES)[number];

/** Where there is no `requestAnimationFrame`, as in Node, a timer is used instead. */
const nextFrame = () =>
  animationFrames().pipe(
    map(({ timestamp }) => timestamp),
    catchError(() => timer(16).pipe(map(() => asyncScheduler.now()))),
    take(1),
  );

/**
 * A graph's own animation-frame scheduler; as a `SchedulerLike` it schedules in the `events` phase.
 * RxJS's global one is not used: there, any action in the page that throws silences the other pending
 * `auditTime`s for good, and two in a row cost two frames.
 */
export class Frames implements SchedulerLike {
  private readonly queues = PHASES.map(() => new Set<() => void>());
  private readonly ended = new Subject<void>();
  private request: Subscription | undefined;
  /** The phase being run, or -1 between frames. */
  private running = -1;
  private time = 0;
  private closed = false;

  /** Emits after each frame. Listening does not ask for one. */
  readonly ended$: Observable<void> = this.ended.asObservable();

  constructor(private readonly report: (error: unknown) => void) {}

  /** When the current or latest frame began. */
  now(): number {
    return this.time;
  }

  schedule<T>(work: (this: SchedulerAction<T>, state: T) => void, _delay?: number, state?: T): Subscription {
    return this.enqueue(PHASES.indexOf('events'), work, state);
  }

  /** Work scheduled during an earlier phase runs in the same frame, any other in the next. */
  phase(phase: Phase): SchedulerLike {
    return {
      now: () => this.time,
      schedule: <T>(work: (this: SchedulerAction<T>, state: T) => void, _delay?: number, state?: T) =>
        this.enqueue(PHASES.indexOf(phase), work, state),
    };
  }

  /** Whether any phase has work waiting. */
  get busy(): boolean {
    return this.queues.some((queue) => queue.size > 0);
  }

  /** Whether a long job has more to do. */
  get working(): boolean {
    return this.queues[PHASES.indexOf('work')].size > 0;
  }

  /** Runs a frame now. `whenSettled` does so where the browser pauses frames, as in a hidden tab. */
  run(time: number): void {
    if (this.running >= 0) return;
    this.request?.unsubscribe();
    this.request = undefined;
    this.time = time;
    this.queues.forEach((queue, phase) => {
      this.running = phase;
      for (const task of [...queue]) {
        try {
          if (queue.delete(task)) task();
        } catch (error) {
          this.report(error);
        }
      }
    });
    this.running = -1;
    this.updateRequest();
    this.ended.next();
  }

  destroy(): void {
    this.closed = true;
    for (const queue of this.queues) queue.clear();
    this.updateRequest();
    this.ended.complete();
  }

  private enqueue<T>(
    phase: number,
    work: (this: SchedulerAction<T>, state: T) => void,
    first?: T,
  ): Subscription {
    const queue = this.queues[phase];
    let state = first;
    const task = () => work.call(action, state as T);
    const action: SchedulerAction<T> = Object.assign(
      new Subscription(() => {
        if (queue.delete(task)) this.updateRequest();
      }),
      {
        schedule: (next?: T) => {
          state = next;
          if (!action.closed && !this.closed) queue.add(task);
          this.updateRequest();
          return action;
        },
      },
    );
    return action.schedule(first);
  }

  private updateRequest(): void {
    if (this.running >= 0) return;
    if (this.busy) {
      this.request ??= nextFrame().subscribe((time) => this.run(time));
    } else {
      this.request?.unsubscribe();
      this.request = undefined;
    }
  }
}
