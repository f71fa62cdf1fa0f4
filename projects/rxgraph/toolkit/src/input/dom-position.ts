import type { Point } from '../geometry/shapes';

/** Where an element is in the window, and by how much its ancestors' transforms scale it. */
export interface Placement extends Point {
  readonly scaleX: number;
  readonly scaleY: number;
}

/** Read afresh on every event: an ancestor may have scrolled or scaled since the last one. */
export function placementOf(element: HTMLElement): Placement {
  const { x, y, width, height } = element.getBoundingClientRect();
  // The offset size is rounded, so a difference of under a pixel is no scale at all.
  const scale = (shown: number, laidOut: number) =>
    !shown || Math.abs(shown - laidOut) < 1 ? 1 : shown / laidOut;
  return { x, y, scaleX: scale(width, element.offsetWidth), scaleY: scale(height, element.offsetHeight) };
}

/** A position in the window, in the element's own pixels. */
export function positionIn(
  element: HTMLElement,
  { clientX, clientY }: { clientX: number; clientY: number },
): Point {
  const { x, y, scaleX, scaleY } = placementOf(element);
  return { x: (clientX - x) / scaleX, y: (clientY - y) / scaleY };
}
