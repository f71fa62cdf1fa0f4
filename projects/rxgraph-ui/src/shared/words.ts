import { inject, InjectionToken, type Provider } from '@angular/core';

/** All the text of the controls, on screen and for screen readers. The defaults are English. */
export interface RxgUiWords {
  /** The name of the button that empties a control: "Clear". */
  readonly clear: string;
  /** The name of the button on a chip, tag or token: "Remove {label}". */
  readonly remove: (label: string) => string;
  /** The name of the text field in which a tag is edited: "Edit {label}". */
  readonly edit: (label: string) => string;
  /** Announced when tags are added, with several joined by commas: "Added {label}". */
  readonly added: (label: string) => string;
  /** Announced when tags are removed, with several joined by commas: "Removed {label}". */
  readonly removed: (label: string) => string;
  /** Announced when an arrow key highlights a tag: "{label}. Enter edits, Delete removes." */
  readonly highlighted: (label: string) => string;
  /** Shown below a tags input that has refused tags: "{label} cannot be added". */
  readonly refused: (label: string) => string;
  /** Stands for the chips that a select does not show: "+{count} more". */
  readonly more: (count: number) => string;
  /** Shown in a select's popup when it has no options to list: "No matches". */
  readonly noMatches: string;
  /** Shown while a tokenized input waits for suggestions and has none to show: "Loading…". */
  readonly loading: string;
  /** The name of a list of suggestions, and of the list of a select with no label: "Suggestions". */
  readonly suggestions: string;
  /** Shown when `suggest` throws, rejects or errors: "Suggestions are not available". */
  readonly suggestionsFailed: string;
  /** The name of one field of a token. `position` counts from 1, and is absent for the new token. */
  readonly tokenField: (field: string, position: number | undefined) => string;
  /** What the browser shows when a native form is submitted with a required control empty: "This needs a value." */
  readonly required: string;
  /** The error of a tags input with more than `max` tags: "Keep at most {max}." */
  readonly tooMany: (max: number) => string;
  /** The name of the button that opens a time picker: "Pick a time". */
  readonly pickTime: string;
  /** The error for text that is not a time, given 14:30 in the locale's format: "Type a time such as {example}." */
  readonly notATime: (example: string) => string;
  /** The error for a time outside `min`, `max` or `steps`: "That time is not among those offered." */
  readonly timeNotOffered: string;
  /** The name of a time picker's column of hours: "Hour". */
  readonly hour: string;
  /** The name of a time picker's column of minutes: "Minute". */
  readonly minute: string;
  /** The name of a time picker's column of seconds: "Second". */
  readonly second: string;
  /** The name of a time picker's AM/PM column: "Part of the day". */
  readonly period: string;
  /** A carousel's `aria-roledescription`: "carousel". */
  readonly carousel: string;
  /** A slide's `aria-roledescription`: "slide". */
  readonly slide: string;
  /** The name of a slide, with `position` from 1: "{position} of {count}". */
  readonly slideOf: (position: number, count: number) => string;
  /** The name of a carousel's indicator, with `position` from 1: "Go to slide {position}". */
  readonly goToSlide: (position: number) => string;
  /** The name of a carousel's back button: "Previous slide". */
  readonly previous: string;
  /** The name of a carousel's forward button: "Next slide". */
  readonly next: string;
  /** The name of a carousel's autoplay button while it is stopped: "Start rotating". */
  readonly play: string;
  /** The name of a carousel's autoplay button while it is running: "Stop rotating". */
  readonly pause: string;
}

const ENGLISH: RxgUiWords = {
  clear: 'Clear',
  remove: (label) => `Remove ${label}`,
  edit: (label) => `Edit ${label}`,
  added: (label) => `Added ${label}`,
  removed: (label) => `Removed ${label}`,
  highlighted: (label) => `${label}. Enter edits, Delete removes.`,
  refused: (label) => `${label} cannot be added`,
  more: (count) => `+${count} more`,
  noMatches: 'No matches',
  loading: 'Loading…',
  suggestions: 'Suggestions',
  suggestionsFailed: 'Suggestions are not available',
  tokenField: (field, position) => (position ? `${field} of term ${position}` : `${field} of a new term`),
  required: 'This needs a value.',
  tooMany: (max) => `Keep at most ${max}.`,
  pickTime: 'Pick a time',
  notATime: (example) => `Type a time such as ${example}.`,
  timeNotOffered: 'That time is not among those offered.',
  hour: 'Hour',
  minute: 'Minute',
  second: 'Second',
  period: 'Part of the day',
  carousel: 'carousel',
  slide: 'slide',
  slideOf: (position, count) => `${position} of ${count}`,
  goToSlide: (position) => `Go to slide ${position}`,
  previous: 'Previous slide',
  next: 'Next slide',
  play: 'Start rotating',
  pause: 'Stop rotating',
};

export const WORDS = new InjectionToken<RxgUiWords>('the words of rxgraph-ui', { factory: () => ENGLISH });

/** Translations for the controls of an app, a route or a component. They override those of parent injectors. */
export function provideRxgUiWords(words: Partial<RxgUiWords>): Provider {
  return {
    provide: WORDS,
    useFactory: () => ({ ...ENGLISH, ...inject(WORDS, { skipSelf: true, optional: true }), ...words }),
  };
}
