import { type GraphCore, GraphError } from 'rxgraph';
import { pictureContent, type PictureOptions } from './picture';

/** A picture's options, and its resolution. */
export interface PngOptions extends PictureOptions {
  /** Pixels per world unit; 2 by default. It is lowered until the picture is one that browsers can make. */
  readonly scale?: number;
}

const [MAX_SIDE, MAX_PIXELS] = [16_384, 32_000_000];

/** A graph as a PNG, drawn by its own painters. It needs a DOM. HTML blocks appear as they do on the canvas. */
export async function exportPng(graph: GraphCore, options: PngOptions = {}): Promise<Blob> {
  const { area, document: only } = pictureContent(graph, options);
  const { width, height } = area;
  const scale = Math.min(
    options.scale ?? 2,
    MAX_SIDE / Math.max(width, height),
    Math.sqrt(MAX_PIXELS / (width * height)),
  );
  if (!(scale > 0)) throw new GraphError('invalid-argument', `scale is ${scale}. Give it a number above 0.`);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.max(Math.round(width * scale), 1),
    height: Math.max(Math.round(height * scale), 1),
  });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = options.background ?? graph.theme.background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  graph.paint(
    context,
    { x: -area.x * scale, y: -area.y * scale, scale },
    options.selection ? only : undefined,
  );

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob)
    throw new GraphError(
      'too-large',
      `this browser cannot make a picture of ${canvas.width} × ${canvas.height}. Give a smaller scale.`,
    );
  return blob;
}
