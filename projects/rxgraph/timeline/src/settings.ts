import type { Size, Theme } from 'rxgraph';
import { defaultsOf, RULES, type SettingsTable } from 'rxgraph/toolkit';
import type { StoredMarker, TimelineEvent } from './data/entities';

/** What a painter needs to know besides its event or marker. Lengths are in CSS pixels. */
export interface TimelinePaintState extends Size {
  readonly selected: boolean;
  readonly hovered: boolean;
  /** The colour that the default painter would use. */
  readonly color: string;
  readonly theme: Theme;
}

/** Paints an event, from the top left of the part that is in view. One under 8 pixels wide is a patch of its colour instead. */
export type EventPainter<Meta = unknown> = {
  // A method's parameters are bivariant, which lets a Timeline<Task> pass for a Timeline.
  paint(context: CanvasRenderingContext2D, event: TimelineEvent<Meta>, state: TimelinePaintState): void;
}['paint'];

/** Paints a marker, from the top of its line. `width` is the room before the next. */
export type MarkerPainter = (
  context: CanvasRenderingContext2D,
  marker: StoredMarker,
  state: TimelinePaintState,
) => void;

/** All that a timeline says to screen readers. Times come formatted. */
export interface TimelineWords {
  readonly timeline: string;
  readonly help: string;
  readonly event: (facts: {
    label: string;
    axis: string;
    from: string;
    to?: string;
    running: boolean;
    selected: boolean;
  }) => string;
  readonly marker: (facts: { label: string; time: string; selected: boolean }) => string;
  readonly range: (start: string, end: string) => string;
  readonly playhead: (time: string) => string;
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
  readonly theme: 'auto' | 'light' | 'dark';
  readonly hideRuler: boolean;
  readonly showGrid: boolean;
  readonly trackHeight: number;
  /** The room for the labels of axes, if any has one. */
  readonly axisWidth: number;
  /** Magnifications of the first range, for the + and − keys to step through. With none, each step doubles or halves. */
  readonly zoomLevels: readonly number[];
  /** Markers within this many pixels merge; 0 keeps all apart. */
  readonly collapseMinDistance: number;
  /** Whether a click on merged markers zooms into them. */
  readonly groupZoomEnabled: boolean;
  /** The room to leave on each side of them, as a share of the time between them. */
  readonly groupZoomPadding: number;
  /** The most of the present range that the new one may be. */
  readonly groupZoomMaxFactor: number;
  /** A painter per value of `is`. */
  readonly eventPainters: Readonly<Record<string, EventPainter<Meta>>>;
  readonly markerPainters: Readonly<Record<string, MarkerPainter>>;
  /** The clock that running events reach to, and that `follow` follows. */
  readonly now: () => number;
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
