import { containsPoint, type Id, inflate, type Rect, rectToScreen } from 'rxgraph/toolkit';
import { cargoOf, isMovable } from '../editing/cargo';
import { copyable } from '../editing/grouping';
import { blockIdOf, type EntityIds } from '../model/entities';
import { addPatch, copyOf, type Fragment, fragmentOf, rootsOf } from '../scene/fragment';
import { Carry } from './carry';
import { type Drag, followDrag } from './follow-drag';
import type { DragStep, Gesture, GestureContext, Press } from './gesture';

interface Held {
  readonly kind: 'blocks' | 'groups';
  readonly id: Id;
}

/** A group that fills more of the view than this is the background: pressed inside, it pans unless selected. */
const BACKDROP_SHARE = 0.6;
const BORDER_PIXELS = 12;

/** Moves the pressed block or group, and with it the rest of the selection. With Alt, it moves a copy. */
export const dragEntities: Gesture = {
  claims(press, context) {
    const { selection, scene } = context;
    const { readonly, canDrag } = context.settings();
    const held = heldBy(press);
    if (!held || readonly) return false;
    const selected = selection[held.kind].ids.has(held.id);
    if (canDrag === 'none' || (canDrag === 'selected' && !selected)) return false;
    return (
      held.kind === 'blocks' ||
      (isMovable(scene.store.groups.get(held.id), context) &&
        (selected || !isBackdrop(press, held.id, context)))
    );
  },
  run: ({ presses$ }, context) => followDrag(presses$, (press) => dragOf(press, context)),
};

function heldBy({ target }: Press): Held | undefined {
  const id = blockIdOf(target);
  return id !== undefined
    ? { kind: 'blocks', id }
    : target?.kind === 'group'
      ? { kind: 'groups', id: target.id }
      : undefined;
}

function isBackdrop({ screen }: Press, id: Id, { camera, geometry }: GestureContext): boolean {
  const { width, height } = camera.state;
  const shown = rectToScreen(camera.state, geometry.boundsOf('groups', id) as Rect);
  const share = (start: number, length: number, whole: number) =>
    (Math.min(start + length, whole) - Math.max(start, 0)) / whole;
  const fills = share(shown.x, shown.width, width) * share(shown.y, shown.height, height) > BACKDROP_SHARE;
  return fills && containsPoint(inflate(shown, -BORDER_PIXELS), screen);
}

const idsOf = ({ blocks, groups }: Fragment) => ({
  blocks: blocks.map(({ id }) => id),
  groups: groups.map(({ id }) => id),
});

function dragOf(press: Press, context: GestureContext): Drag {
  const { scene, selection, events, editor, geometry, settings } = context;
  let carry: Carry;
  const detailOf = (cargo: Fragment, { delta, world }: DragStep) => {
    const { blocks, groups } = idsOf(cargo);
    return { blockIds: blocks, groupIds: groups, delta, world };
  };

  return {
    *start(step) {
      const { kind, id: pressedId } = heldBy(press) as Held;
      const wasSelected = selection[kind].ids.has(pressedId);
      const duplicates = press.altKey && settings().canDuplicate;
      let ids: EntityIds = wasSelected ? selection.ids : { [kind]: [pressedId] };
      let heldId: Id | undefined = pressedId;
      const bounds = geometry.boundsOf(kind, pressedId);
      const isVetoed = () =>
        events.observed('drag-start') && !events.propose('drag-start', detailOf(cargoOf(ids, context), step));
      if (!bounds || isVetoed()) return false;

      yield { type: 'begin', action: duplicates ? 'duplicate' : 'move' };
      if (duplicates) {
        const copy = copyOf(
          copyable(fragmentOf(scene, ids), context),
          { x: 0, y: 0 },
          (of) => editor.newId(of),
          true,
        );
        yield { type: 'patch', patch: addPatch(copy) };
        [ids, heldId] = [rootsOf(copy), copy.ids[kind].get(pressedId)];
      }
      const held = scene.store[kind].get(heldId);
      if (!held) {
        yield { type: 'finish', cancelled: true };
        events.emit('drag-end', {
          blockIds: [],
          groupIds: [],
          delta: step.delta,
          world: step.world,
          cancelled: true,
        });
        return false;
      }
      const cargo = cargoOf(ids, context);
      carry = new Carry(cargo, held, bounds, press.world, context);
      yield { type: 'begin', moving: idsOf(cargo), carried: carry.isHeavy };
      if (duplicates || !wasSelected) selection.select(ids);
      scene.view.raise(idsOf(cargo).blocks);
      return true;
    },
    move: (step) =>
      events.observed('drag-move') && !events.propose('drag-move', detailOf(carry.remaining, step))
        ? []
        : carry.moveBy(step.delta, step),
    drop: () => carry.drop(),

    after: (step) =>
      events.emit('drag-end', { ...detailOf(carry.remaining, step), cancelled: step.phase === 'cancel' }),
  };
}
