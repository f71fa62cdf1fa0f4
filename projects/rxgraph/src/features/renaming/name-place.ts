import { centerOf, clamp, containsPoint, descendantsOf, pathMiddle, rectToScreen } from 'rxgraph/toolkit';
import {
  type DrawingItem,
  type Focused,
  FONT_SIZE,
  type GraphCore,
  GROUP_NAME_HEIGHT,
  LABEL_FONT_SIZE,
  type Point,
  type Rect,
  type TextItem,
} from '../../core-api';
import { kindOfTarget } from '../shared/entities';
import type { NameTarget } from './names';

/** Where the field for a name goes, in screen pixels. Its height follows from its text. */
export interface NamePlace {
  readonly left: number;
  readonly width: number;
  /** The height at which it is centred. */
  readonly middle: number;
  readonly fontSize: number;
  readonly align: 'center' | 'start';
}

/** In world units. */
const [LABEL_WIDTH, GROUP_NAME_WIDTH, INSET, FIELD_PADDING] = [160, 280, 6, 4];
/** Sizes on screen, which keep the field usable at any zoom. */
const [MIN_FONT_SIZE, MIN_WIDTH] = [13, 100];

/** The field lies over the name, and stays large enough to read however far out the camera is. */
export function placeOfName(graph: GraphCore, target: NameTarget): NamePlace | undefined {
  const bounds = graph.geometry.boundsOf(kindOfTarget(target), target.id);
  if (!bounds) return undefined;
  const { state, area } = graph.camera;
  const painted = paintedNameOf(graph, target, bounds);
  const marked = target.kind === 'block' ? markedRectOf(graph, target, bounds) : undefined;
  const rect = rectToScreen(state, marked ?? painted);
  const align = marked ? 'start' : painted.align;
  const width = Math.min(Math.max(rect.width, MIN_WIDTH), area.width);
  const left = align === 'start' ? rect.x : centerOf(rect).x - width / 2;
  const fontSize = painted.fontSize * state.scale;
  return {
    left: clamp(left, area.x, area.x + area.width - width),
    width,
    middle: centerOf(rect).y,
    fontSize: Math.max(fontSize, MIN_FONT_SIZE),
    align,
  };
}

type PaintedName = Rect & Pick<NamePlace, 'fontSize' | 'align'>;

/** Where and how the canvas shows the name, in world units. */
function paintedNameOf(
  { geometry, groups, connections }: GraphCore,
  { kind, id, end }: NameTarget,
  bounds: Rect,
): PaintedName {
  if (kind === 'connection') {
    const path = geometry.pathOf(id);
    const { x, y }: Point = end?.at ?? geometry.labelOf(id) ?? (path ? pathMiddle(path) : centerOf(bounds));
    const fontSize = Number(connections.get(id)?.style?.fontSize) || LABEL_FONT_SIZE;
    return { x: x - LABEL_WIDTH / 2, y, width: LABEL_WIDTH, height: 0, fontSize, align: 'center' };
  }
  const inside = { ...bounds, x: bounds.x + INSET, width: bounds.width - 2 * INSET, fontSize: FONT_SIZE };
  if (kind === 'group') {
    const above = {
      x: bounds.x,
      y: bounds.y - GROUP_NAME_HEIGHT,
      width: Math.min(bounds.width, GROUP_NAME_WIDTH),
      height: GROUP_NAME_HEIGHT,
    };
    return { ...inside, ...(!groups.get(id)?.collapsed && above), align: 'start' };
  }
  const drawing = geometry.drawingOf(id);
  const part = drawing?.parts?.find(({ name }) => name === 'name');
  if (!drawing || !part) return { ...inside, align: 'center' };
  const text = textsIn(drawing.items).find((item) => containsPoint(part, centerOf(item)) && !item.maxScale);
  const align = !text || text.align === 'center' ? 'center' : 'start';
  const { x, y, width, height } = part;
  return {
    x: bounds.x + x - FIELD_PADDING,
    y: bounds.y + y,
    width: width + 2 * FIELD_PADDING,
    height,
    fontSize: text?.fontSize ?? FONT_SIZE,
    align,
  };
}

function textsIn(items: readonly DrawingItem[]): TextItem[] {
  return items.flatMap((item) =>
    item.type === 'group' ? textsIn(item.items) : item.type === 'text' ? item : [],
  );
}

/** From the element that a block's HTML marks as its name to the block's right edge, in world units. */
function markedRectOf(graph: GraphCore, { id }: Focused, bounds: Rect): Rect | undefined {
  const view = graph.htmlElements.get('blocks', id);
  const name = view && descendantsOf(view).find((element) => element.hasAttribute('data-rxg-name'));
  if (!view || !name) return undefined;
  const [outer, inner] = [view.getBoundingClientRect(), name.getBoundingClientRect()];
  if (!outer.width || !inner.height) return undefined;
  // A ratio of two rects holds whatever scales the page or the camera.
  const unit = bounds.width / outer.width;
  const x = bounds.x + (inner.x - outer.x) * unit - INSET;
  const y = bounds.y + (inner.y - outer.y) * unit;
  return { x, y, width: bounds.x + bounds.width - INSET - x, height: inner.height * unit };
}
