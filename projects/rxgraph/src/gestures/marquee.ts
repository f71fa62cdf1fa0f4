import { rectBetween } from 'rxgraph/toolkit';
import { blockIdOf } from '../model/entities';
import { followDrag } from './follow-drag';
import { extendsSelection, type Gesture } from './gesture';

/** Selects the blocks that a rectangle touches: with Shift in place of the selection, with Ctrl or Cmd beside it. */
export const marquee: Gesture = {
  claims(press, { selection, settings }) {
    const id = blockIdOf(press.target);
    // Someone who has just Ctrl-clicked blocks together often still holds the key as they drag them.
    return (
      settings().marquee && extendsSelection(press) && (id === undefined || !selection.blocks.ids.has(id))
    );
  },
  run: ({ presses$ }, { selection, geometry, scene }) =>
    followDrag(presses$, (press) => ({
      *start() {
        yield { type: 'begin' };
        return true;
      },
      move: ({ world }) => [{ type: 'sketch', sketch: { marquee: rectBetween(press.world, world) } }],
      drop({ world }) {
        const area = rectBetween(press.world, world);
        // A collapsed group stands for its blocks.
        const boxes = scene
          .indexes()
          .groups.search(area)
          .map((slot) => scene.store.groups.at(slot))
          .filter(({ collapsed }) => collapsed);
        selection.select(
          { blocks: geometry.blocksIn(area), groups: boxes.map(({ id }) => id) },
          press.ctrlKey || press.metaKey ? 'append' : 'replace',
        );
        return [];
      },
    })),
};
