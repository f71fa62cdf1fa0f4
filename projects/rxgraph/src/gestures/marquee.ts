import { rectBetween } from 'rxgraph/toolkit';
import { blockIdOf, type Group } from '../model/entities';
import type { Settings } from '../model/settings';
import type { Geometry } from '../scene/geometry';
import type { Selection } from '../selection/selection';
import type { Collection } from '../store/collection';
import { followDrag } from './follow-drag';
import { extendsSelection, type Gesture } from './gesture';

const STYLE = 'fill: currentColor; fill-opacity: 0.1';

/** Selects the blocks that a rectangle touches: with Shift in place of the selection, with Ctrl or Cmd beside it. */
export function marquee(graph: {
  readonly settings: Pick<Settings, 'marquee'>;
  readonly selection: Selection;
  readonly geometry: Geometry;
  readonly groups: Pick<Collection<Group>, 'get'>;
}): Gesture {
  const { selection, geometry, groups } = graph;
  return {
    priority: -30,
    claims(press) {
      const id = blockIdOf(press.target);
      // Someone who has just Ctrl-clicked blocks together often still holds the key as they drag them.
      return (
        graph.settings.marquee &&
        extendsSelection(press) &&
        (id === undefined || !selection.blocks.ids.has(id))
      );
    },
    run: ({ presses$ }) =>
      followDrag(presses$, (press) => ({
        move: ({ world }) => [
          {
            type: 'overlay',
            shapes: [{ name: 'marquee', style: STYLE, rect: rectBetween(press.world, world) }],
          },
        ],
        drop({ world }) {
          const area = rectBetween(press.world, world);
          // A collapsed group stands for its blocks.
          const collapsed = geometry.groupsIn(area).filter((id) => groups.get(id)?.collapsed);
          selection.select(
            { blocks: geometry.unfolded.blocksIn(area), groups: collapsed },
            press.ctrlKey || press.metaKey ? 'append' : 'replace',
          );
        },
      })),
  };
}
