import type { Id, Point, Rect, Side, Waypoint } from 'rxgraph/toolkit';
import type { Part } from './drawing';
import type { AnchorStyle, BlockStyle, ConnectionStyle } from './styles';

/** A port: a place on a block's outline where connections end. */
export interface Anchor {
  /** Unique within its block. */
  readonly id: Id;
  /** The user cannot connect `IN` to `IN`, nor `OUT` to `OUT`. Any other type can be either end. */
  readonly type: 'IN' | 'OUT' | (string & {});
  /** By default `IN` is on the left and every other type on the right. */
  readonly side?: Side;
  /** Its order along the side; by default its place in the list. */
  readonly index?: number;
  /** Its place from the block's top left corner. Without one, it is spread evenly along its side. */
  readonly offset?: Point;
  /** The block's HTML template or look places it, and the graph keeps the result in `offset`. */
  readonly inline?: boolean;
  /** How many connections the user may give it. */
  readonly maxConnections?: number;
  /** Text beside its port: inside a rectangular block, and outside any other shape. */
  readonly label?: string;
  /** The colour, shape and size of its port. */
  readonly style?: AnchorStyle;
  /** The app's own data. The graph keeps it by reference, so treat it as immutable. */
  readonly meta?: unknown;
}

/** A node of the graph. */
export interface Block<Meta = unknown> extends Rect {
  /** Unique among the graph's blocks. */
  readonly id: Id;
  /** The text that the default painter shows, wrapped and cut to fit. Screen readers say it too. */
  readonly name?: string;
  /** Picks the look, the painter and the HTML template. */
  readonly is?: string;
  /** Its ports. Without any, connections end on the block's sides. */
  readonly anchors?: readonly Anchor[];
  /** The id of the group that it is directly in. That group need not exist yet. */
  readonly group?: Id;
  /** Keeps it in the document, but neither it nor its connections are drawn, hit or kept selected. */
  readonly hidden?: boolean;
  /** Has the block take this much of its size from its HTML or its look. */
  readonly autoSize?: 'height' | 'both';
  /**
   * Selects or deselects it when it is given to the graph. It is not stored: the selection lives in
   * `graph.selection`.
   */
  readonly selected?: boolean;
  /** The shape, colours and font of this block alone. */
  readonly style?: BlockStyle;
  /** The app's own data. The graph keeps it by reference, so treat it as immutable. */
  readonly meta?: Meta;
}

/** An edge of the graph. Each end names a block or a group. */
export interface Connection<Meta = unknown> {
  /** Generated from the ends when absent, so it is the same on every load. */
  readonly id?: Id;
  /** The block that it starts on. Give either this or `sourceGroupId`. It is not drawn until that block exists. */
  readonly sourceBlockId?: Id;
  /** An anchor of the source block. One that the block lacks is ignored, so the connection still shows. */
  readonly sourceAnchorId?: Id;
  /** The group that it starts on, in place of `sourceBlockId`. */
  readonly sourceGroupId?: Id;
  /** For an end with no anchor. By default it is the side that faces the other end. */
  readonly sourceSide?: Side;
  /** The block that it ends on. Give either this or `targetGroupId`. It is not drawn until that block exists. */
  readonly targetBlockId?: Id;
  /** An anchor of the target block. One that the block lacks is ignored, so the connection still shows. */
  readonly targetAnchorId?: Id;
  /** The group that it ends on, in place of `targetBlockId`. */
  readonly targetGroupId?: Id;
  /** For an end with no anchor. By default it is the side that faces the other end. */
  readonly targetSide?: Side;
  /**
   * The shape of its line, or a key of `connectionPaths`; `connectionKind` by default. An unknown kind is
   * drawn as `bezier`.
   */
  readonly kind?: 'bezier' | 'straight' | 'step' | (string & {});
  /** Waypoints in world units, which the line passes through from source to target. */
  readonly points?: readonly Waypoint[];
  /**
   * Text shown half way along the line: up to four lines, split at line breaks. None shows at the
   * minimalistic level.
   */
  readonly label?: string;
  /** A short line of text beside the start of the line, such as a role or a count. */
  readonly sourceLabel?: string;
  /** The same, beside its end. */
  readonly targetLabel?: string;
  /** Draws the line in dashes; solid by default. */
  readonly dashed?: boolean;
  /** Selects or deselects it when it is given to the graph. It is not stored. */
  readonly selected?: boolean;
  /** The colour, width and markers of this connection alone. */
  readonly style?: ConnectionStyle;
  /** The app's own data. The graph keeps it by reference, so treat it as immutable. */
  readonly meta?: Meta;
}

/** A connection as the graph gives it back: its id is always there. */
export interface StoredConnection<Meta = unknown> extends Connection<Meta> {
  readonly id: Id;
}

