import { unionAll } from 'rxgraph/toolkit';
import {
  type EntityIds,
  type GraphCore,
  type Id,
  type Kind,
  type Patch,
  type Rect,
  rootsOf,
} from '../../core-api';
import { movePatch } from '../shared/fragment-patches';
import { movedEntities } from '../shared/moved-entities';

/** The edge or the middle that things are lined up by. `center` is across and `middle` is down. */
export type Alignment = 'left' | 'center' | 'right' | 'top' | 'middle' | 'bottom';

type Axis = 'x' | 'y';

interface Item {
  readonly ids: EntityIds;
  readonly bounds: Rect;
}

const LENGTH = { x: 'width', y: 'height' } as const;
export const ALIGNMENTS: Readonly<Record<Alignment, readonly [Axis, share: number]>> = {
  left: ['x', 0],
  center: ['x', 0.5],
  right: ['x', 1],
  top: ['y', 0],
  middle: ['y', 0.5],
  bottom: ['y', 1],
};

/** Lines the selection up within its own bounds. */
export function alignPatch(alignment: Alignment, graph: GraphCore): Patch {
  const [axis, share] = ALIGNMENTS[alignment];
  const items = selectedItems(graph);
  const line = (rect: Rect) => rect[axis] + rect[LENGTH[axis]] * share;
  const whole = unionAll(items.map(({ bounds }) => bounds));
  return whole && items.length > 1
    ? patchMoving(items, axis, ({ bounds }) => line(whole) - line(bounds), graph)
    : {};
}

/** Makes the gaps in the selection equal, within its own bounds. */
export function distributePatch(axis: Axis, graph: GraphCore): Patch {
  const length = LENGTH[axis];
  const middle = ({ bounds }: Item) => bounds[axis] + bounds[length] / 2;
  const items = selectedItems(graph).sort((a, b) => middle(a) - middle(b));
  const whole = unionAll(items.map(({ bounds }) => bounds));
  if (!whole || items.length < 3) return {};
  const gap =
    (whole[length] - items.reduce((sum, { bounds }) => sum + bounds[length], 0)) / (items.length - 1);
  let next = whole[axis];
  const distanceFor = ({ bounds }: Item) => {
    const distance = next - bounds[axis];
    next += bounds[length] + gap;
    return distance;
  };
  return patchMoving(items, axis, distanceFor, graph);
}

/** A selected group counts as one thing, with all that is in it. */
function selectedItems(graph: GraphCore): Item[] {
  const roots = rootsOf(graph.fragmentOf(graph.selection.ids));
  return (['blocks', 'groups'] as const).flatMap((kind) =>
    roots[kind].flatMap((id) => {
      const bounds = graph.geometry.unfolded.boundsOf(kind, id);
      return bounds ? { ids: { [kind]: [id] }, bounds } : [];
    }),
  );
}

function patchMoving(
  items: readonly Item[],
  axis: Axis,
  distanceFor: (item: Item) => number,
  graph: GraphCore,
): Patch {
  const patches = items.map((item) =>
    movePatch(movedEntities(graph, item.ids), { x: 0, y: 0, [axis]: distanceFor(item) }),
  );
  const merged = (kind: Kind) => ({
    update: patches.flatMap((patch): readonly { id: Id }[] => patch[kind].update ?? []),
  });
  return { blocks: merged('blocks'), connections: merged('connections'), groups: merged('groups') };
}
