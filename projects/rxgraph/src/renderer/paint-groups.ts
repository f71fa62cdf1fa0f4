import type { Size } from 'rxgraph/toolkit';
import type { Group } from '../model/entities';
import type { PaintState } from '../model/painting';
import { SHOWN_AS_HTML } from '../scene/flags';
import { describeGroup, themeOfGroup } from './describe-entities';
import { paintStateOf, tryPainter } from './paint-blocks';
import { type PaintContext, showsSelected } from './paint-context';
import { paintItems } from './paint-items';
import { enterRect, type Surface } from './surface';

/** Paints groups, the outer ones first. */
export function paintGroups(surface: Surface, slots: number[], paintContext: PaintContext): void {
  const { store, nesting } = paintContext.scene;
  const { flags } = paintContext.scene.view;
  const { groups } = paintContext.scene.indexes();
  const { context } = surface;
  const painter = paintContext.settings().groupPainter;
  for (const slot of nesting.sortGroups(slots)) {
    const rect = groups.get(slot);
    if (!rect || (surface.level === 'detailed' && flags.groups.has(slot, SHOWN_AS_HTML))) continue;
    enterRect(surface, rect);
    const [group, size] = [store.groups.at(slot), { width: rect.width, height: rect.height }];
    let state = paintStateOf(surface, paintContext, showsSelected(paintContext, 'groups', slot));
    // Through the theme, so that it also reaches a custom painter.
    if (state.level !== 'minimalistic') state = { ...state, theme: themeOfGroup(paintContext, slot) };
    const painted =
      painter &&
      tryPainter(surface, paintContext, painter, 'the group painter', () =>
        painter(context, group, size, state),
      );
    if (!painted) paintGroup(context, group, size, state);
  }
}

/** The default painter of groups: a rounded frame with the name above it, or inside it when collapsed. */
export function paintGroup(
  context: CanvasRenderingContext2D,
  group: Group,
  size: Size,
  state: PaintState,
): void {
  paintItems(context, describeGroup(group, size, state, state.level !== 'minimalistic'), state);
  // A painter that goes on to add text of its own may count on this.
  if (group.name) context.textBaseline = 'middle';
}
