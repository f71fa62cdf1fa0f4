import type { Id, Rect, Size } from 'rxgraph';
import {
  endOf,
  type StoredMarker,
  type TimelineAxis,
  type TimelineEvent,
  type TimeRange,
} from '../data/entities';
import type { Store } from '../data/store';
import { bisect, type Track } from '../data/track';
import type { TimelineSettings } from '../settings';

export const RULER_HEIGHT = 42;
export const MARKER_ROW_HEIGHT = 22;
const AXIS_PADDING = 4;
/** Between the events of one track and those of the next. */
const TRACK_GAP = 4;

/** An axis, and where it is on screen. */
export interface AxisBand {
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
  /** The pixels between it and the next marker, or the right edge. */
  readonly room: number;
}

/** Where everything is, in CSS pixels from the top left, for one state of the timeline. */
export class Layout {
  /** The area in which events are drawn. */
  readonly plot: Rect;
  readonly rulerHeight: number;
  readonly bands: readonly AxisBand[];
  readonly eventHeight: number;
  readonly scrollTop: number;
  readonly maxScroll: number;
  /** Pixels per millisecond. */
  readonly scale: number;

  private cachedClusters: Cluster[] | undefined;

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
    const y = this.rulerHeight + (store.markers.size ? MARKER_ROW_HEIGHT : 0);
    this.plot = { x, y, width: size.width - x, height: Math.max(size.height - y, 0) };
    this.scale = Math.max(this.plot.width, 1) / (range.end - range.start);
    this.eventHeight = settings.trackHeight - Math.min(TRACK_GAP, Math.floor(settings.trackHeight / 4));

    let totalHeight = 0;
    const bands = axes.map((axis) => {
      const tracks = store.packing.tracksOf(axis.id);
      const height =
        Math.max(tracks.length, axis.tracksCount ?? 0, 1) * settings.trackHeight + 2 * AXIS_PADDING;
      return { axis, tracks, height, top: (totalHeight += height) - height };
    });
    this.maxScroll = Math.max(totalHeight - this.plot.height, 0);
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

  /** The screen bounds of an event. A running event ends at `now`. */
  rectOf(event: TimelineEvent, now: number): Rect {
    const band = this.bandOf(event.axisId);
    const end = endOf(event) === Infinity ? Math.max(now, event.from) : endOf(event);
    const y = this.yOf(band, this.store.packing.trackOf(event));
    return { x: this.xOf(event.from), y, width: (end - event.from) * this.scale, height: this.eventHeight };
  }

  bandOf(axisId: Id): AxisBand {
    return this.bands.find(({ axis }) => axis.id === axisId) as AxisBand;
  }

  /**
   * The markers in view. Clustering starts at the first marker of all, so that panning does not change the
   * clusters.
   */
  get clusters(): readonly Cluster[] {
    if (this.cachedClusters) return this.cachedClusters;
    const { markers, times } = this.store.markersByTime;
    const mergeWithin = this.settings.collapseMinDistance / this.scale;
    const found: Cluster[] = [];
    for (let first = 0, next; first < times.length && times[first] <= this.range.end; first = next) {
      next = mergeWithin ? bisect(times, times[first] + mergeWithin, true) : first + 1;
      if (times[next - 1] < this.range.start) continue;
      const x = this.xOf((times[first] + times[next - 1]) / 2);
      const room = Math.min(this.xOf(times[next] ?? Infinity), this.size.width) - x;
      found.push({ markers: markers.slice(first, next), x, room });
    }
    return (this.cachedClusters = found);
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

  private yOf({ top }: AxisBand, trackIndex: number): number {
    const { trackHeight } = this.settings;
    return Math.round(top + AXIS_PADDING + trackIndex * trackHeight + (trackHeight - this.eventHeight) / 2);
  }
}
