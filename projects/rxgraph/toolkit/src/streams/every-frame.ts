import { map, type Observable, type SchedulerLike, timer } from 'rxjs';

/** Emits the time of each frame, from the next one on, for as long as it is subscribed. */
export function everyFrame(frames: SchedulerLike): Observable<number> {
  return timer(0, 0, frames).pipe(map(() => frames.now()));
}
