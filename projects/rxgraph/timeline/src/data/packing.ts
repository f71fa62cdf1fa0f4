import type { Id } from 'rxgraph';
import type { TimelineEvent } from './entities';
import { Track } from './track';

/** Which track each event is on. One that is placed stays where it is, so a feed makes nothing jump. */
export class Packing {
  private readonly byAxis = new Map<Id, Track[]>();

  tracksOf(axisId: Id): readonly Track[] {
    return this.byAxis.get(axisId) ?? [];
  }

  /** The index of the track that holds a stored event. */
  trackOf(event: TimelineEvent): number {
    return (
      event.trackIndex ??
      this.tracksOf(event.axisId).findIndex((track) => {
        const { first, last } = track.span(event.from, event.from);
        return track.events.slice(first, last).includes(event);
      })
    );
  }

  clear(): void {
    this.byAxis.clear();
  }

  /** @param homes The tracks to try first for these ids. */
  add(events: TimelineEvent[], homes?: ReadonlyMap<Id, number>): void {
    events.sort((a, b) => a.from - b.from);
    const loose: TimelineEvent[] = [];
    for (const event of events) {
      const home = homes?.get(event.id);
      const isFree = home !== undefined && this.track(event.axisId, home).blockedUntil(event) === undefined;
      const index = event.trackIndex ?? (isFree ? home : undefined);
      if (index === undefined) loose.push(event);
      else this.track(event.axisId, index).insert(event);
    }
    /** By axis: no track has room before this time, which spares a burst of events from trying them all. */
    const fullUntil = new Map<Id, number>();
    for (const event of loose) {
      const tracks = this.tracksOf(event.axisId);
      let soonest = fullUntil.get(event.axisId) ?? -Infinity;
      let index = tracks.length;
      if (event.from >= soonest) {
        soonest = Infinity;
        for (index = 0; index < tracks.length; index++) {
          const until = tracks[index].blockedUntil(event);
          if (until === undefined) break;
          soonest = Math.min(soonest, until);
        }
      }
      const isFull = index === tracks.length;
      const track = this.track(event.axisId, index);
      track.insert(event);
      fullUntil.set(event.axisId, isFull ? Math.min(soonest, track.end as number) : -Infinity);
    }
  }

  /** Returns the index of the track that it was on. */
  remove(event: TimelineEvent): number {
    const tracks = this.byAxis.get(event.axisId) as Track[];
    const index = this.trackOf(event);
    tracks[index].remove(event);
    while (tracks.at(-1)?.events.length === 0) tracks.pop();
    if (!tracks.length) this.byAxis.delete(event.axisId);
    return index;
  }

  private track(axisId: Id, index: number): Track {
    let tracks = this.byAxis.get(axisId);
    if (!tracks) this.byAxis.set(axisId, (tracks = []));
    while (tracks.length <= index) tracks.push(new Track());
    return tracks[index];
  }
}
