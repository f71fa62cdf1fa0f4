import type { Id, Modifiers, Point, Rect, SelectionDetail, Size } from 'rxgraph/toolkit';
import type { Block, Connection, Target } from '../model/entities';
import type { EditAction, Origin, Patch } from '../model/patch';

/** Where a pointer is, and on what. */
export interface PointerDetail extends Modifiers {
  /** `undefined` on the background. */
  readonly target: Target | undefined;
  /** Where the pointer is, in world units. */
  readonly world: Point;
  /** Relative to the graph's element. */
  readonly screen: Point;
  /** Absent when the camera or the graph moved and the pointer did not. */
  readonly sourceEvent?: MouseEvent;
}

/** A drag of blocks and groups. */
export interface DragDetail {
  /** Every block that moves, the members of dragged groups included. */
  readonly blockIds: readonly Id[];
  /** Every group that moves, those that move with a dragged group around them included. */
  readonly groupIds: readonly Id[];
  /** How far the pointer has come, in world units. */
  readonly delta: Point;
  /** Where the pointer is now, in world units. */
  readonly world: Point;
}

/** The camera: screen = world × scale + (x, y), in a viewport of this size. */
export interface CameraState extends Point, Size {
  /** CSS pixels per world unit; 1 at first. */
  readonly scale: number;
}

/** A block's place and size, and nothing else. */
export interface BlockGeometry extends Rect {
  /** The block that moved or was resized. */
  readonly id: Id;
}

/** One end of a connection that is being drawn. */
export interface ConnectEnd {
  /** The block at this end; absent if the end is on a group. */
  readonly blockId?: Id;
  /** The anchor of that block; absent if the end is on the block itself. */
  readonly anchorId?: Id;
  /** The group at this end, in place of `blockId`. */
  readonly groupId?: Id;
}

/** The detail of each event, by name. */
export interface GraphEvents<B = unknown> {
  /** A veto leaves the selection as it is. */
  click: PointerDetail;
  /** A veto keeps gestures from acting on it, so no waypoint is removed and no group is expanded. */
  dblclick: PointerDetail;
  /** A veto keeps the browser's menu shut. */
  contextmenu: PointerDetail;
  /** A mouse or a pen has come onto an entity or an anchor, also by that moving under it. Not while a button is down. */
  enter: PointerDetail & { readonly target: Target };
  /** The pointer has left `target`. It comes before the `enter` of the next target, and neither can be vetoed. */
  leave: PointerDetail & { readonly target: Target };
  /** A proposal, except when the viewport or the constraints force the change. */
  'camera-change': CameraState;
  /** A veto drops the whole drag. */
  'drag-start': DragDetail;
  /** A veto skips this step. */
  'drag-move': DragDetail;
  /** Follows every `drag-start` that was not vetoed. Edits made in reply join the drag's undo step. */
  'drag-end': DragDetail & { readonly cancelled: boolean };
  /**
   * Blocks are dropped, from the canvas or a palette. `over` is what lies beneath the pointer, apart from what was dragged.
   * Edits made in reply join the drag's undo step. A veto reverts the drag.
   */
  drop: { readonly blockIds: readonly Id[]; readonly world: Point; readonly over: Target | undefined };
  /** A proposal, except when it follows from an edit. */
  'selection-change': SelectionDetail;
  /** Proposes an update. A veto keeps this block as it is; the rest of the patch goes ahead. */
  'block-change': { readonly block: Block<B>; readonly previous: Block<B>; readonly origin: Origin };
  /** Proposes each patch of a gesture, a command, an undo or a redo. A veto drops all of it. */
  edit: { readonly action: EditAction; readonly patch: Patch<B> };
  /** The user starts to draw a connection, or to move an end of `connection`. A veto drops the gesture. */
  'connect-start': { readonly from: ConnectEnd; readonly connection?: Connection };
  /** A connection was dropped on empty space. `role` is the part that `from` plays in it. */
  'connect-drop': {
    readonly from: ConnectEnd;
    readonly role: 'source' | 'target';
    readonly connection?: Connection;
    readonly world: Point;
    readonly screen: Point;
  };
  /** The blocks that moved or were resized, at most once a frame and when a drag ends. */
  'blocks-geometry-change': { readonly blocks: readonly BlockGeometry[] };
}
