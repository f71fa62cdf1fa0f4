import { centerOf, clamp, inflate, type Rect, scaleToFit, type View } from 'rxgraph/toolkit';
import type { Settings } from '../model/settings';

/** What the camera's limits depend on. */
export interface Constraints {
  /** The bounds of the graph: its `usableRect`. */
  readonly content: Rect;
  /** The viewport less its insets. */
  readonly area: Rect;
  readonly settings: Settings;
}

const EMPTY_SCALE_MAX = 0.5;
/** A graph too large for `scaleMin` can be zoomed out until it takes this much of the viewport. */
const FURTHEST_FILL = 0.8;

const isEmpty = ({ width, height }: Rect) => width === 0 && height === 0;
const isSized = ({ width, height }: Rect) => width > 0 && height > 0;

export function scaleLimits({ content, area, settings }: Constraints): readonly [min: number, max: number] {
  const { scaleMin, scaleMax, constrainCameraToGraph, cameraBoundsPadding } = settings;
  if (!isSized(area)) return [scaleMin, scaleMax];
  if (!constrainCameraToGraph)
    return [Math.min(scaleMin, scaleToFit(content, area) * FURTHEST_FILL), scaleMax];
  if (isEmpty(content)) return [Math.min(scaleMin, EMPTY_SCALE_MAX), Math.min(scaleMax, EMPTY_SCALE_MAX)];
  return [Math.min(scaleToFit(inflate(content, cameraBoundsPadding), area), scaleMax), scaleMax];
}

/** The nearest view that `constrainCameraToGraph` allows. The scale is taken to be within its limits. */
export function constrainPosition(view: View, { content, area, settings }: Constraints): View {
  if (!settings.constrainCameraToGraph || !isSized(area)) return view;
  const { scale } = view;
  if (isEmpty(content)) {
    // The origin stays within half a viewport of the middle.
    return {
      x: clamp(view.x, area.x, area.x + area.width),
      y: clamp(view.y, area.y, area.y + area.height),
      scale,
    };
  }

  const room = inflate(content, settings.cameraBoundsPadding);
  const middle = centerOf(area);
  const along = (offset: number, start: number, length: number, screenMiddle: number, screenLength: number) =>
    // At the lowest scale the two lengths are equal but for rounding, and that counts as fitting.
    length * scale <= screenLength + 1e-6
      ? screenMiddle - (start + length / 2) * scale
      : clamp(offset, screenMiddle - (start + length) * scale, screenMiddle - start * scale);
  return {
    x: along(view.x, room.x, room.width, middle.x, area.width),
    y: along(view.y, room.y, room.height, middle.y, area.height),
    scale,
  };
}
