import { colourOr, DIMMED, EMPTY_RECT, type Point, type Rect, type Theme } from 'rxgraph/toolkit';
import { connectionItems } from '../drawing/connection-drawing';
import type { DrawState } from '../drawing/draw-state';
import { fallbackOf, showsAt } from '../drawing/items';
import { layOutText, LINE_HEIGHT, middleOfLine, wantedFontSize } from '../drawing/text-layout';
import type { Drawing, DrawingItem, TextItem } from '../model/drawing';
import type { Entities, Kind } from '../model/entities';
import { lookOf } from '../model/looks';
import type { EntityDrawing } from '../model/painting';
import { describeConnection, describeGroup, describeLabels, themeOfGroup } from './describe-entities';
import type { ImageCache } from './image-cache';
import type { PaintContext } from './paint-context';
import { slotFilters } from './paint-picture';

/** All that a picture at scale 1 shows, of the graph or of `only` these entities, bottom first. */
export function listDrawings(only: Entities | undefined, paintContext: PaintContext): EntityDrawing[] {
  const { scene, images } = paintContext;
  const { store, drawings } = scene;
  drawings.prepare(only && (only.blocks ?? []).map(({ id }) => id));
  const indexes = scene.indexes();
  const keep = slotFilters(store, only);
  const shown = (kind: Kind) =>
    keep[kind]([...store[kind].items.keys()].filter((slot) => indexes[kind].has(slot)));
  const state: DrawState = { theme: paintContext.theme(), scale: 1, selected: false };

  const entry = (kind: Kind, slot: number, { x, y }: Point, items: readonly DrawingItem[]): EntityDrawing => {
    const settled = settle(items, state.theme, images);
    const isDimmed = kind !== 'groups' && scene.view.isDimmed(kind, slot);
    return {
      kind,
      id: store[kind].at(slot).id,
      x,
      y,
      items: isDimmed ? [{ type: 'group', items: settled, opacity: DIMMED }] : settled,
    };
  };
  const groupEntry = (slot: number) => {
    const rect = indexes.groups.get(slot) as Rect;
    return entry(
      'groups',
      slot,
      rect,
      describeGroup(store.groups.at(slot), rect, { ...state, theme: themeOfGroup(paintContext, slot) }),
    );
  };
  const lineEntries = (slot: number) => {
    const drawing = describeConnection(paintContext, slot, state);
    return drawing ? [entry('connections', slot, EMPTY_RECT, connectionItems(drawing))] : [];
  };
  const blockEntry = (slot: number) => {
    const block = scene.places.blockAt(slot);
    const from = ({ items, includes }: Drawing) =>
      entry('blocks', slot, block, [...items, ...drawings.portsOf(slot, includes)]);
    return (
      drawings.ask(lookOf(block, scene.settings()) ?? drawings, block, () => from(drawings.of(slot))) ??
      from(drawings.defaultOf(slot))
    );
  };
  const { order } = store.connections;
  const connections = shown('connections').sort((a, b) => order[a] - order[b]);
  return [
    ...scene.nesting.sortGroups(shown('groups')).map(groupEntry),
    ...connections.flatMap(lineEntries),
    ...connections.flatMap((slot) =>
      describeLabels(paintContext, slot, state).map((label) =>
        entry('connections', slot, label, label.items),
      ),
    ),
    ...scene.view.stacking.sort(shown('blocks')).map(blockEntry),
  ];
}

/** Makes every choice that the canvas would make at scale 1: what shows, where lines break, and which images are there. */
function settle(items: readonly DrawingItem[], theme: Theme, images: ImageCache): DrawingItem[] {
  return items.flatMap((given): DrawingItem | DrawingItem[] => {
    if (!showsAt(given, 1) || given.opacity === 0) return [];
    const { minScale: _min, maxScale: _max, ...item } = given;
    if (item.type === 'group') return { ...item, items: settle(item.items, theme, images) };
    if (item.type === 'text') return linesOf(item, theme);
    if (item.type !== 'image') return item;
    const src = images.addressOf(item.src);
    return src ? { ...item, src, fallback: undefined } : settle(fallbackOf(item, theme), theme, images);
  });
}

function linesOf(item: TextItem, theme: Theme): TextItem[] {
  const { fontSize, lines, direction } = layOutText(item, wantedFontSize(item, 1), theme);
  const height = fontSize * LINE_HEIGHT;
  return lines.map((text, i) => ({
    ...item,
    text,
    y: middleOfLine(item, fontSize, i, lines.length) - height / 2,
    height,
    fontSize,
    direction,
    fill: colourOr(item.fill, theme.blockText),
    overflows: true,
    verticalAlign: undefined,
    maxFontSize: undefined,
  }));
}
