import type { GraphCore, Id, Kind, OverlayShape, Path, Rect } from '../../core-api';

const RECEIVER = { name: 'receiver', style: 'fill: currentColor; fill-opacity: 0.06; stroke-width: 2' };
const RECEIVER_OUTSET = 3;
/** CSS that gives a shape the colour of a refusal. */
export const REFUSED = 'color: var(--rxg-refused, light-dark(#dc2626, #f87171))';

/** Marks the group that would take what is being dragged. */
export function dropTargetShape(rect: Rect | undefined): OverlayShape[] {
  return rect ? [{ ...RECEIVER, rect, outset: RECEIVER_OUTSET }] : [];
}

/** Marks a block in the same way, along its outline. */
export function blockTargetShape({ geometry, camera }: GraphCore, blockId: Id): OverlayShape[] {
  const path = geometry.outlineOf(blockId, Math.ceil(RECEIVER_OUTSET / camera.state.scale));
  return path ? [{ ...RECEIVER, path }] : dropTargetShape(geometry.boundsOf('blocks', blockId));
}

/** A connection that is yet to be made: solid if letting go would make it, and else dashed. */
export function draftShape(path: Path, lands: boolean): OverlayShape {
  return {
    name: lands ? 'landing' : 'draft',
    style: `stroke-width: 2${lands ? '' : '; stroke-dasharray: 6 5'}`,
    path,
  };
}

/** On anything smaller on screen, handles would leave nothing to drag it by. */
const LEAST_PIXELS = 28;

export function hasRoomForHandles({ camera }: GraphCore, rect: Rect | undefined): rect is Rect {
  return !!rect && Math.min(rect.width, rect.height) * camera.state.scale >= LEAST_PIXELS;
}

/** The selected entity of this kind, as a list, if it is all that is selected and the user may edit. */
export function loneSelected({ selection, settings }: GraphCore, kind: Kind): Id[] {
  return selection.size === 1 && !settings.readonly ? [...selection[kind].ids] : [];
}
