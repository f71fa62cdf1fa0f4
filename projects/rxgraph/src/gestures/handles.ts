import { distance, distanceToLine, type Point, squareAround } from 'rxgraph/toolkit';
import { blockIdOf, type Target } from '../model/entities';
import type { GestureRegistry } from './gesture-registry';
import type { InputContext } from './input-context';
import type { Handle } from './overlay';

/** A marker of more than this radius can be missed by more. */
const LARGE_RADIUS = 6;

/** The handle at a point, given what else is there. `pixels` is how far it may be missed on screen. */
export function handleAt(
  world: Point,
  target: Target | undefined,
  pixels: number,
  gestures: GestureRegistry,
  { camera, geometry }: InputContext,
): Handle | undefined {
  if (camera.level === 'minimalistic') return undefined;
  const reach = pixels / camera.state.scale;
  // Handles straddle an outline, so their owner may be just beside the pointer.
  const near = squareAround(world, reach);
  const handles = gestures.handles({
    blockId: blockIdOf(target) ?? geometry.blocksIn(near).at(-1),
    groupId: geometry.groupsIn(near).at(-1),
  });

  const [nearest] = handles
    .filter(
      ({ at, to, radius = 0 }) => !to && distance(at, world) <= reach * Math.max(radius / LARGE_RADIUS, 1),
    )
    .reverse()
    .sort((a, b) => distance(a.at, world) - distance(b.at, world));
  if (target?.kind === 'anchor' && !nearest?.overAnchors) return undefined;
  return nearest ?? handles.find(({ at, to }) => to && distanceToLine([at, to], world) < reach / 2);
}
