import type { Id, Rect, Size } from 'rxgraph';
import {
  endOf,
  type StoredMarker,
  type TimelineAxis,
  type TimelineEvent,
  type TimeRange,
} from '../data/entities';
import type { Store } from '../data/store';
import { indexFor, type Track } from '../data/track';
import type { TimelineSettings } from '../settings';

export const RULER_HEIGHT = 42;
export const MARKER_STRIP = 22;
const AXIS_PADDING = 4;
/** Between the events of one track and those of the next. */
const TRACK_GAP = 4;

/** An axis, and where it is on screen. */
export interface Band {
  readonly axis: TimelineAxis;
  readonly tracks: readonly Track[];
  readonly top: number;
  readonly height: number;
}

/** A track that is in view, and where its events go. */
export interface Row {
  readonly axis: TimelineAxis;
  readonly track: Track;
  readonly y: number;
}

/** One marker, or several that are too close to tell apart. */
export interface Cluster {
  readonly markers: readonly StoredMarker[];
  readonly x: number;
  /** The pixels before the next. */
  readonly room: number;
}

/** Where everything is, in CSS pixels from the top left, for one state of the timeline. */
export class Layout {
  /** Where events are. */
  readonly plot: Rect;
  readonly rulerHeight: number;
  readonly bands: readonly Band[];
  readonly eventHeight: number;
  readonly scrollTop: number;
  readonly maxScroll: number;
  /** Pixels to a millisecond. */
  readonly scale: number;

  private merged: Cluster[] | undefined;

  constructor(
    private readonly store: Store,
    private readonly settings: TimelineSettings,
    readonly range: TimeRange,
    readonly size: Size,
    scrollTop: number,
  ) {
    const axes = [...store.axes.values()];
    const x = axes.some(({ label }) => label) ? Math.min(settings.axisWidth, Math.floor(size.width / 3)) : 0;
    this.rulerHeight = settings.hideRuler ? 0 : RULER_HEIGHT;
    const y = this.rulerHeight + (store.markers.size ? MARKER_STRIP : 0);
    this.plot = { x, y, width: size.width - x, height: Math.max(size.height - y, 0) };
    this.scale = Math.max(this.plot.width, 1) / (range.end - range.start);
    this.eventHeight = settings.trackHeight - Math.min(TRACK_GAP, Math.floor(settings.trackHeight / 4));

    let depth = 0;
    const bands = axes.map((axis) => {
      const tracks = store.packing.tracksOf(axis.id);
      const height =
        Math.max(tracks.length, axis.tracksCount ?? 0, 1) * settings.trackHeight + 2 * AXIS_PADDING;
      return { axis, tracks, height, top: (depth += height) - height };
    });
    this.maxScroll = Math.max(depth - this.plot.height, 0);
    this.scrollTop = Math.min(Math.max(scrollTop, 0), this.maxScroll);
    this.bands = bands.map((band) => ({ ...band, top: band.top + y - Math.round(this.scrollTop) }));
  }

  xOf(time: number): number {
    return this.plot.x + (time - this.range.start) * this.scale;
  }

  timeAt(x: number): number {
    return this.range.start + (x - this.plot.x) / this.scale;
  }

  get rows(): Row[] {
    const { trackHeight } = this.settings;
    return this.bands.flatMap((band) => {
      const first = Math.max(Math.floor((this.plot.y - band.top - AXIS_PADDING) / trackHeight), 0);
      const last = Math.max(Math.ceil((this.size.height - band.top) / trackHeight), 0);
      return band.tracks
        .slice(first, last)
        .map((track, i) => ({ axis: band.axis, track, y: this.yOf(band, first + i) }));
    });
  }

  /** What is running ends `now`. */
  rectOf(event: TimelineEvent, now: number): Rect {
    const band = this.bandOf(event.axisId);
    const end = endOf(event) === Infinity ? Math.max(now, event.from) : endOf(event);
    const y = this.yOf(band, this.store.packing.trackOf(event));
    return { x: this.xOf(event.from), y, width: (end - event.from) * this.scale, height: this.eventHeight };
  }

  bandOf(axisId: Id): Band {
    return this.bands.find(({ axis }) => axis.id === axisId) as Band;
  }

  /** The markers in view. They are merged from the very first on, so that panning regroups none. */
  get clusters(): readonly Cluster[] {
    if (this.merged) return this.merged;
    const { markers, times } = this.store.markersByTime;
    const reach = this.settings.collapseMinDistance / this.scale;
    const found: Cluster[] = [];
    for (let first = 0, next; first < times.length && times[first] <= this.range.end; first = next) {
      next = reach ? indexFor(times, times[first] + reach, true) : first + 1;
      if (times[next - 1] < this.range.start) continue;
      const x = this.xOf((times[first] + times[next - 1]) / 2);
      const room = Math.min(this.xOf(times[next] ?? Infinity), this.size.width) - x;
      found.push({ markers: markers.slice(first, next), x, room });
    }
    return (this.merged = found);
  }

  /** The thumb of the scroll bar, if the axes overflow. */
  get thumb(): Rect | undefined {
    const { plot, maxScroll } = this;
    if (!maxScroll) return undefined;
    const height = Math.min(Math.max(plot.height ** 2 / (plot.height + maxScroll), 24), plot.height);
    return {
      x: this.size.width - 10,
      y: plot.y + ((plot.height - height) * this.scrollTop) / maxScroll,
      width: 10,
      height,
    };
  }

  private yOf({ top }: Band, trackIndex: number): number {
    const { trackHeight } = this.settings;
    return Math.round(top + AXIS_PADDING + trackIndex * trackHeight + (trackHeight - this.eventHeight) / 2);
  }
}
