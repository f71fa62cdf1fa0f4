import { snapped } from '../editing/commands';
import { resizableOf, resizePatch } from '../editing/size-limits';
import { followDrag } from './follow-drag';
import type { Gesture } from './gesture';
import type { Handle } from './handles';

/** Drags a corner or an edge of the selected block or fixed group. */
export const resize: Gesture = {
  claims: ({ handle }) => handle?.type === 'resize',
  run: ({ presses$ }, context) =>
    followDrag(presses$, (press) => {
      const { kind, id, grip } = press.handle as Handle & { type: 'resize' };
      const resizable = resizableOf(kind, id, context);
      const snap = (at: number) => snapped({ x: at, y: 0 }, context).x;
      return {
        *start() {
          if (resizable) yield { type: 'begin', action: 'resize', moving: { [kind]: [id] } };
          return !!resizable;
        },
        move: ({ delta }) =>
          resizable && context.scene.store[kind].get(id)
            ? [{ type: 'patch', patch: resizePatch(resizable, grip, delta, snap) }]
            : [],
      };
    }),
};
