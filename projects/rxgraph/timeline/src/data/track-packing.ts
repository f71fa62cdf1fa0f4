import type { Id } from 'rxgraph';
import type { TimelineEvent } from './entities';
import { Track } from './track';

/** Assigns events to tracks. A placed event keeps its track, so that live updates move no other event. */
export class TrackPacking {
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

  /** @param previousTracks By event id, the track to try first. */
  add(events: TimelineEvent[], previousTracks?: ReadonlyMap<Id, number>): void {
    events.sort((a, b) => a.from - b.from);
    const unplaced: TimelineEvent[] = [];
    for (const event of events) {
      const previousTrack = previousTracks?.get(event.id);
      const isFree =
        previousTrack !== undefined &&
        this.track(event.axisId, previousTrack).blockedUntil(event) === undefined;
      const index = event.trackIndex ?? (isFree ? previousTrack : undefined);
      if (index === undefined) unplaced.push(event);
      else this.track(event.axisId, index).insert(event);
    }
    /** By axis, the time before which no track has room. It saves a burst of events from trying every track. */
    const fullUntil = new Map<Id, number>();
    for (const event of unplaced) {
      const tracks = this.tracksOf(event.axisId);
      let earliestFree = fullUntil.get(event.axisId) ?? -Infinity;
      let index = tracks.length;
      if (event.from >= earliestFree) {
        earliestFree = Infinity;
        for (index = 0; index < tracks.length; index++) {
          const until = tracks[index].blockedUntil(event);
          if (until === undefined) break;
          earliestFree = Math.min(earliestFree, until);
        }
      }
      const isFull = index === tracks.length;
      const track = this.track(event.axisId, index);
      track.insert(event);
      fullUntil.set(event.axisId, isFull ? Math.min(earliestFree, track.end as number) : -Infinity);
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
