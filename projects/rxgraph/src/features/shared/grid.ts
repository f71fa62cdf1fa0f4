import type { GraphCore, Point } from '../../core-api';

/** How far a copy lies from its original, in world units, with no grid to snap to. */
export const COPY_OFFSET = 24;
/** With no grid to snap to, a key moves or resizes by this many world units, or two pixels if that is more. */
const KEY_STEP = 10;

/** On the grid, if the settings ask for that. */
export function snapped({ settings: { snapToGrid, gridSize } }: GraphCore, { x, y }: Point): Point {
  const round = (at: number) => (snapToGrid ? Math.round(at / gridSize) * gridSize : at) + 0;
  return { x: round(x), y: round(y) };
}

/** From an original to its copy. */
export function copyOffset({ settings }: GraphCore): Point {
  const offset = settings.snapToGrid ? settings.gridSize : COPY_OFFSET;
  return { x: offset, y: offset };
}

/** How far one press of a key goes in a direction. */
export function keyStep({ settings, camera }: GraphCore, { x, y }: Point): Point {
  const step = settings.snapToGrid
    ? settings.gridSize
    : Math.max(KEY_STEP, Math.round(2 / camera.state.scale));
  return { x: x * step, y: y * step };
}
