import { type Graph, type GraphDocument, GraphError, type Rect } from 'rxgraph';
import { documentOf, type ExportOptions } from './export-graph';

/** What to draw, and on what. */
export interface PictureOptions extends ExportOptions {
  /** World units round the drawing; 40 by default. */
  readonly padding?: number;
  /** A CSS colour, such as `transparent`. By default it is the theme's. */
  readonly background?: string;
}

/** The entities to draw, and the part of the world that holds them. */
export function pictureOf(graph: Graph, options: PictureOptions): { document: GraphDocument; area: Rect } {
  const document = documentOf(graph, options);
  const { padding = 40 } = options;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const kind of ['blocks', 'connections', 'groups'] as const) {
    for (const { id } of document[kind]) {
      const rect = graph.geometry.boundsOf(kind, id);
      if (!rect) continue;
      [left, top] = [Math.min(left, rect.x), Math.min(top, rect.y)];
      [right, bottom] = [Math.max(right, rect.x + rect.width), Math.max(bottom, rect.y + rect.height)];
    }
  }
  if (left > right)
    throw new GraphError(
      'invalid-argument',
      `there is nothing to draw. ${options.selection ? 'Select' : 'Add'} a block first.`,
    );
  return {
    document,
    area: {
      x: left - padding,
      y: top - padding,
      width: right - left + 2 * padding,
      height: bottom - top + 2 * padding,
    },
  };
}
