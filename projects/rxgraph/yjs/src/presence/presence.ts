import type { EntityIds, Path, Places, Point, Rect } from 'rxgraph';

/** How a person is shown to the others. */
export interface User {
  /** It is only ever shown as text, and cut at 80 characters. */
  readonly name: string;
  /** A CSS colour. By default it is one of eight that nobody else has, while there are enough. */
  readonly color?: string;
}

/** Another person who has the document open. */
export interface Peer extends Required<User> {
  /** Their Yjs client id, which is new on each page load. */
  readonly id: number;
}

/** What a person is doing, in world units. None of it is stored. */
export interface Activity {
  /** Absent while their pointer is outside the graph. */
  readonly cursor?: Point;
  /** The part of the world that they see. */
  readonly view?: Rect;
  /** What they have selected. A selection of over 200 is given as one of `outlines`. */
  readonly selection?: EntityIds;
  /** Where their gesture has put things that the document has yet to hear of. */
  readonly places?: Places;
  /** Boxes that stand for what cannot be shown as it is: a new or resized block, or a very large drag or selection. */
  readonly outlines?: readonly Rect[];
  /** The connection that they are drawing. */
  readonly draft?: Path;
  /** Counts their gestures, to tell one from the next. */
  readonly gesture?: number;
  /** The id of the peer whose camera they follow. */
  readonly following?: number;
}

/** Another person, with what they are doing. */
export interface Presence extends Peer, Activity {}

/** A state is sent whole each time that the pointer moves, so it names no more entities than this. */
export const MAX_LISTED = 200;
