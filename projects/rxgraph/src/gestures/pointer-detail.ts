import { containsPoint, modifiersOf, type Point, type PointerInput } from 'rxgraph/toolkit';
import type { CameraController } from '../camera/camera-controller';
import type { PointerDetail } from '../events/graph-events';
import { blockIdOf, type Target } from '../model/entities';
import type { Settings } from '../model/settings';
import { type HitOptions, hitTest, isOnBlock } from '../scene/hit-test';
import type { PointerLocation } from './gesture';
import type { GestureRegistry } from './gesture-registry';
import { handleAt } from './handles';
import type { InputContext } from './input-context';

/** How hits are tested at the camera's present scale. */
export function hitOptions(camera: CameraController, settings: Settings): HitOptions {
  return { tolerance: settings.hitTolerance / camera.state.scale, details: camera.level !== 'minimalistic' };
}

/** Where a pointer is in the world, and on what. */
export function locatePointer(
  input: PointerInput,
  gestures: GestureRegistry,
  context: InputContext,
): PointerLocation {
  const { screen, sourceEvent, source, native, pointerType } = input;
  const world = context.camera.toWorld(screen);
  const target = source ? undefined : targetOf(input, world, context);
  const handle =
    source || native
      ? undefined
      : handleAt(world, target, pointerType === 'touch' ? 12 : 7, gestures, context);
  return { target, handle, world, screen, sourceEvent, ...modifiersOf(input) };
}

/** What events tell of a pointer. */
export function detailOf(location: PointerLocation): PointerDetail {
  const { target, world, screen, sourceEvent } = location;
  return { target, world, screen, ...modifiersOf(location), sourceEvent };
}

function targetOf(
  { blockId, connectionId, anchor, native, screen }: PointerInput,
  world: Point,
  context: InputContext,
): Target | undefined {
  const { scene, camera, settings } = context;
  if (connectionId !== undefined && scene.store.connections.get(connectionId))
    return { kind: 'connection', id: connectionId };
  const block = scene.places.block(blockId);
  const marked = anchor === undefined ? undefined : block?.anchors?.find(({ id }) => String(id) === anchor);
  if (block && marked) return { kind: 'anchor', id: marked.id, blockId: block.id };
  // The element of a block with a shape is still a rectangle, whose corners belong to whatever lies beneath.
  const isInCorner = block && !native && containsPoint(block, world) && !isOnBlock(scene, block, world);
  const owner = isInCorner ? undefined : block;
  for (const pass of owner ? [] : scene.view.passes) {
    const target = context.errors.attempt(pass, 'a paint pass', () => pass.targetAt?.(screen));
    if (target) return target;
  }
  for (const target of hitTest(scene, world, hitOptions(camera, settings()))) {
    if (!owner || blockIdOf(target) === owner.id) return target;
  }
  return owner && { kind: 'block', id: owner.id };
}
