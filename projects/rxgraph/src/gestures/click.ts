import type { Commands } from '../editing/commands';
import type { PointerDetail } from '../events/graph-events';
import { blockIdOf, kindOf } from '../model/entities';
import { removeWaypoint } from './edit-waypoints';
import { extendsSelection, type GestureContext, type Pointed, type Press } from './gesture';

/** What the app is told of a pointer. Handles are the graph's own business. */
export function publicDetail({
  target,
  world,
  screen,
  shiftKey,
  ctrlKey,
  metaKey,
  altKey,
  sourceEvent,
}: Pointed): PointerDetail {
  return { target, world, screen, shiftKey, ctrlKey, metaKey, altKey, sourceEvent };
}

/**
 * Proposes `click`, and then selects what was clicked: alone, or with a modifier in or out of the selection.
 * Returns whether the click stands.
 */
export function click(
  press: Press,
  sourceEvent: MouseEvent | undefined,
  commands: Commands,
  context: GestureContext,
): boolean {
  const { events, selection, scene } = context;
  const { target, handle } = press;
  if (!events.propose('click', { ...publicDetail(press), sourceEvent })) return false;
  if (handle?.type === 'toggle') commands.toggleCollapse([handle.id]);
  if (handle) return true;

  const blockId = blockIdOf(target);
  // Using a control inside one of several selected blocks is no reason to drop the others.
  const keeps = press.input.native && blockId !== undefined && selection.blocks.ids.has(blockId);
  const request = target ? { [kindOf(target)]: [blockId ?? target.id] } : {};
  if (
    (keeps || selection.select(request, extendsSelection(press) ? 'toggle' : 'replace')) &&
    blockId !== undefined
  )
    scene.view.raise([blockId]);
  return true;
}

/** Proposes `dblclick`, and then removes the waypoint or opens the collapsed group that is there. */
export function doubleClick(pointed: Pointed, commands: Commands, context: GestureContext): void {
  const { target, handle } = pointed;
  if (!context.events.propose('dblclick', publicDetail(pointed)))
    return pointed.sourceEvent?.preventDefault();
  if (handle?.type === 'waypoint') removeWaypoint(handle, context);
  else if (!handle && target?.kind === 'group' && context.scene.store.groups.get(target.id)?.collapsed)
    commands.toggleCollapse([target.id]);
}
