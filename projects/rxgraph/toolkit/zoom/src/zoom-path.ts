import { zoom } from 'd3-zoom';

/** The middle of a view in the world, and how much of the world it spans. */
type Span = [x: number, y: number, width: number];

/** d3-zoom's smooth path between two views, which zooms out on a long move. It takes a progress from 0 to 1. */
export function zoomPath(from: Span, to: Span): (progress: number) => Span {
  return zoom().interpolate()(from, to);
}
