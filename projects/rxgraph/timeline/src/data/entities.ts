import type { Id, KindPatch } from 'rxgraph';

/** A span of time. All times are milliseconds since 1970, as `Date.now()` gives them. */
export interface TimeRange {
  /** The time at the left edge, in milliseconds since 1970. */
  readonly start: number;
  /** The time at the right edge, not before `start`. A range under 10 ms is widened to that. */
  readonly end: number;
}

/** A horizontal lane of one or more tracks (rows of events), with its label at the left. */
export interface TimelineAxis {
  /** Unique among axes. Events refer to it by `axisId`. */
  readonly id: Id;
  /** Shown in the column at the left, which appears once any axis has a label. */
  readonly label?: string;
  /** The CSS colour of its events that have no `color`. By default the theme's `blockFar`. */
  readonly color?: string;
  /** The minimum number of tracks; 1 by default. More are added if its events need them. */
  readonly tracksCount?: number;
}

/** An interval; with no `to` a point, unless it is `running`. */
export interface TimelineEvent<Meta = unknown> {
  /** Unique among events, across all axes. */
  readonly id: Id;
  /** The axis that it is on. An edit that names a missing axis throws `unknown-id`. */
  readonly axisId: Id;
  /** When it starts, in milliseconds since 1970. */
  readonly from: number;
  /** When it ends, not before `from`. Without it, the event is a point or is `running`. */
  readonly to?: number;
  /** Makes an event with no `to` extend to the current time. Ignored once it has a `to`. */
  readonly running?: boolean;
  /** Its track within the axis, from 0, even if it overlaps others there. By default the first track with room. */
  readonly trackIndex?: number;
  /** Drawn inside an interval or beside a point, truncated to fit, and read by screen readers. */
  readonly label?: string;
  /** A CSS colour. By default that of its axis. */
  readonly color?: string;
  /** Replaces `color` while it is selected, unless it is too narrow to be drawn as a shape. */
  readonly selectedColor?: string;
  /** The key of its painter in `eventPainters`. Without a match, the default painter is used. */
  readonly is?: string;
  /** The app's own data. The timeline stores it and never reads it. */
  readonly meta?: Meta;
}

/** A line across all axes at one moment. */
export interface TimelineMarker {
  /** Unique among markers. By default `at-<time>`, with a suffix if that is taken. */
  readonly id?: Id;
  /** Where its line is, in milliseconds since 1970. */
  readonly time: number;
  /** Drawn in the flag at the top of its line, truncated before the next marker. */
  readonly label?: string;
  /** The CSS colour of its line and flag. By default the theme's `groupText`, or `accent` while selected. */
  readonly color?: string;
  /** Replaces `color` while it is selected. */
  readonly activeColor?: string;
  /** Replaces `color` while it is hovered and not selected. */
  readonly hoverColor?: string;
  /** The CSS colour of its label. By default one that contrasts with the flag. */
  readonly labelColor?: string;
  /** In CSS pixels; 1 by default. It is 1 more while the marker is hovered or selected. */
  readonly lineWidth?: number;
  /** Keeps it out of the selection. It can still be hovered, clicked and focused. */
  readonly nonSelectable?: boolean;
  /** The key of its painter in `markerPainters`. Without a match, the default painter is used. */
  readonly is?: string;
}

/** A marker as the timeline gives it back: its id is always there. */
export interface StoredMarker extends TimelineMarker {
  /** The id that it was given, or else the generated one. */
  readonly id: Id;
}

/** A coloured background behind a span of time, across all axes. */
export interface TimelineSection {
  /** Unique among sections. */
  readonly id: Id;
  /** When it starts, in milliseconds since 1970. */
  readonly from: number;
  /** When it ends, not before `from`. Without it, the section never ends. */
  readonly to?: number;
  /** Drawn at the bottom left of its visible part, truncated to fit. */
  readonly label?: string;
  /** The CSS colour of the background. By default the theme's `groupFill`. */
  readonly color?: string;
  /** Replaces `color` while the pointer is over it, and not over an event or a marker. */
  readonly hoverColor?: string;
}

/** Lists of what a timeline shows, each optional. */
export interface TimelineData<Meta = unknown> {
  /** The lanes, from top to bottom. */
  readonly axes?: readonly TimelineAxis[];
  /** The intervals and points, in any order. Each must be on an axis that exists. */
  readonly events?: readonly TimelineEvent<Meta>[];
  /** The vertical lines, in any order. */
  readonly markers?: readonly TimelineMarker[];
  /** The backgrounds. Where they overlap, a later one is painted on top. */
  readonly sections?: readonly TimelineSection[];
}

/** One atomic edit. In each list, removals are applied first, then additions, then updates. */
export interface TimelinePatch<Meta = unknown> {
  /** Edits to axes. To remove one that has events, remove or move those in the same patch. */
  readonly axes?: KindPatch<TimelineAxis>;
  /** Edits to events. They may be on axes that the same patch adds. */
  readonly events?: KindPatch<TimelineEvent<Meta>>;
  /** Edits to markers. One added without an id gets a generated one. */
  readonly markers?: KindPatch<TimelineMarker>;
  /** Edits to sections. An added one is painted over the existing ones. */
  readonly sections?: KindPatch<TimelineSection>;
}

/** What is under the pointer or has keyboard focus. A `cluster` is markers that are merged because they are close. */
export type TimelineTarget =
  | {
      /** Which of `events`, `markers` and `sections` holds it. */
      readonly kind: 'event' | 'marker' | 'section';
      /** Its key in that map. */
      readonly id: Id;
    }
  | {
      /** Markers within `collapseMinDistance`, drawn as one. */
      readonly kind: 'cluster';
      /** The id of its earliest marker. */
      readonly id: Id;
      /** Its two or more markers, sorted by time. */
      readonly markers: readonly StoredMarker[];
    };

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
