import type { Id } from 'rxgraph/toolkit';
import { type Block, type Connection, type Group, type Kind, KINDS, type StoredConnection } from './entities';

/** The fields to change on one entity. A field given as `undefined` is removed. */
export type Update<T> = Partial<T> & { readonly id: Id };

/** Edits to one kind of entity. They take effect in the order remove, add, update. */
export interface KindPatch<T> {
  readonly add?: readonly T[];
  readonly update?: readonly Update<T>[];
  readonly remove?: readonly Id[];
}

/** One atomic edit. */
export interface Patch<B = unknown, C = unknown, G = unknown> {
  readonly blocks?: KindPatch<Block<B>>;
  readonly connections?: KindPatch<Connection<C>>;
  readonly groups?: KindPatch<Group<G>>;
}

/**
 * Who made a change: `api` (`apply` and the collections), `load` (`setEntities`), `feed`, `gesture`,
 * `cancel` (a gesture taken back), `command`, `history`, `layout`, `input` (an Angular input), `derived` (a
 * measured size, an automatic group or a frame of an animation), or any word given to `apply`.
 */
export type Origin =
  | 'api'
  | 'load'
  | 'feed'
  | 'gesture'
  | 'cancel'
  | 'command'
  | 'history'
  | 'input'
  | 'derived'
  | (string & {});

/** What the user means by an edit: one of these, or the word that an app's own gesture or command gives. */
export type EditAction =
  | 'move'
  | 'resize'
  | 'add'
  | 'duplicate'
  | 'delete'
  | 'cut'
  | 'paste'
  | 'connect'
  | 'reconnect'
  | 'waypoint'
  | 'align'
  | 'distribute'
  | 'hide'
  | 'show'
  | 'group'
  | 'ungroup'
  | 'collapse'
  | 'expand'
  | 'undo'
  | 'redo'
  | (string & {});

/** One entity's part in a change. An added one has no `before`, a removed one no `after`. */
export interface EntityChange<T> {
  readonly id: Id;
  readonly before: T | undefined;
  readonly after: T | undefined;
}

/** What one patch did, with enough to reverse it. */
export interface Change<B = unknown, C = unknown, G = unknown> {
  readonly origin: Origin;
  readonly blocks: readonly EntityChange<Block<B>>[];
  readonly connections: readonly EntityChange<StoredConnection<C>>[];
  readonly groups: readonly EntityChange<Group<G>>[];
  /** The lists whose order changed, if any did. An entity that only took another place in its list has no entry. */
  readonly reordered?: readonly Kind[];
}

export function isEmptyChange(change: Change): boolean {
  return !change.reordered && KINDS.every((kind) => !change[kind].length);
}
