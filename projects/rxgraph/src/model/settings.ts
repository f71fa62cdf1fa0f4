import type { Id, PathFunction } from 'rxgraph/toolkit';
import type { Block, Connection, Group, Kind, Target } from './entities';
import type { BuiltInCommand } from './keys';
import type { Look, Marker, ShapeFunction } from './looks';
import type { BlockPainter, GroupPainter } from './painting';
import type { Words } from './words';

/** How far the user may resize a block. */
export interface SizeLimits {
  /** In world units. By default it is 24, or the block's width if that is less. */
  readonly minWidth?: number;
  /** In world units. By default it is 24, or the block's height if that is less. Ignored under `autoSize`. */
  readonly minHeight?: number;
  /** In world units; unlimited by default. */
  readonly maxWidth?: number;
  /** In world units; unlimited by default. Ignored under `autoSize`. */
  readonly maxHeight?: number;
}

/** A setting's callback, called for each block. It is typed as a method, which lets a `Graph<Task>` pass for a `Graph`. */
export type BlockRule<Meta, Result> = { of(block: Block<Meta>): Result }['of'];

/**
 * Sorts all the blocks into groups: it returns the members of each, by the group's id. Those under the key
 * `undefined` of a `Map` get none.
 */
export type BlockGrouping<Meta = unknown> = {
  of(
    blocks: readonly Block<Meta>[],
  ): ReadonlyMap<Id | undefined, readonly Block[]> | Readonly<Partial<Record<string, readonly Block[]>>>;
}['of'];

/** Everything that can be configured. All of it can change at run time through `updateSettings`. */
export interface Settings<B = unknown, G = unknown> {
  /** Lets the user only pan, zoom, select and copy. Code can still edit. `false` by default. */
  readonly readonly: boolean;
  /** Which blocks the user may drag; `all` by default. A press on any other block pans. */
  readonly canDrag: 'all' | 'selected' | 'none';
  /** Screen pixels that a press must travel to become a drag, and twice as many for a finger. 4 by default. */
  readonly dragThreshold: number;
  /** Pans while a drag is near the edge. `true` by default. */
  readonly autoPan: boolean;
  /** Screen pixels by which a pointer may miss a connection or an anchor. 6 by default. */
  readonly hitTolerance: number;
  /** Whether a Shift-, Ctrl- or Cmd-drag selects an area. `true` by default. */
  readonly marquee: boolean;
  /** Whether a finger or a pen held still gives the `contextmenu` event. `true` by default. */
  readonly longPress: boolean;

  /**
   * Whether the user may draw connections, or a rule that is asked about each one that could be drawn.
   * `true` by default.
   */
  readonly canConnect: boolean | ((connection: Connection) => boolean);
  /** Whether the user may drag an end of a connection somewhere else. `true` by default. */
  readonly canReconnect: boolean;
  /** Whether the user may add, move and remove the waypoints of a selected connection. `true` by default. */
  readonly canEditWaypoints: boolean;
  /** Whether the user may resize blocks and fixed groups, or a rule that answers for each block. `true` by default. */
  readonly canResize: boolean | BlockRule<B, boolean | SizeLimits>;
  /**
   * Whether the user may edit names and labels in place, or a rule that answers for each block, group and
   * connection. `false` by default.
   */
  readonly canRename?: boolean | ((target: Exclude<Target, { kind: 'anchor' }>) => boolean);
  /** Whether the user may slide a connection's label along its line. `false` by default. */
  readonly canMoveLabels?: boolean;
  /** Shows a block over the rest once it is selected or dragged, which is not saved. `true` by default. */
  readonly autoRaise?: boolean;
  /** Whether Alt-drag and the duplicate command make copies. `true` by default. */
  readonly canDuplicate: boolean;
  /** Rounds moves and resizes to `gridSize`. `false` by default. */
  readonly snapToGrid: boolean;
  /** Aligns a dragged block with its neighbours, except at the minimalistic level. `true` by default. */
  readonly guides: boolean;

  /** Whether the user may move groups. A group's `draggable` overrides it. `true` by default. */
  readonly canDragGroups: boolean;
  /** Whether a group's members move when it does. A group's `carriesMembers` overrides it. `true` by default. */
  readonly groupsCarryMembers: boolean;
  /** Whether the user may drag things into and out of groups, and group and ungroup them. `true` by default. */
  readonly canRegroup: boolean;
  /** Whether the user may collapse and expand groups, by button or command. `true` by default. */
  readonly canCollapse: boolean;
  /**
   * Names the group of a block, which is then made if need be. It is asked only about blocks that change.
   * Unset by default.
   */
  readonly groupBy: BlockRule<B, Id | undefined> | undefined;
  /**
   * Takes the place of `groupBy`, for groups that depend on other blocks. It is given every block, in the document's
   * order, on each edit of a block, so an edit then costs time in proportion to the graph. Unset by default.
   */
  readonly groupBlocks?: BlockGrouping<B>;
  /** The name, style and so on of an automatic group. By default its id is its name. */
  readonly describeGroup: ((id: Id) => Omit<Group<G>, 'id'>) | undefined;

