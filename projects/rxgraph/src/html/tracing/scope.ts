import type { Rect, Theme } from 'rxgraph/toolkit';
import type { Space } from './space';

/** What is noted while one view is read. */
export interface Reading {
  readonly theme: Theme;
  readonly range: Range;
  /** Counts down, so that a huge view cannot stall the page. */
  elementsLeft: number;
  /** Where the element marked `data-rxg-name` is. */
  name?: Rect;
}

/** What an element takes from its ancestors that its computed style does not tell. */
export interface Scope {
  readonly reading: Reading;
  readonly space: Space;
  /** What absolute positions are measured from. */
  readonly containingBlock: Rect;
  /** Nothing in the normal flow shows outside this. */
  readonly visible?: Rect;
  /** The box at whose edge text ends in an ellipsis: on each line, or with `isClamp` on the last that fits. */
  readonly truncation?: Rect & { readonly isClamp: boolean };
  readonly decoration?: { readonly lines: string; readonly colour: string | undefined };
  /** The colour of transparent text, under `background-clip: text`. */
  readonly textFill?: string;
}
