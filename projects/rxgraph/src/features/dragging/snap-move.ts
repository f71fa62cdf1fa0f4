import { centerOf, distance, shift, worldOnScreen } from 'rxgraph/toolkit';
import type { Block, GraphCore, Id, Point, Rect } from '../../core-api';
import { snapped } from '../shared/grid';

/** Screen pixels within which a block is drawn into line. */
const SNAP_DISTANCE = 5;
const LINES = [0, 0.5, 1];
const AXES = [
  ['x', 'width', 'y', 'height'],
  ['y', 'height', 'x', 'width'],
] as const;

export interface Snap {
  readonly delta: Point;
  readonly guides: (readonly [Point, Point])[];
}

/** Corrects a move of `start`: into line with a block in view if one is near, and else onto the grid. */
export function snapMove(start: Rect, wanted: Point, moving: ReadonlySet<Id>, graph: GraphCore): Snap {
  const { camera, settings, geometry, blocks } = graph;
  const unsnapped = { ...start, ...shift(start, wanted) };
  const place: Record<'x' | 'y', number> = { ...snapped(graph, unsnapped) };
  const matches: { axis: (typeof AXES)[number]; other: Rect; share: number }[] = [];

  if (settings.guides && camera.level !== 'minimalistic') {
    const reach = SNAP_DISTANCE / camera.state.scale;
    const view = worldOnScreen(camera.state);
    for (const axis of AXES) {
      const [along, length] = axis;
      const strip = { ...view, [along]: unsnapped[along] - reach, [length]: unsnapped[length] + 2 * reach };
      const others = geometry
        .blocksIn(strip)
        .filter((id) => !moving.has(id))
        .map((id) => blocks.get(id) as Block);
      const candidates = others.flatMap((other) =>
        LINES.map((share) => ({
          other,
          share,
          at: other[along] + (other[length] - unsnapped[length]) * share,
        })).filter(({ at }) => Math.abs(at - unsnapped[along]) <= reach),
      );
      const away = ({ other }: { other: Rect }) => distance(centerOf(other), centerOf(unsnapped));
      const [best] = candidates.sort(
        (a, b) => Math.abs(a.at - unsnapped[along]) - Math.abs(b.at - unsnapped[along]) || away(a) - away(b),
      );
      if (!best) continue;
      place[along] = best.at;
      // Blocks of one size meet on all three lines, and the middle one says it all.
      const shares = candidates
        .filter(({ other, at }) => other === best.other && at === best.at)
        .map(({ share }) => share);
      matches.push({ axis, other: best.other, share: shares.includes(0.5) ? 0.5 : best.share });
    }
  }

  const rect = { ...start, ...place };
  const guides = matches.map(({ axis: [along, length, across, breadth], other, share }) => {
    const end = (at: number) => ({ x: 0, y: 0, [along]: rect[along] + rect[length] * share, [across]: at });
    return [
      end(Math.min(rect[across], other[across])),
      end(Math.max(rect[across] + rect[breadth], other[across] + other[breadth])),
    ] as const;
  });
  // Where nothing snapped, the move is passed on untouched by rounding.
  const moved = (axis: 'x' | 'y') =>
    place[axis] === unsnapped[axis] ? wanted[axis] : place[axis] - start[axis];
  return { delta: { x: moved('x'), y: moved('y') }, guides };
}
