import { lookUp, show } from 'rxgraph/toolkit';
import type { Drawing, DrawingItem } from '../model/drawing';

const BOX = { x: 'number', y: 'number', width: 'number', height: 'number' };

/** The fields that each type of item must have. */
const REQUIRED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  rect: BOX,
  path: { path: 'string' },
  text: { ...BOX, text: 'string' },
  image: { ...BOX, src: 'string' },
  group: { items: 'object' },
};

/** Returns what a look has drawn, or throws if a canvas would pass over a part of it silently and an export would break. */
export function checkedDrawing(drawing: Drawing): Drawing {
  checkItems(drawing?.items);
  return drawing;
}

function checkItems(items: readonly DrawingItem[]): void {
  if (!Array.isArray(items))
    throw new Error(`it has items ${show(items)}. Return an object with a list of items.`);
  for (const item of items as readonly DrawingItem[]) {
    const fields = lookUp(REQUIRED, item?.type);
    if (!fields)
      throw new Error(
        `an item has type ${show(item?.type)}. Give it one of ${Object.keys(REQUIRED).join(', ')}.`,
      );
    for (const name in fields) {
      const value: unknown = item[name as never];
      if (typeof value !== fields[name] || (typeof value === 'number' && !Number.isFinite(value)))
        throw new Error(
          `a ${item.type} item has ${name} ${show(value)}. Give it a ${fields[name].replace('object', 'list')}.`,
        );
    }
    if (item.type === 'group') checkItems(item.items);
    if (item.type === 'image' && item.fallback) checkItems(item.fallback);
  }
}
