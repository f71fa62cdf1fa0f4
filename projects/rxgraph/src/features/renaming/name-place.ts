import { centerOf, clamp, descendantsOf, pathMiddle, rectToScreen } from 'rxgraph/toolkit';
import { type Focused, type GraphCore, GROUP_NAME_HEIGHT, type Point, type Rect } from '../../core-api';
import { kindOfTarget } from '../shared/entities';

/** Where the field for a name goes, in screen pixels. Its height follows from its text. */
export interface NamePlace {
  readonly left: number;
  readonly width: number;
  /** The height at which it is centred. */
  readonly middle: number;
  readonly fontSize: number;
  readonly align: 'center' | 'start';
}

/** Sizes in world units, as names and labels are painted. */
const [NAME_FONT_SIZE, LABEL_FONT_SIZE, LABEL_WIDTH, GROUP_NAME_WIDTH, INSET] = [14, 13, 160, 280, 6];
/** Sizes on screen, which keep the field usable at any zoom. */
const [MIN_FONT_SIZE, MIN_WIDTH] = [13, 100];

/** The field lies over the name, and stays large enough to read however far out the camera is. */
export function placeOfName(graph: GraphCore, target: Focused): NamePlace | undefined {
  const bounds = graph.geometry.boundsOf(kindOfTarget(target), target.id);
  if (!bounds) return undefined;
  const { state, area } = graph.camera;
  const marked = target.kind === 'block' ? markedRectOf(graph, target, bounds) : undefined;
  const rect = rectToScreen(state, marked ?? paintedRectOf(graph, target, bounds));
  const align = marked || target.kind === 'group' ? 'start' : 'center';
  const width = Math.min(Math.max(rect.width, MIN_WIDTH), area.width);
  const left = align === 'start' ? rect.x : centerOf(rect).x - width / 2;
  const fontSize = (target.kind === 'connection' ? LABEL_FONT_SIZE : NAME_FONT_SIZE) * state.scale;
  return {
    left: clamp(left, area.x, area.x + area.width - width),
    width,
    middle: centerOf(rect).y,
    fontSize: Math.max(fontSize, MIN_FONT_SIZE),
    align,
  };
}

function paintedRectOf({ geometry, groups }: GraphCore, { kind, id }: Focused, bounds: Rect): Rect {
  if (kind === 'connection') {
    const path = geometry.pathOf(id);
    const { x, y }: Point = geometry.labelOf(id) ?? (path ? pathMiddle(path) : centerOf(bounds));
    return { x: x - LABEL_WIDTH / 2, y, width: LABEL_WIDTH, height: 0 };
  }
  if (kind === 'block' || groups.get(id)?.collapsed)
    return { ...bounds, x: bounds.x + INSET, width: bounds.width - 2 * INSET };
  const width = Math.min(bounds.width, GROUP_NAME_WIDTH);
  return { x: bounds.x, y: bounds.y - GROUP_NAME_HEIGHT, width, height: GROUP_NAME_HEIGHT };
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
