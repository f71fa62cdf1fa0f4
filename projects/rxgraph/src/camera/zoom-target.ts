import { finiteArgument, GraphError, type Rect, show, unionAll } from 'rxgraph/toolkit';
import type { Scene } from '../scene/scene';
import { blockNode } from '../store/adjacency';
import { NONE } from '../store/id-index';
import type { ZoomTarget } from './camera';

/** The part of the world that `target` means, or `undefined` if none of it is visible. */
export function rectOfTarget({ store, nesting, usableRect }: Scene, target: ZoomTarget): Rect | undefined {
  if (target === 'all') return usableRect.width || usableRect.height ? usableRect : undefined;
  if (typeof target !== 'object' || target === null) {
    throw new GraphError(
      'invalid-argument',
      `zoomTo got ${show(target)}. Give 'all', a list of block ids, or a rect.`,
    );
  }
  if (Symbol.iterator in target) {
    const slots = Array.from(target, (id) => store.blocks.slotOf(id)).filter((slot) => slot !== NONE);
    const nodes = slots.map((slot) => nesting.visibleNodeOf(blockNode(slot))).filter((node) => node !== NONE);
    return unionAll(nodes.map((node) => nesting.rectOf(node)));
  }
  for (const field of ['x', 'y', 'width', 'height'] as const)
    finiteArgument(`the rect's ${field}`, target[field]);
  return target;
}
