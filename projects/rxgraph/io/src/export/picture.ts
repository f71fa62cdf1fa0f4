import { type GraphCore, type GraphDocument, GraphError, type Id, type Kind, type Rect } from 'rxgraph';
import { inflate } from 'rxgraph/toolkit';
import { documentOf, type ExportOptions } from './export-graph';

/** What to draw, and on what. */
export interface PictureOptions extends ExportOptions {
  /** The margin around the drawing, in world units; 40 by default. */
  readonly padding?: number;
  /** A CSS colour, such as `transparent`. By default it is the theme's. */
  readonly background?: string;
}

/** The entities to draw; `undefined` for all. */
export function pictureEntities(graph: GraphCore, options: PictureOptions): GraphDocument | undefined {
  return options.selection ? documentOf(graph, options) : undefined;
}

/** The part of the world that holds them. */
export function pictureArea(graph: GraphCore, options: PictureOptions): Rect {
  const document = documentOf(graph, options);
  const { padding = 40 } = options;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const include = (kind: Kind, id: Id, overhang: number) => {
    const rect = graph.geometry.unfolded.outerBoundsOf(kind, id);
    if (!rect) return;
    const { x, y, width, height } = inflate(rect, overhang ? Math.max(padding, overhang) : padding);
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  };
  // However small the padding, there is room for a port, a shape's border and the width of a marker.
  for (const { id, anchors = [], style } of document.blocks) {
    const ports = anchors.map((anchor) => (Number(anchor.style?.size) || 10) / 2);
    include(
      'blocks',
      id,
      ports.reduce((a, b) => Math.max(a, b), style?.shape ? (Number(style.borderWidth) || 1) / 2 : 0),
    );
  }
  for (const { id, style } of document.connections) {
    const hasMarker = !!(style?.sourceMarker ?? style?.targetMarker);
    include('connections', id, (3 + (style?.width ?? 1.5)) * (hasMarker ? 3 : 1));
  }
  for (const { id, style } of document.groups) include('groups', id, (style?.borderWidth ?? 0) / 2);
  if (left > right)
    throw new GraphError(
      'invalid-argument',
      `there is nothing to draw. ${options.selection ? 'Select' : 'Add'} a block first.`,
    );
  return { x: left, y: top, width: right - left, height: bottom - top };
}
