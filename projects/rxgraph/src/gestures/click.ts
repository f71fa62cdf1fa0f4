import type { PointerInput } from '../input/inputs';
import { blockIdOf, extendsSelection, type GestureContext, type Press } from './gesture';

/** Proposes `click`, and then selects what was clicked: alone, or with a modifier in or out of the selection. */
export function click(
  press: Press,
  release: PointerInput,
  { events, selection, scene }: GestureContext,
): void {
  const { target, world, screen, shiftKey, ctrlKey, metaKey, altKey } = press;
  const detail = {
    target,
    world,
    screen,
    shiftKey,
    ctrlKey,
    metaKey,
    altKey,
    sourceEvent: release.sourceEvent,
  };
  if (!events.propose('click', detail)) return;

  const blockId = blockIdOf(press);
  const request = !target
    ? {}
    : blockId === undefined
      ? { [`${target.kind}s`]: [target.id] }
      : { blocks: [blockId] };
  // Using a control inside one of several selected blocks is no reason to drop the others.
  const keeps = press.input.native && blockId !== undefined && selection.blocks.ids.has(blockId);
  if (keeps || selection.select(request, extendsSelection(press) ? 'toggle' : 'replace')) {
    if (blockId !== undefined) scene.raise([blockId]);
  }
}
