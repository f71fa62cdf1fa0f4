import type { Id, Point, Rect, Side } from 'rxgraph/toolkit';

/** A place on a block's outline where connections end. */
export interface Anchor {
  /** Unique within its block. */
  readonly id: Id;
  readonly type: 'IN' | 'OUT' | (string & {});
  /** By default `IN` is on the left and every other type on the right. */
  readonly side?: Side;
  /** Its order along the side; by default its place in the list. */
  readonly index?: number;
  /** Its place from the block's top left corner. Without one, it is spread evenly along its side. */
  readonly offset?: Point;
  /** The HTML template places it: the graph measures its element and keeps the result in `offset`. */
  readonly inline?: boolean;
  /** How many connections the user may give it. */
  readonly maxConnections?: number;
}

/** CSS colours that replace the theme's. A translucent fill tints the theme's fill. */
export interface BlockStyle {
  readonly fill?: string;
  readonly stroke?: string;
  readonly text?: string;
}

/** A node of the graph. */
export interface Block<Meta = unknown> extends Rect {
  readonly id: Id;
  readonly name?: string;
  /** Picks the painter and the HTML template. */
  readonly is?: string;
  readonly anchors?: readonly Anchor[];
  readonly group?: Id;
  readonly hidden?: boolean;
  /** Has the block take this much of its size from its HTML. */
  readonly autoSize?: 'height' | 'both';
  /** Read on the way in and not stored: the selection lives in `graph.selection`. */
  readonly selected?: boolean;
  readonly style?: BlockStyle;
  readonly meta?: Meta;
}

/** How a connection's line looks. */
export interface ConnectionStyle {
  readonly stroke?: string;
  /** In world units. A line is never drawn thinner than a pixel. */
  readonly width?: number;
  /** Which ends have an arrowhead; `target` by default. */
  readonly arrow?: 'target' | 'source' | 'both' | 'none';
}

/** An edge of the graph. Each end names a block or a group. */
export interface Connection<Meta = unknown> {
  /** Generated from the ends when absent, so it is the same on every load. */
  readonly id?: Id;
  readonly sourceBlockId?: Id;
  readonly sourceAnchorId?: Id;
  readonly sourceGroupId?: Id;
  /** For an end with no anchor. By default it is the side that faces the other end. */
  readonly sourceSide?: Side;
  readonly targetBlockId?: Id;
  readonly targetAnchorId?: Id;
  readonly targetGroupId?: Id;
  readonly targetSide?: Side;
  readonly kind?: 'bezier' | 'straight' | 'step' | (string & {});
  readonly points?: readonly Point[];
  readonly label?: string;
  readonly dashed?: boolean;
  /** Read on the way in and not stored. */
  readonly selected?: boolean;
  readonly style?: ConnectionStyle;
  readonly meta?: Meta;
}

/** A connection as the graph gives it back: its id is always there. */
export interface StoredConnection<Meta = unknown> extends Connection<Meta> {
  readonly id: Id;
}

/** How a group's frame looks. */
export interface GroupStyle {
  readonly background?: string;
  readonly border?: string;
  readonly borderWidth?: number;
  readonly selectedBackground?: string;
  readonly selectedBorder?: string;
  readonly text?: string;
  /** Space around the members of a group with no `rect`: one number, or top, right, bottom, left. */
  readonly padding?: number | readonly [number, number, number, number];
}

/** A frame behind the blocks and groups that name it in their `group` field. */
export interface Group<Meta = unknown> {
  readonly id: Id;
  readonly name?: string;
  /** Absent: the group wraps its members. */
  readonly rect?: Rect;
  readonly group?: Id;
  /** Hides the members behind a small box, which takes over their outside connections. */
  readonly collapsed?: boolean;
  /** In place of the setting `canDragGroups`. */
  readonly draggable?: boolean;
  /** In place of the setting `groupsCarryMembers`. */
  readonly carriesMembers?: boolean;
  /** Set on the groups that `groupBy` makes, which go when their last block does. */
  readonly automatic?: boolean;
  /** Read on the way in and not stored. */
  readonly selected?: boolean;
  readonly style?: GroupStyle;
  readonly meta?: Meta;
}

/** The three kinds of entity, named as the collections that hold them. */
export type Kind = 'blocks' | 'connections' | 'groups';

export const KINDS: readonly Kind[] = ['blocks', 'connections', 'groups'];

export function byKind<T>(make: (kind: Kind) => T): Record<Kind, T> {
  return { blocks: make('blocks'), connections: make('connections'), groups: make('groups') };
}

/** Lists of entities, each optional. */
export interface Entities<B = unknown, C = unknown, G = unknown> {
  readonly blocks?: readonly Block<B>[];
  readonly connections?: readonly Connection<C>[];
  readonly groups?: readonly Group<G>[];
}

/** A whole graph as plain data, ready for `JSON.stringify`. */
export interface GraphDocument<B = unknown, C = unknown, G = unknown> {
  readonly format: 'rxgraph';
  readonly version: 1;
  readonly blocks: readonly Block<B>[];
  readonly connections: readonly StoredConnection<C>[];
  readonly groups: readonly Group<G>[];
}

/** Something that a point or a pointer can be on. */
export type Target =
  | { readonly kind: 'block' | 'connection' | 'group'; readonly id: Id }
  | { readonly kind: 'anchor'; readonly id: Id; readonly blockId: Id };

/** A block that is yet to be given a place, and if need be an id. */
export type NewBlock<Meta = unknown> = Omit<Block<Meta>, 'id' | 'x' | 'y'> & { readonly id?: Id };

/** Some entities, by id. */
export type EntityIds = Partial<Readonly<Record<Kind, readonly Id[]>>>;

export function kindOf({ kind }: Target): Kind {
  return kind === 'anchor' ? 'blocks' : `${kind}s`;
}

/** The block of a target that is a block or one of its anchors. */
export function blockIdOf(target: Target | undefined): Id | undefined {
  return target?.kind === 'anchor' ? target.blockId : target?.kind === 'block' ? target.id : undefined;
}
