import {
  centerOf,
  colourOr,
  containsRect,
  contrastingTextColour,
  type Id,
  inflate,
  type Point,
  type Rect,
  rgbaOf,
  type Size,
  type Theme,
} from 'rxgraph/toolkit';
import { connectionDrawing, type ConnectionDrawing } from '../drawing/connection-drawing';
import type { DrawState } from '../drawing/draw-state';
import { groupItems } from '../drawing/group-drawing';
import { labelItems } from '../drawing/label-drawing';
import { portReachOf } from '../drawing/ports';
import type { DrawingItem } from '../model/drawing';
import type { Group } from '../model/entities';
import { connectionStyleOf } from '../model/style-rules';
import { OFFSET } from '../scene/flags';
import { groupNameBounds } from '../scene/label-bounds';
import { withJumps } from '../scene/line-jumps';
import { GROUP_NAME_HEIGHT } from '../scene/nesting';
import { type PaintContext, showsSelected } from './paint-context';

/** Items, and the point of the world that is their origin. */
export interface PlacedItems extends Point {
  readonly items: readonly DrawingItem[];
}

/** The line and markers of a connection, or with `isBare` the line alone; `undefined` if it is not drawn. */
export function describeConnection(
  { scene, settings }: PaintContext,
  slot: number,
  state: DrawState,
  isBare = false,
): ConnectionDrawing | undefined {
  const path = scene.shownPathOf(slot);
  if (!path) return undefined;
  const connection = scene.store.connections.at(slot);
  if (isBare) return connectionDrawing(connection, path, state);
  const reachOf = (blockId: Id | undefined, anchorId: Id | undefined) => {
    const block = anchorId === undefined ? undefined : scene.store.blocks.get(blockId);
    const anchor = block?.anchors?.find(({ id }) => id === anchorId);
    return block && anchor ? portReachOf(block, anchor, settings()) : 0;
  };
  const jumps = settings().lineJumps && !scene.view.flags.connections.has(slot, OFFSET);
  return connectionDrawing(connection, path, state, {
    settings: settings(),
    reaches: [
      reachOf(connection.sourceBlockId, connection.sourceAnchorId),
      reachOf(connection.targetBlockId, connection.targetAnchorId),
    ],
    withJumps: jumps ? (points) => withJumps(scene, slot, points) : undefined,
  });
}

/** The labels of a connection: the one on its line, and those at its ends. */
export function describeLabels(
  paintContext: PaintContext,
  slot: number,
  state: DrawState,
  { middle, ends } = { middle: true, ends: true },
): PlacedItems[] {
  const { labels, endLabels } = paintContext.scene.indexes();
  const connection = paintContext.scene.store.connections.at(slot);
  const style = connectionStyleOf(connection);
  const describe = (label: string | undefined, room: Rect | undefined, isBoxed: boolean) =>
    room
      ? [
          {
            ...centerOf(room),
            items: labelItems(label as string, room, style, fillsBehind(room, paintContext), isBoxed, state),
          },
        ]
      : [];
  return [
    ...describe(connection.sourceLabel, ends ? endLabels.get(2 * slot) : undefined, false),
    ...describe(connection.targetLabel, ends ? endLabels.get(2 * slot + 1) : undefined, false),
    ...describe(connection.label, middle ? labels.get(slot) : undefined, true),
  ];
}

/** The frame of a group and, `withName`, its name: above it, or inside it while it is collapsed. */
export function describeGroup(group: Group, size: Size, state: DrawState, withName = true): DrawingItem[] {
  const nameArea = withName
    ? (groupNameBounds(group, { ...size, x: 0, y: 0 }) ?? {
        x: 12,
        y: 0,
        width: size.width - 48,
        height: size.height,
      })
    : undefined;
  return groupItems(group, size, nameArea, state);
}

/** The theme to draw a group in: one whose `groupText` can be read on whatever is behind its name. */
export function themeOfGroup(paintContext: PaintContext, slot: number): Theme {
  const [theme, nameBounds] = [paintContext.theme(), paintContext.scene.indexes().groupNames.get(slot)];
  const groupText =
    nameBounds &&
    contrastingTextColour(rgbaOf(theme.groupText), fillsBehind(nameBounds, paintContext).map(rgbaOf));
  return groupText ? { ...theme, groupText } : theme;
}

/**
 * The fills of the groups behind the text that has these bounds, bottom first. Only a group that is behind all
 * of the text counts, since a change to it repaints no more than its own frame.
 */
function fillsBehind(bounds: Rect, paintContext: PaintContext): string[] {
  const { scene, background } = paintContext;
  const { groups } = scene.indexes();
  const text = inflate(bounds, -Math.min(bounds.width, bounds.height, GROUP_NAME_HEIGHT) / 4);
  const behind = groups.search(text).filter((slot) => containsRect(groups.get(slot) as Rect, text));
  const fills = scene.nesting.sortGroups(behind).map((slot) => {
    const { style } = scene.store.groups.at(slot);
    const fill = colourOr(style?.background, 'transparent');
    return showsSelected(paintContext, 'groups', slot) ? colourOr(style?.selectedBackground, fill) : fill;
  });
  return background ? [background, ...fills] : fills;
}
