import type { CameraRig } from '../camera/camera-rig';
import type { PointerDetail } from '../events/graph-events';
import { modifiersOf, type PointerInput } from '../input/inputs';
import type { Target } from '../model/entities';
import type { Settings } from '../model/settings';
import type { Point } from '../model/shapes';
import { type HitOptions, hitTest } from '../scene/hit-test';
import { blockIdOf, type GestureContext } from './gesture';

/** How hits are tested at the camera's present scale. */
export function hitOptions(camera: CameraRig, settings: Settings): HitOptions {
  return { tolerance: settings.hitTolerance / camera.state.scale, details: camera.level !== 'minimalistic' };
}

/** Where a pointer is in the world, and on what. */
export function pointerDetail(input: PointerInput, context: GestureContext): PointerDetail {
  const { screen, sourceEvent } = input;
  const world = context.camera.toWorld(screen);
  return { target: targetOf(input, world, context), world, screen, sourceEvent, ...modifiersOf(input) };
}

function targetOf(
  { blockId, anchor }: PointerInput,
  world: Point,
  context: GestureContext,
): Target | undefined {
  const { scene, camera, settings } = context;
  const block = scene.store.blocks.get(blockId);
  const marked = anchor === undefined ? undefined : block?.anchors?.find(({ id }) => String(id) === anchor);
  if (block && marked) return { kind: 'anchor', id: marked.id, blockId: block.id };
  for (const target of hitTest(scene, world, hitOptions(camera, settings()))) {
    if (!block || blockIdOf({ target }) === block.id) return target;
  }
  return block && { kind: 'block', id: block.id };
}
