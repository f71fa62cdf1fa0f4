import type { Id, PathFunction } from 'rxgraph/toolkit';
import type { Block, Connection, Group, Kind } from './entities';
import type { KeyBindings } from './keys';
import type { BlockPainter, GroupPainter } from './painting';
import type { Words } from './words';

/** How far the user may resize a block. */
export interface SizeLimits {
  readonly minWidth?: number;
  readonly minHeight?: number;
  readonly maxWidth?: number;
  readonly maxHeight?: number;
}

/** A setting that answers for each block. It is typed as a method, which lets a `Graph<Task>` pass for a `Graph`. */
export type BlockRule<Meta, Result> = { of(block: Block<Meta>): Result }['of'];

/** Everything that can be configured. All of it can change at run time through `updateSettings`. */
export interface Settings<B = unknown, G = unknown> {
  /** Leaves the user only looking and selecting. Code can still edit. */
  readonly readonly: boolean;
  /** Which blocks the user may drag. A press on any other block pans. */
  readonly canDrag: 'all' | 'selected' | 'none';
  /** Screen pixels that a press must travel to become a drag. */
  readonly dragThreshold: number;
  /** Pans while a drag is near the edge. */
  readonly autoPan: boolean;
  /** Screen pixels by which a pointer may miss a connection or an anchor. */
  readonly hitTolerance: number;
  /** Selecting with a Shift-, Ctrl- or Cmd-drag. */
  readonly marquee: boolean;
  /** A finger held still gives the `contextmenu` event. */
  readonly longPress: boolean;

  /** Whether the user may draw connections, or a rule that is asked about each one that could be drawn. */
  readonly canConnect: boolean | ((connection: Connection) => boolean);
  readonly canReconnect: boolean;
  readonly canEditWaypoints: boolean;
  /** Whether the user may resize blocks and fixed groups, or a rule that answers for each block. */
  readonly canResize: boolean | BlockRule<B, boolean | SizeLimits>;
  /** Alt-drag and the duplicate command. */
  readonly canDuplicate: boolean;
  /** Rounds moves and resizes to `gridSize`. */
  readonly snapToGrid: boolean;
  /** Lines a dragged block up with its neighbours. */
  readonly guides: boolean;

  readonly canDragGroups: boolean;
  /** Whether a group's members move when it does. */
  readonly groupsCarryMembers: boolean;
  /** Dragging things into and out of groups, and the group and ungroup commands. */
  readonly canRegroup: boolean;
  readonly canCollapse: boolean;
  /** Names the group of a block, which is then made if need be. It is asked only about blocks that change. */
  readonly groupBy: BlockRule<B, Id | undefined> | undefined;
  /** The name, style and so on of a group that `groupBy` makes. By default its id is its name. */
  readonly describeGroup: ((id: Id) => Omit<Group<G>, 'id'>) | undefined;

  /** Makes the id of whatever the user creates. By default it is a random string. */
  readonly createId: ((kind: Kind) => Id) | undefined;
  /** How many steps can be undone; 0 switches history off. */
  readonly historyLimit: number;
  readonly clipboard: boolean;
  readonly keyboard: boolean;
  /** Keys in place of the default ones. An empty list unbinds an action. */
  readonly keys: Partial<KeyBindings>;
  /** Translations of what is said to screen readers and on buttons. */
  readonly words: Partial<Words>;

  /** Lowered when the whole graph needs less. */
  readonly scaleMin: number;
  readonly scaleMax: number;
  /** `auto` zooms for a mouse wheel and pans for two fingers on a trackpad. A pinch always zooms. */
  readonly wheel: 'auto' | 'zoom' | 'pan';
  /** Hands the wheel to the page once it can zoom no further. */
  readonly scrollPageAtZoomLimit: boolean;
  /** Keeps the graph in sight. */
  readonly constrainCameraToGraph: boolean;
  /** World units of slack around the graph under `constrainCameraToGraph`. */
  readonly cameraBoundsPadding: number;
  /** The scale from which the level is `schematic`. */
  readonly schematicScale: number;
  /** The scale from which the level is `detailed`. */
  readonly detailedScale: number;

  /** `auto` follows the `color-scheme` that the graph inherits. */
  readonly theme: 'auto' | 'light' | 'dark';
  readonly showGrid: boolean;
  /** World units between the dots of the grid. */
  readonly gridSize: number;
  /** The kind of a connection that names none. */
  readonly connectionKind: 'bezier' | 'straight' | 'step' | (string & {});
  /** A path function per custom connection kind. */
  readonly connectionPaths: Readonly<Record<string, PathFunction>>;
  /** A painter per value of `is`. */
  readonly painters: Readonly<Record<string, BlockPainter<B>>>;
  readonly groupPainter: GroupPainter<G> | undefined;
  /** Gives parallel connections a lane each. */
  readonly fanOut: boolean;
  /** The cap on cached tiles. What is on screen is kept even beyond it. */
  readonly tileCacheBytes: number;
}