  /** Makes the id of whatever the user creates. By default it is a random string. */
  readonly createId: ((kind: Kind) => Id) | undefined;
  /** How many steps can be undone; 0 switches history off. 200 by default. */
  readonly historyLimit: number;
  /** Whether copy, cut and paste work, by key and through `graph.clipboard`. `true` by default. */
  readonly clipboard: boolean;
  /** Whether keys run commands. Escape cancels a gesture either way. `true` by default. */
  readonly keyboard: boolean;
  /** Keys in place of the default ones, by action; none by default. An empty list unbinds an action. */
  readonly keys: Partial<Readonly<Record<BuiltInCommand, readonly string[]>>>;
  /** Translations of what is said to screen readers and on buttons. By default all is in English. */
  readonly words: Partial<Words>;

  /** How far the camera can zoom out; 0.01 by default. It is lowered when the whole graph needs less to fit. */
  readonly scaleMin: number;
  /** How far the camera can zoom in; 1 by default, where a world unit is a CSS pixel. It may not be below `scaleMin`. */
  readonly scaleMax: number;
  /** `auto`, the default, zooms for a mouse wheel and pans for two fingers on a trackpad. A pinch always zooms. */
  readonly wheel: 'auto' | 'zoom' | 'pan';
  /** Lets the wheel scroll the page once it can zoom no further. `false` by default. */
  readonly scrollPageAtZoomLimit: boolean;
  /** Limits panning and zooming so that the graph stays in view. `false` by default. */
  readonly constrainCameraToGraph: boolean;
  /** World units of padding around the graph under `constrainCameraToGraph`. 200 by default. */
  readonly cameraBoundsPadding: number;
  /** The scale from which the level is `schematic`. 0.225 by default. */
  readonly schematicScale: number;
  /** The scale from which the level is `detailed`. 0.7 by default. */
  readonly detailedScale: number;

  /** `auto`, the default, follows the `color-scheme` that the graph inherits. */
  readonly theme: 'auto' | 'light' | 'dark';
  /** Paints a grid of dots behind the graph, except at the minimalistic level. `true` by default. */
  readonly showGrid: boolean;
  /** World units between the dots of the grid, and the step of `snapToGrid`. 20 by default. */
  readonly gridSize: number;
  /** The kind of a connection that names none. `bezier` by default. */
  readonly connectionKind: 'bezier' | 'straight' | 'step' | (string & {});
  /** A path function per custom connection kind; none by default. One may replace a built-in kind. */
  readonly connectionPaths: Readonly<Record<string, PathFunction>>;
  /** Has a line hop over the upright lines that it crosses on a level run. `false` by default. */
  readonly lineJumps?: boolean;
  /** The app's own markers, by the name that a connection's `style` gives. One may replace a built-in marker. */
  readonly markers?: Readonly<Record<string, Marker>>;
  /** The app's own shapes, by the name that a block's `style` gives. One may replace a built-in shape. */
  readonly shapes?: Readonly<Record<string, ShapeFunction>>;
  /** A look per value of `is`, with `'*'` for all the rest; none by default. */
  readonly looks?: Readonly<Record<string, Look<B>>>;
  /** Draws a block that has an HTML template and no look from a tracing of that template. `false` by default. */
  readonly traceHtml?: boolean;
  /** Keeps blocks as HTML at the schematic level too, while no more than this many are in view. 0 by default. */
  readonly liveHtmlLimit?: number;
  /** A painter per value of `is`; none by default. On a canvas it comes before a look. SVG does without it. */
  readonly painters: Readonly<Record<string, BlockPainter<B>>>;
  /** Paints every group. Unset by default, and then `paintGroup` does, as it does if this throws. */
  readonly groupPainter: GroupPainter<G> | undefined;
  /** Spreads parallel connections apart, so that each can be seen. `true` by default. */
  readonly fanOut: boolean;
  /** The memory cap on cached tiles; 64 MiB by default. What is on screen is kept even beyond it. */
  readonly tileCacheBytes: number;
}
