import { lookUp } from 'rxgraph/toolkit';
import type { EditAction } from './patch';

/** All the text that a graph gives to screen readers and shows on its buttons. */
export interface Words {
  /** The graph's accessible name. */
  readonly graph: string;
  /** The graph's accessible description, which explains its keys. Change it if you change `keys`. */
  readonly help: string;
  /** Describes the focused block. `incoming` and `outgoing` count its connections. */
  readonly block: (facts: { name: string; incoming: number; outgoing: number; selected: boolean }) => string;
  /** Describes the focused connection. `source` and `target` are the names of the blocks or groups at its ends. */
  readonly connection: (facts: {
    source: string;
    target: string;
    label?: string;
    selected: boolean;
  }) => string;
  /** Describes the focused group. `members` is what `graph.countMembers` gives for it. */
  readonly group: (facts: { name: string; members: number; collapsed: boolean; selected: boolean }) => string;
  /** Said when the selection changes while the focus is in the graph. `count` may be 0. */
  readonly selected: (count: number) => string;
  /**
   * Said after a gesture, a command, an undo or a redo has changed the graph. By default an unknown action
   * is said as it is.
   */
  readonly edited: (action: EditAction) => string;
  /** Said when the selection has been copied to the clipboard. */
  readonly copied: string;
  /** Said when a gesture is cancelled, as by Escape. */
  readonly cancelled: string;
  /** When there is nowhere to move the focus to. */
  readonly nothingThere: string;
  /** Said when the user starts to connect by keyboard, with the name of the block to connect from. */
  readonly connectFrom: (name: string) => string;
  /** Said while connecting by keyboard, with the names of the two ends that Enter would connect. */
  readonly connectOffer: (source: string, target: string) => string;
  /** Said when connecting by keyboard cannot start on this block, or cannot end on it. */
  readonly cannotConnect: (name: string) => string;
  /** Said after zooming by key, with the scale as a whole percentage. */
  readonly zoom: (percent: number) => string;
  /** The tooltip and accessible name of the plus button of `zoomControls`. */
  readonly zoomIn: string;
  /** The tooltip and accessible name of the minus button of `zoomControls`. */
  readonly zoomOut: string;
  /** The tooltip and accessible name of the button of `zoomControls` that fits the whole graph in view. */
  readonly fit: string;
  /** The accessible name of the field in which a name or a label is edited. */
  readonly rename?: string;
}

const EDITS: Readonly<Record<EditAction, string>> = {
  edit: 'Changed',
  move: 'Moved',
  resize: 'Resized',
  add: 'Block added',
  duplicate: 'Duplicated',
  delete: 'Deleted',
  cut: 'Cut',
  paste: 'Pasted',
  connect: 'Connected',
  reconnect: 'Reconnected',
  splice: 'Inserted into the connection',
  rejoin: 'Neighbours connected',
  waypoint: 'Route changed',
  label: 'Label moved',
  rename: 'Renamed',
  reorder: 'Order changed',
  align: 'Aligned',
  distribute: 'Distributed',
  hide: 'Hidden',
  show: 'Shown',
  group: 'Grouped',
  ungroup: 'Ungrouped',
  collapse: 'Collapsed',
  expand: 'Expanded',
  undo: 'Undone',
  redo: 'Redone',
};

const list = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(', ');

export const DEFAULT_WORDS: Words = {
  graph: 'Graph',
  help: 'Arrow keys go from block to block, N and P along connections. Enter selects, Shift and an arrow moves, C connects.',
  block: ({ name, incoming, outgoing, selected }) =>
    list(name, 'block', `${incoming} in`, `${outgoing} out`, selected && 'selected'),
  connection: ({ source, target, label, selected }) =>
    list(label, `connection from ${source} to ${target}`, selected && 'selected'),
  group: ({ name, members, collapsed, selected }) =>
    list(name, `group of ${members}`, collapsed && 'collapsed', selected && 'selected'),
  selected: (count) => (count ? `${count} selected` : 'Nothing selected'),
  edited: (action) => lookUp(EDITS, action) ?? action,
  copied: 'Copied',
  cancelled: 'Cancelled',
  nothingThere: 'Nothing that way',
  connectFrom: (name) => `Connecting from ${name}. Choose a block with the arrow keys.`,
  connectOffer: (source, target) => `${source} to ${target}. Enter connects, Space offers other anchors.`,
  cannotConnect: (name) => `${name} cannot be connected`,
  zoom: (percent) => `Zoom ${percent}%`,
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Fit to view',
  rename: 'Rename',
};

export function wordsOf({ words }: { readonly words: Partial<Words> }): Words {
  return { ...DEFAULT_WORDS, ...words };
}
