import type { Size, Theme } from 'rxgraph';
import { defaultsOf, RULES, type SettingsTable } from 'rxgraph/toolkit';
import type { StoredMarker, TimelineEvent } from './data/entities';

/** What a painter needs to know besides its event or marker. Lengths are in CSS pixels. */
export interface TimelinePaintState extends Size {
  /** Whether it is in the selection. The timeline outlines a selected event after the painter has run. */
  readonly selected: boolean;
  /** Whether the pointer is over it, or `setHovered` named it. */
  readonly hovered: boolean;
  /** The colour that the default painter would use. */
  readonly color: string;
  /** The current colours and font, resolved from CSS. */
  readonly theme: Theme;
}

/**
 * Paints an event, with the origin at the top left of its box, which is cut off just outside the view. It is not
 * called for an interval under 8 pixels wide, or for points in a crowded track.
 */
export type EventPainter<Meta = unknown> = {
  // A method's parameters are bivariant, which lets a Timeline<Task> pass for a Timeline.
  paint(context: CanvasRenderingContext2D, event: TimelineEvent<Meta>, state: TimelinePaintState): void;
}['paint'];

/** Paints a marker, with the origin at the top of its line. `width` is the space before the next marker. */
export type MarkerPainter = (
  context: CanvasRenderingContext2D,
  marker: StoredMarker,
  state: TimelinePaintState,
) => void;

/** The texts for screen readers, to translate or reword. Times are passed already formatted. */
export interface TimelineWords {
  /** The accessible name of the whole timeline; "Timeline" by default. */
  readonly timeline: string;
  /** The accessible description of the timeline, which explains its keys. */
  readonly help: string;
  /** The accessible name of the focused event. `label` is its id if it has no label. */
  readonly event: (facts: {
    label: string;
    axis: string;
    from: string;
    to?: string;
    running: boolean;
    selected: boolean;
  }) => string;
  /** The accessible name of the focused marker. `label` is empty if it has none. */
  readonly marker: (facts: { label: string; time: string; selected: boolean }) => string;
  /** Announced after a key pans, zooms, fits or toggles following. */
  readonly range: (start: string, end: string) => string;
  /** Announced after `[` or `]` moves the playhead. */
  readonly playhead: (time: string) => string;
  /** Announced after Enter or Space, with the number of selected events and markers. */
  readonly selected: (count: number) => string;
}

export const DEFAULT_WORDS: TimelineWords = {
  timeline: 'Timeline',
  help: 'Arrow keys go from event to event. Enter selects, plus and minus zoom, square brackets move the playhead.',
  event: ({ label, axis, from, to, running, selected }) =>
    [label, axis, to ? `${from} to ${to}` : running ? `running since ${from}` : from, selected && 'selected']
      .filter(Boolean)
      .join(', '),
  marker: ({ label, time, selected }) =>
    [label, 'marker', time, selected && 'selected'].filter(Boolean).join(', '),
  range: (start, end) => `Showing ${start} to ${end}`,
  playhead: (time) => `Playhead at ${time}`,
  selected: (count) => (count ? `${count} selected` : 'Nothing selected'),
};

/** Everything that can be configured. All of it can change at run time through `updateSettings`. */
export interface TimelineSettings<Meta = unknown> {
  /** An IANA name such as `Europe/Paris`. By default the browser's. */
  readonly timeZone: string | undefined;
  /** A tag such as `de-CH`. By default the browser's. */
  readonly locale: string | undefined;
  /** Which default colours to use. `auto`, the default, follows the page's `color-scheme`. */
  readonly theme: 'auto' | 'light' | 'dark';
  /** Removes the time ruler at the top, and with it the playhead's label; `false` by default. */
  readonly hideRuler: boolean;
  /** Draws a vertical line at each tick of the ruler; `true` by default. */
  readonly showGrid: boolean;
  /** The height of a row of events in CSS pixels, its gap included; 24 by default, and at least 4. */
  readonly trackHeight: number;
  /** The width of the column of axis labels in CSS pixels; 120 by default, and at most a third of the timeline. */
  readonly axisWidth: number;
  /**
   * Zoom factors, relative to the initial range, for the + and − keys to step through. With none, the default,
   * each step doubles or halves.
   */
  readonly zoomLevels: readonly number[];
  /** Markers within this many CSS pixels merge into a cluster; 8 by default. 0 turns merging off. */
  readonly collapseMinDistance: number;
  /** Whether a click on a cluster zooms into it; `true` by default. Otherwise the click selects its markers. */
  readonly groupZoomEnabled: boolean;
  /** The margin on each side after zooming into a cluster, as a fraction of its duration; 0.2 by default. */
  readonly groupZoomPadding: number;
  /** The longest range after zooming into a cluster, as a fraction of the current range; 0.5 by default. */
  readonly groupZoomMaxFactor: number;
  /** Custom painters, by an event's `is`. If one throws, that goes to `errors$` and the default is used. */
  readonly eventPainters: Readonly<Record<string, EventPainter<Meta>>>;
  /** Custom painters, by a marker's `is`. Clusters always use the default. */
  readonly markerPainters: Readonly<Record<string, MarkerPainter>>;
  /** The clock for running events and `follow`, in milliseconds since 1970; `Date.now` by default. */
  readonly now: () => number;
  /** Replaces any of the texts for screen readers. The rest stay in English. */
  readonly words: Partial<TimelineWords>;
}

const { flag, positive, distance, callback, functions, oneOf, partOf } = RULES;

const isKnown = (make: (name: string) => unknown) => (value: unknown) => {
  try {
    return typeof value === 'string' && !!make(value);
  } catch {
    return false;
  }
};

export const SETTINGS: SettingsTable<TimelineSettings> = {
  timeZone: [
    undefined,
    [
      isKnown((timeZone) => new Intl.DateTimeFormat('en', { timeZone })),
      'a time zone such as "Europe/Paris"',
    ],
  ],
  locale: [undefined, [isKnown((tag) => new Intl.Locale(tag)), 'a language tag such as "de-CH"']],
  theme: ['auto', oneOf('auto', 'light', 'dark')],
  hideRuler: [false, flag],
  showGrid: [true, flag],
  trackHeight: [24, [(value) => Number.isFinite(value) && (value as number) >= 4, 'a number from 4 up']],
  axisWidth: [120, distance],
  zoomLevels: [
    [],
    [(value) => Array.isArray(value) && value.every(positive[0]), 'an array of numbers above 0'],
  ],
  collapseMinDistance: [8, distance],
  groupZoomEnabled: [true, flag],
  groupZoomPadding: [0.2, distance],
  groupZoomMaxFactor: [0.5, positive],
  eventPainters: [{}, functions],
  markerPainters: [{}, functions],
  now: [() => Date.now(), callback],
  words: [{}, partOf(DEFAULT_WORDS)],
};

export const DEFAULT_SETTINGS = defaultsOf(SETTINGS);
