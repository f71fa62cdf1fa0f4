import type { Id, KindPatch } from 'rxgraph';

/** A stretch of time. All times are milliseconds since 1970, as `Date.now()` gives them. */
export interface TimeRange {
  readonly start: number;
  readonly end: number;
}

/** A band of tracks, with its label at the left. */
export interface TimelineAxis {
  readonly id: Id;
  readonly label?: string;
  /** For its events that have none of their own. */
  readonly color?: string;
  /** It has at least this many tracks, and more if its events need them. */
  readonly tracksCount?: number;
}

/** An interval; with no `to` a point, unless it is `running`. */
export interface TimelineEvent<Meta = unknown> {
  readonly id: Id;
  readonly axisId: Id;
  readonly from: number;
  readonly to?: number;
  /** While it has no `to`, it reaches to now. */
  readonly running?: boolean;
  /** Without one, it goes on the first track that has room. */
  readonly trackIndex?: number;
  readonly label?: string;
  readonly color?: string;
  readonly selectedColor?: string;
  /** Picks the painter. */
  readonly is?: string;
  readonly meta?: Meta;
}

/** A line across all axes at one moment. */
export interface TimelineMarker {
  /** Made from the time when absent. */
  readonly id?: Id;
  readonly time: number;
  readonly label?: string;
  readonly color?: string;
  /** While it is selected. */
  readonly activeColor?: string;
  readonly hoverColor?: string;
  readonly labelColor?: string;
  readonly lineWidth?: number;
  readonly nonSelectable?: boolean;
  /** Picks the painter. */
  readonly is?: string;
}

/** A marker as the timeline gives it back: its id is always there. */
export interface StoredMarker extends TimelineMarker {
  readonly id: Id;
}

/** A tint behind a stretch of time. With no `to` it never ends. */
export interface TimelineSection {
  readonly id: Id;
  readonly from: number;
  readonly to?: number;
  readonly label?: string;
  readonly color?: string;
  readonly hoverColor?: string;
}

/** Lists of what a timeline shows, each optional. */
export interface TimelineData<Meta = unknown> {
  readonly axes?: readonly TimelineAxis[];
  readonly events?: readonly TimelineEvent<Meta>[];
  readonly markers?: readonly TimelineMarker[];
  readonly sections?: readonly TimelineSection[];
}

/** One atomic edit. */
export interface TimelinePatch<Meta = unknown> {
  readonly axes?: KindPatch<TimelineAxis>;
  readonly events?: KindPatch<TimelineEvent<Meta>>;
  readonly markers?: KindPatch<TimelineMarker>;
  readonly sections?: KindPatch<TimelineSection>;
}

/** Something that a pointer or the keys can be on. A `cluster` is markers too close to tell apart. */
export type TimelineTarget =
  | { readonly kind: 'event' | 'marker' | 'section'; readonly id: Id }
  | { readonly kind: 'cluster'; readonly id: Id; readonly markers: readonly StoredMarker[] };

export const KINDS = ['axes', 'events', 'markers', 'sections'] as const;
export type Kind = (typeof KINDS)[number];

export function isRunning({ to, running }: TimelineEvent): boolean {
  return to === undefined && !!running;
}

/** The time at which an event ends: `Infinity` while it is running, and `from` for a point. */
export function endOf(event: TimelineEvent): number {
  return event.to ?? (isRunning(event) ? Infinity : event.from);
}

export function sameTarget(a: TimelineTarget | undefined, b: TimelineTarget | undefined): boolean {
  return a?.kind === b?.kind && a?.id === b?.id;
}
