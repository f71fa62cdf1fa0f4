import { blockIdOf, kindOf } from '../model/entities';
import { extendsSelection, type Press } from './gesture';
import type { InputContext } from './input-context';
import { detailOf } from './pointer-detail';

/**
 * Proposes `click`, and then selects what was clicked: alone, or with a modifier in or out of the selection.
 * Returns whether the click stands.
 */
export function click(press: Press, sourceEvent: MouseEvent | undefined, context: InputContext): boolean {
  const { events, selection, scene } = context;
  const { target, handle } = press;
  if (!events.propose('click', { ...detailOf(press), sourceEvent })) return false;
  if (handle) return true;

  const blockId = blockIdOf(target);
  // Using a control inside one of several selected blocks is no reason to drop the others.
  const keeps = press.input.native && blockId !== undefined && selection.blocks.ids.has(blockId);
  const request = target ? { [kindOf(target)]: [blockId ?? target.id] } : {};
  if (
    (keeps || selection.select(request, extendsSelection(press) ? 'toggle' : 'replace')) &&
    blockId !== undefined &&
    context.settings().autoRaise
  )
    scene.view.raise([blockId]);
  return true;
}
