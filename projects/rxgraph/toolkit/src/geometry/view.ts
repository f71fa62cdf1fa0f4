import { centerOf, rectOfEdges } from './rect';
import type { Insets, Point, Rect, Size } from './shapes';

/** Where the camera is: screen = world × scale + (x, y). */
export interface View extends Point {
  readonly scale: number;
}

export function toWorld(view: View, { x, y }: Point): Point {
  return { x: (x - view.x) / view.scale, y: (y - view.y) / view.scale };
}

export function toScreen(view: View, { x, y }: Point): Point {
  return { x: x * view.scale + view.x, y: y * view.scale + view.y };
}

export function rectToWorld(view: View, rect: Rect): Rect {
  return { ...toWorld(view, rect), width: rect.width / view.scale, height: rect.height / view.scale };
}

export function rectToScreen(view: View, rect: Rect): Rect {
  return { ...toScreen(view, rect), width: rect.width * view.scale, height: rect.height * view.scale };
}

/** All of the world that is on screen, insets or not. */
export function worldOnScreen(state: View & Size): Rect {
  return rectToWorld(state, { x: 0, y: 0, width: state.width, height: state.height });
}

/** The view at this scale that shows `world` at `screen`. */
export function viewPinning(world: Point, screen: Point, scale: number): View {
  return { x: screen.x - world.x * scale, y: screen.y - world.y * scale, scale };
}

/** The part of the viewport that the app's panels leave free. Insets that would leave nothing are ignored. */
export function freeArea({ width, height }: Size, { top, right, bottom, left }: Insets): Rect {
  const [x0, x1] = left + right < width ? [left, width - right] : [0, width];
  const [y0, y1] = top + bottom < height ? [top, height - bottom] : [0, height];
  return rectOfEdges(x0, y0, x1, y1);
}

/** The largest scale at which `world` fits in `area`. */
export function scaleToFit(world: Size, area: Size): number {
  return Math.min(area.width / world.width, area.height / world.height);
}

export function viewCentering(world: Rect, area: Rect, scale: number): View {
  return viewPinning(centerOf(world), centerOf(area), scale);
}
