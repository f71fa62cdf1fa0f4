import { show } from 'rxgraph/toolkit';
import { type GraphCore, GraphError, type Id, type NewBlock, type Point } from '../../core-api';
import { groupSelection, toggleCollapse, ungroupSelection } from '../groups/grouping';
import { addBlock } from '../shared/adding';
import { deleteSelection } from '../shared/deleting';
import { nudge } from '../shared/moved-entities';
import { selectAll } from '../shared/selecting';
import { type Alignment, ALIGNMENTS, alignPatch, distributePatch } from './arrange';
import { duplicateSelection } from './editing';

/**
 * What a toolbar or a menu does for the user. Most act on the selection. Each is one undo step, is
 * proposed as an `edit`, does nothing under `readonly`, and returns whether it changed anything.
 */
export interface Commands<B = unknown> {
  /** Every visible block and group. */
  selectAll(): boolean;
  /** Adds a block centred on `at`, or in the middle of the view, and selects it. Returns its id. */
  add(block: NewBlock<B>, at?: Point): Id | undefined;
  /** A selected group goes with all that is in it. */
  delete(): boolean;
  /** Adds a copy of the selection a little to the side, and selects that. */
  duplicate(): boolean;
  /** Moves the selection by this many world units. It changes no group's members. */
  nudge(delta: Point): boolean;
  /** Lines up two or more selected things by an edge or the middle of their common bounds. */
  align(alignment: Alignment): boolean;
  /** Makes the gaps between three or more selected things equal. */
  distribute(direction: 'horizontal' | 'vertical'): boolean;
  /** Puts the selected blocks and groups, with what is in those, over the rest. The document keeps that order. */
  bringToFront(): boolean;
  /** Puts them under the rest. Blocks still lie over groups, and a group over the one that it is in. */
  sendToBack(): boolean;
  /** Sets `hidden` on the selected blocks, which takes their connections from view too. */
  hide(): boolean;
  /** Shows these blocks, or every hidden one. */
  show(blockIds?: readonly Id[]): boolean;
  /** Puts the selection in a new group, and selects that. */
  group(name?: string): boolean;
  /** Dissolves the selected groups, and takes the selected blocks out of theirs. */
  ungroup(): boolean;
  /** Collapses these groups, or the selected ones; if they all are collapsed, expands them. */
  toggleCollapse(groupIds?: readonly Id[]): boolean;
}

/** The commands of any graph. On a `Graph` they are `graph.commands`. They need no feature. */
export function commandsOf<B>(core: GraphCore<B>): Commands<B> {
  const graph = core as GraphCore;
  const { blocks, selection } = graph;
  const reorder = (end: 'toFront' | 'toBack') => {
    const fragment = graph.fragmentOf(selection.ids);
    const moved = (kind: 'blocks' | 'groups') => ({ [end]: fragment[kind].map(({ id }) => id) });
    return graph.perform({ blocks: moved('blocks'), groups: moved('groups') }, { action: 'reorder' });
  };
  return {
    selectAll: () => selectAll(graph),
    add: (block, at) => addBlock(graph, block, at),
    delete: () => deleteSelection(graph),
    duplicate: () => duplicateSelection(graph),
    nudge: (delta) => nudge(graph, delta),
    align: (alignment) =>
      graph.perform(alignPatch(checked(alignment, Object.keys(ALIGNMENTS)), graph), { action: 'align' }),
    distribute: (direction) => {
      const axis = checked(direction, ['horizontal', 'vertical']) === 'horizontal' ? 'x' : 'y';
      return graph.perform(distributePatch(axis, graph), { action: 'distribute' });
    },
    bringToFront: () => reorder('toFront'),
    sendToBack: () => reorder('toBack'),
    hide: () =>
      graph.perform(
        { blocks: { update: selection.ids.blocks.map((id) => ({ id, hidden: true })) } },
        { action: 'hide' },
      ),
    show: (ids = blocks.all().map(({ id }) => id)) => {
      const update = ids.filter((id) => blocks.get(id)?.hidden).map((id) => ({ id, hidden: undefined }));
      return graph.perform({ blocks: { update } }, { action: 'show' });
    },
    group: (name) => groupSelection(graph, name),
    ungroup: () => ungroupSelection(graph),
    toggleCollapse: (ids) => toggleCollapse(graph, ids),
  };
}

function checked<Word extends string>(word: Word, words: readonly string[]): Word {
  if (words.includes(word)) return word;
  throw new GraphError(
    'invalid-argument',
    `${show(word)} is no direction here. Use one of ${words.join(', ')}.`,
  );
}
