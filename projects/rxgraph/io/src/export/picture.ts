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

/** The entities to draw, and the part of the world that holds them. */
export function pictureContent(
  graph: GraphCore,
  options: PictureOptions,
): { document: GraphDocument; area: Rect } {
  const document = documentOf(graph, options);
  const { padding = 40 } = options;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const include = (kind: Kind, id: Id, overhang: number) => {
    const rect = graph.geometry.outerBoundsOf(kind, id);
    if (!rect) return;
    const { x, y, width, height } = inflate(rect, overhang ? Math.max(padding, overhang) : padding);
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  };
  // However small the padding, there is room for the dot of an anchor and the width of an arrowhead.
  for (const { id, anchors } of document.blocks) include('blocks', id, anchors?.length ? 5 : 0);
  for (const { id, style } of document.connections) include('connections', id, 3 + (style?.width ?? 1.5));
  for (const { id, style } of document.groups) include('groups', id, (style?.borderWidth ?? 0) / 2);
  if (left > right)
    throw new GraphError(
      'invalid-argument',
      `there is nothing to draw. ${options.selection ? 'Select' : 'Add'} a block first.`,
    );
  return { document, area: { x: left, y: top, width: right - left, height: bottom - top } };
}
