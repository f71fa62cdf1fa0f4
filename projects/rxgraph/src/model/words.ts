import { lookUp } from 'rxgraph/toolkit';
import type { EditAction } from './patch';

/** All that a graph says, to screen readers and on its buttons. */
export interface Words {
  /** The graph's accessible name. */
  readonly graph: string;
  readonly help: string;
  readonly block: (facts: { name: string; incoming: number; outgoing: number; selected: boolean }) => string;
  readonly connection: (facts: {
    source: string;
    target: string;
    label?: string;
    selected: boolean;
  }) => string;
  readonly group: (facts: { name: string; members: number; collapsed: boolean; selected: boolean }) => string;
  readonly selected: (count: number) => string;
  readonly edited: (action: EditAction) => string;
  readonly copied: string;
  readonly cancelled: string;
  /** When there is nowhere to move the focus to. */
  readonly nothingThere: string;
  readonly connectFrom: (name: string) => string;
  readonly connectOffer: (source: string, target: string) => string;
  readonly cannotConnect: (name: string) => string;
  readonly zoom: (percent: number) => string;
  readonly zoomIn: string;
  readonly zoomOut: string;
  readonly fit: string;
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
};

export function wordsOf({ words }: { readonly words: Partial<Words> }): Words {
  return { ...DEFAULT_WORDS, ...words };
}
