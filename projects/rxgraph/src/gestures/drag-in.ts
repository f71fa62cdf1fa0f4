import { containsPoint } from 'rxgraph/toolkit';
import type { Block, NewBlock } from '../model/entities';
import { Carry } from './carry';
import { type Drag, followDrag } from './follow-drag';
import type { Gesture, GestureContext, Press } from './gesture';

/** What each palette item offers. */
export const OFFERS = new WeakMap<HTMLElement, () => NewBlock>();

/** Brings a new block in from the app's palette. Over the graph it is the real block, so it shows as it will be. */
export const dragIn: Gesture = {
  claims: ({ input }, { settings }) => !!input.source && !settings().readonly,
  run: ({ presses$ }, context) => followDrag(presses$, (press) => dragOf(press, context)),
};

function dragOf(press: Press, context: GestureContext): Drag {
  const { camera, editor, scene, selection } = context;
  let block: Block;
  let carry: Carry | undefined;

  return {
    *start() {
      const offered = editor.ask(
        'a palette item',
        OFFERS.get(press.input.source as HTMLElement) as () => NewBlock,
        undefined,
      );
      if (!offered) return false;
      block = {
        ...offered,
        id: offered.id ?? editor.newId('blocks'),
        x: -offered.width / 2,
        y: -offered.height / 2,
      };
      yield { type: 'begin', action: 'add' };
      return true;
    },
    *move(step) {
      if (!containsPoint(camera.area, step.screen)) {
        if (carry) yield { type: 'patch', patch: { blocks: { remove: [block.id] } } };
        yield { type: 'sketch', sketch: {} };
        carry = undefined;
        return;
      }
      if (!carry) {
        const taken = scene.store.blocks.get(block.id);
        yield {
          type: 'patch',
          patch: { blocks: { add: [{ ...block, x: block.x + step.world.x, y: block.y + step.world.y }] } },
        };
        if (taken || !scene.store.blocks.get(block.id)) return;
        carry = new Carry({ blocks: [block], connections: [], groups: [] }, block, block, undefined, context);
        yield { type: 'begin', moving: { blocks: [block.id] } };
      }
      yield* carry.moveBy(step.world, step);
    },
    drop() {
      if (carry) selection.select({ blocks: [block.id] });
      return [];
    },
  };
}
