import { type GraphCore, GraphError, type Size } from 'rxgraph';
import { pictureArea, pictureEntities, type PictureOptions } from './picture';

/** A picture's options, and its resolution. */
export interface PngOptions extends PictureOptions {
  /** Pixels per world unit; 2 by default. It is lowered until the picture is one that browsers can make. */
  readonly scale?: number;
}

const [MAX_SIDE, MAX_PIXELS] = [16_384, 32_000_000];

function scaleFor({ width, height }: Size, { scale: wanted = 2 }: PngOptions): number {
  const scale = Math.min(
    wanted,
    MAX_SIDE / Math.max(width, height),
    Math.sqrt(MAX_PIXELS / (width * height)),
  );
  if (!(scale > 0)) throw new GraphError('invalid-argument', `scale is ${scale}. Give it a number above 0.`);
  return scale;
}

/** A graph as a PNG, as its canvas shows it: painters, looks and traced templates included. It needs a DOM. */
export async function exportPng(graph: GraphCore, options: PngOptions = {}): Promise<Blob> {
  const { looks = {}, traceHtml, schematicScale } = graph.settings;
  // From farther out than this every block is a patch, which needs neither a tracing nor images.
  const showsLooks = scaleFor(pictureArea(graph, options), options) >= schematicScale / 2;
  if (showsLooks && (traceHtml === true || Object.keys(looks).length))
    await graph.measure(pictureEntities(graph, options)?.blocks.map(({ id }) => id));

  const area = pictureArea(graph, options);
  const { width, height } = area;
  const scale = scaleFor(area, options);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.max(Math.round(width * scale), 1),
    height: Math.max(Math.round(height * scale), 1),
  });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = options.background ?? graph.theme.background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  graph.paint(context, { x: -area.x * scale, y: -area.y * scale, scale }, pictureEntities(graph, options));

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob)
    throw new GraphError(
      'too-large',
      `this browser cannot make a picture of ${canvas.width} × ${canvas.height}. Give a smaller scale.`,
    );
  return blob;
}
