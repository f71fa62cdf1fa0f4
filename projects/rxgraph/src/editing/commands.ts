import { centerOf, GraphError, type Id, type Point, show } from 'rxgraph/toolkit';
import type { Block, NewBlock } from '../model/entities';
import type { Patch } from '../model/patch';
import { addPatch, copyOf, fragmentOf, movePatch, rootsOf } from '../scene/fragment';
import { type Alignment, ALIGNMENTS, alignPatch, distributePatch } from './arrange';
import { cargoOf } from './cargo';
import type { EditContext } from './edit-context';
import { copyable, emptiedBy, frameAt, group, ungroup } from './grouping';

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
  duplicate(): boolean;
  nudge(delta: Point): boolean;
  align(alignment: Alignment): boolean;
  distribute(direction: 'horizontal' | 'vertical'): boolean;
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

/** How far a copy lies from its original, in world units. */
export const COPY_OFFSET = 24;

export function commandsOf(context: EditContext): Commands {
  const { scene, selection, editor, settings, geometry } = context;
  const { store } = scene;

  return {
    selectAll: () => {
      const groups = store.groups.all().filter(({ id }) => geometry.boundsOf('groups', id));
      return selection.select({
        blocks: geometry.blocksIn(scene.usableRect),
        groups: groups.map(({ id }) => id),
      });
    },
    add: (block, at = vacantNear(centerOf(context.camera.visibleRect), block, context)) => {
      const id = block.id ?? editor.newId('blocks');
      const place = snapped({ x: at.x - block.width / 2, y: at.y - block.height / 2 }, context);
      if (!editor.perform('add', { blocks: { add: [{ ...frameAt(at, context), ...block, id, ...place }] } }))
        return undefined;
      selection.select({ blocks: [id] });
      return id;
    },
    delete: () => editor.perform('delete', deletePatch(context)),
    duplicate: () => {
      const offset = settings().snapToGrid ? settings().gridSize : COPY_OFFSET;
      const copy = copyOf(
        copyable(fragmentOf(scene, selection.ids), context),
        { x: offset, y: offset },
        (kind) => editor.newId(kind),
        true,
      );
      if (!settings().canDuplicate || !editor.perform('duplicate', addPatch(copy))) return false;
      selection.select(rootsOf(copy));
      return true;
    },
    nudge: (delta) => editor.perform('move', movePatch(cargoOf(selection.ids, context), delta)),
    align: (alignment) =>
      editor.perform('align', alignPatch(checked(alignment, Object.keys(ALIGNMENTS)), context)),
    distribute: (direction) =>
      editor.perform(
        'distribute',
        distributePatch(checked(direction, ['horizontal', 'vertical']) === 'horizontal' ? 'x' : 'y', context),
      ),
    hide: () =>
      editor.perform('hide', {
        blocks: { update: selection.ids.blocks.map((id) => ({ id, hidden: true })) },
      }),
    show: (ids = store.blocks.all().map(({ id }) => id)) => {
      const update = ids
        .filter((id) => store.blocks.get(id)?.hidden)
        .map((id) => ({ id, hidden: undefined }));
      return editor.perform('show', { blocks: { update } });
    },
    group: (name) => settings().canRegroup && group(name, context),
    ungroup: () => settings().canRegroup && ungroup(context),
    toggleCollapse: (ids = selection.ids.groups) => {
      const groups = ids.flatMap((id) => store.groups.get(id) ?? []);
      const collapsed = groups.some((one) => !one.collapsed) || undefined;
      const update = groups.map(({ id }) => ({ id, collapsed }));
      return (
        settings().canCollapse && editor.perform(collapsed ? 'collapse' : 'expand', { groups: { update } })
      );
    },
  };
}

/** Removes the selection, and any group that it leaves with nothing to wrap. */
export function deletePatch(context: EditContext): Patch {
  const { scene, selection } = context;
  const fragment = fragmentOf(scene, selection.ids);
  const groups = [...fragment.groups, ...emptiedBy([...fragment.blocks, ...fragment.groups], context)];
  return {
    blocks: { remove: fragment.blocks.map(({ id }) => id) },
    connections: { remove: [...selection.connections.ids] },
    groups: { remove: groups.map(({ id }) => id) },
  };
}

/** On the grid, if the settings ask for that. */
export function snapped({ x, y }: Point, { settings }: EditContext): Point {
  const { snapToGrid, gridSize } = settings();
  const round = (at: number) => (snapToGrid ? Math.round(at / gridSize) * gridSize : at) + 0;
  return { x: round(x), y: round(y) };
}

/** So that adding twice does not put one block exactly on another. */
function vacantNear(at: Point, { width, height }: NewBlock, context: EditContext): Point {
  const taken = ({ x, y }: Point) =>
    context.geometry.blocksIn({ x, y, width: 0, height: 0 }).some((id) => {
      const middle = centerOf(context.scene.store.blocks.get(id) as Block);
      return (
        Math.abs(middle.x - x) < Math.min(width / 2, COPY_OFFSET / 2) &&
        Math.abs(middle.y - y) < Math.min(height / 2, COPY_OFFSET / 2)
      );
    });
  let spot = { x: Math.round(at.x), y: Math.round(at.y) };
  for (let tries = 0; tries < 50 && taken(spot); tries++)
    spot = { x: spot.x + COPY_OFFSET, y: spot.y + COPY_OFFSET };
  return spot;
}

function checked<Word extends string>(word: Word, words: readonly string[]): Word {
  if (words.includes(word)) return word;
  throw new GraphError(
    'invalid-argument',
    `${show(word)} is no direction here. Use one of ${words.join(', ')}.`,
  );
}
