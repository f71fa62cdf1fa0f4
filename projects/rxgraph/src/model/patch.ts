import type { Id } from 'rxgraph/toolkit';
import { type Block, type Connection, type Group, type Kind, KINDS, type StoredConnection } from './entities';

/** The fields to change on one entity. A field given as `undefined` is removed. */
export type Update<T> = Partial<T> & {
  /** Which entity to update. An unknown id is an error, `unknown-id`. */
  readonly id: Id;
};

/** Edits to one kind of entity. They take effect in the order remove, add, update, toBack, toFront. */
export interface KindPatch<T> {
  /** New entities. An id that is taken is an error, unless this patch also removes it. */
  readonly add?: readonly T[];
  /** Fields to change. Each replaces the old value whole: `style` and `meta` are not merged. */
  readonly update?: readonly Update<T>[];
  /** The ids to remove. An unknown one is ignored. */
  readonly remove?: readonly Id[];
  /** The ids to move to the start of the document's list, under the rest. They keep their own order, and an unknown one is ignored. */
  readonly toBack?: readonly Id[];
  /** As `toBack`, but to the end of the list, over the rest. */
  readonly toFront?: readonly Id[];
}

/** One atomic edit. */
export interface Patch<B = unknown, C = unknown, G = unknown> {
  /** Removing a block also removes its connections. */
  readonly blocks?: KindPatch<Block<B>>;
  /** One that is added with no `id` gets one from its ends. */
  readonly connections?: KindPatch<Connection<C>>;
  /** Removing a group also removes its connections, and its members move to the group that it was in. */
  readonly groups?: KindPatch<Group<G>>;
}

/**
 * Who made a change: `api` (`apply` and the collections), `load` (`setEntities`), `feed`, `gesture`,
 * `cancel` (a cancelled gesture being reverted), `command`, `history`, `layout`, `input` (an Angular input), `derived` (a
 * measured size or an automatic group), `remote` (another copy of a shared document), or any word given to `apply`.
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
  | 'remote'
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
  | 'label'
  | 'rename'
  | 'reorder'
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
  /** The id of the entity that was added, updated or removed. */
  readonly id: Id;
  /** The whole entity as it was; `undefined` if it was added. */
  readonly before: T | undefined;
  /** The whole entity as it now is; `undefined` if it was removed. */
  readonly after: T | undefined;
}

/** What one patch did, with enough to reverse it. */
export interface Change<B = unknown, C = unknown, G = unknown> {
  /** Who made it, which lets a subscriber skip its own changes. */
  readonly origin: Origin;
  /** One entry for each block that differs. An update that changes no value has none. */
  readonly blocks: readonly EntityChange<Block<B>>[];
  /** One entry for each connection that differs, including those removed along with a block or a group. */
  readonly connections: readonly EntityChange<StoredConnection<C>>[];
  /** One entry for each group that differs. A group that only follows its members' bounds has none. */
  readonly groups: readonly EntityChange<Group<G>>[];
  /** The lists whose order changed, if any did. An entity that only took another place in its list has no entry. */
  readonly reordered?: readonly Kind[];
  /** Set if it came from another copy of a shared document, through `replicate`. Unlike the origin, `apply` cannot give it. */
  readonly isRemote?: true;
}

export function isEmptyChange(change: Change): boolean {
  return !change.reordered && KINDS.every((kind) => !change[kind].length);
}