/** How a group's frame looks. */
export interface GroupStyle {
  /** The CSS colour inside the frame; the theme's `groupFill` by default. */
  readonly background?: string;
  /** The CSS colour of the frame; the theme's `groupStroke` by default. */
  readonly border?: string;
  /**
   * In world units; 1 by default, and never drawn thinner than a pixel. With 0 there is a border only while
   * selected.
   */
  readonly borderWidth?: number;
  /** Replaces `background` while the group is selected. By default the background does not change. */
  readonly selectedBackground?: string;
  /** Replaces `border` while the group is selected; the theme's `accent` by default. */
  readonly selectedBorder?: string;
  /**
   * The CSS colour of the name. By default it is the theme's `groupText`, or black or white where that
   * would be faint.
   */
  readonly text?: string;
  /**
   * World units around the members of a group with no `rect`: one number, or top, right, bottom, left. 20
   * by default.
   */
  readonly padding?: number | readonly [number, number, number, number];
}

/** A frame behind the blocks and groups that name it in their `group` field. */
export interface Group<Meta = unknown> {
  /** Unique among the graph's groups. Members name it in their `group` field. */
  readonly id: Id;
  /** Shown above the frame, or inside it while the group is collapsed. */
  readonly name?: string;
  /** Absent: the group wraps its members. */
  readonly rect?: Rect;
  /** The id of the group that this one is directly in. Groups nest up to 100 deep, and a cycle is an error. */
  readonly group?: Id;
  /** Hides the members behind a small box, which takes over their outside connections. */
  readonly collapsed?: boolean;
  /** In place of the setting `canDragGroups`. */
  readonly draggable?: boolean;
  /** In place of the setting `groupsCarryMembers`. */
  readonly carriesMembers?: boolean;
  /** Set on the groups that `groupBy` or `groupBlocks` makes, which are removed when their last member leaves. */
  readonly automatic?: boolean;
  /** Selects or deselects it when it is given to the graph. It is not stored. */
  readonly selected?: boolean;
  /** The colours, border and padding of this group alone. */
  readonly style?: GroupStyle;
  /** The app's own data. The graph keeps it by reference, so treat it as immutable. */
  readonly meta?: Meta;
}

/** The three kinds of entity, named as the collections that hold them. */
export type Kind = 'blocks' | 'connections' | 'groups';

export { byKind, KINDS } from 'rxgraph/toolkit';

/** Lists of entities, each optional. */
export interface Entities<B = unknown, C = unknown, G = unknown> {
  /** The nodes. Later ones lie over earlier ones. */
  readonly blocks?: readonly Block<B>[];
  /** The edges. One with no `id` gets one from its ends. */
  readonly connections?: readonly Connection<C>[];
  /** The frames that blocks and other groups name in their `group` field, in any order. */
  readonly groups?: readonly Group<G>[];
}

/** A whole graph as plain data, ready for `JSON.stringify`. */
export interface GraphDocument<B = unknown, C = unknown, G = unknown> {
  /** Tells this document from other JSON. */
  readonly format: 'rxgraph';
  /** The version of the format. A document with a higher one is refused, with `newer-version`. */
  readonly version: 1;
  /** In the document's order, hidden ones included. */
  readonly blocks: readonly Block<B>[];
  /** In the document's order, each with its id. */
  readonly connections: readonly StoredConnection<C>[];
  /** In the document's order. Membership is in the `group` field of each member. */
  readonly groups: readonly Group<G>[];
}

/** Something that a point or a pointer can be on. */
export type Target =
  | {
      /** Which collection `id` belongs to. */
      readonly kind: 'block' | 'connection' | 'group';
      /** The id of that block, connection or group. */
      readonly id: Id;
      /** The part of a block's look that is there, if any; or on a connection `sourceLabel` or `targetLabel`. */
      readonly part?: Part;
    }
  | {
      /** An anchor of a block. */
      readonly kind: 'anchor';
      /** The anchor's id, which is unique only within its block. */
      readonly id: Id;
      /** The block that has the anchor. */
      readonly blockId: Id;
    };

/** A block that is yet to be given a place, and if need be an id. */
export type NewBlock<Meta = unknown> = Omit<Block<Meta>, 'id' | 'x' | 'y'> & {
  /** By default the graph makes one, with the setting `createId` or at random. */
  readonly id?: Id;
};

/** Some entities, by id. */
export type EntityIds = Partial<Readonly<Record<Kind, readonly Id[]>>>;

export function kindOf({ kind }: Target): Kind {
  return kind === 'anchor' ? 'blocks' : `${kind}s`;
}

/** The block of a target that is a block or one of its anchors. */
export function blockIdOf(target: Target | undefined): Id | undefined {
  return target?.kind === 'anchor' ? target.blockId : target?.kind === 'block' ? target.id : undefined;
}
