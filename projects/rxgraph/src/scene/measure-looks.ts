import { sameValue } from 'rxgraph/toolkit';
import type { Anchor, Block } from '../model/entities';
import { lookOf } from '../model/looks';
import type { Settings } from '../model/settings';
import type { Plan } from '../store/plan';
import { type BlockDrawings, onlyMoved } from './block-drawings';

/**
 * Gives blocks the size and the anchors' places that their looks ask for, as part of the plan that changes them, so that
 * no read sees a block unmeasured.
 */
export function measureLooks(
  plan: Plan,
  blocks: Iterable<Block>,
  settings: Settings,
  drawings: BlockDrawings,
): void {
  const context = drawings.lookContext;
  for (const block of blocks) {
    const look = (block.autoSize ?? block.anchors) && lookOf(block, settings);
    if (!look?.measure) continue;
    drawings.ask(look, block, () => {
      const { width = block.width, height = block.height, anchors } = look.measure?.(block, context) ?? {};
      const placed = (anchor: Anchor): Anchor => {
        const offset = (anchor.inline ?? !anchor.offset) && anchors?.get(anchor.id);
        return offset && !sameValue(offset, anchor.offset) ? { ...anchor, inline: true, offset } : anchor;
      };
      const fields = {
        height: block.autoSize ? height : block.height,
        width: block.autoSize === 'both' ? width : block.width,
        anchors: block.anchors?.map(placed),
      };
      const movesAnchor = fields.anchors?.some((anchor, i) => anchor !== block.anchors?.[i]);
      if (movesAnchor === true || fields.height !== block.height || fields.width !== block.width)
        plan.blocks.update({
          id: block.id,
          ...fields,
          anchors: movesAnchor ? fields.anchors : block.anchors,
        });
    });
  }
}

/** The blocks that a plan adds, or changes in more than their place. */
export function* alteredBlocks(plan: Plan): Generator<Block> {
  for (const { before, after } of plan.blocks.changes())
    if (after && !(before && onlyMoved(before, after))) yield after;
}
