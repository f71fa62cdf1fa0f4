import { inject, InjectionToken, type Provider } from '@angular/core';

/** All that the controls say, on buttons and to screen readers. */
export interface RxgUiWords {
  readonly clear: string;
  readonly remove: (label: string) => string;
  readonly edit: (label: string) => string;
  readonly added: (label: string) => string;
  readonly removed: (label: string) => string;
  readonly highlighted: (label: string) => string;
  readonly refused: (label: string) => string;
  readonly more: (count: number) => string;
  readonly noMatches: string;
  readonly loading: string;
  readonly suggestions: string;
  readonly suggestionsFailed: string;
  /** The name of one field of a token. `position` counts from 1, and is absent for the new token. */
  readonly tokenField: (field: string, position: number | undefined) => string;
  readonly required: string;
  readonly tooMany: (max: number) => string;
  readonly pickTime: string;
  readonly notATime: (example: string) => string;
  readonly timeNotOffered: string;
  readonly hour: string;
  readonly minute: string;
  readonly second: string;
  readonly period: string;
  readonly carousel: string;
  readonly slide: string;
  readonly slideOf: (position: number, count: number) => string;
  readonly goToSlide: (position: number) => string;
  readonly previous: string;
  readonly next: string;
  readonly play: string;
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

/** Translations for the controls of an app, a route or a component. They are laid over those provided further out. */
export function provideRxgUiWords(words: Partial<RxgUiWords>): Provider {
  return {
    provide: WORDS,
    useFactory: () => ({ ...ENGLISH, ...inject(WORDS, { skipSelf: true, optional: true }), ...words }),
  };
}
