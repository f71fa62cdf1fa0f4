/** Makes a square canvas. */
export type NewContext = (
  size: number,
  options?: CanvasRenderingContext2DSettings,
) => CanvasRenderingContext2D;

/** @param restored Called when one of its canvases has lost its pixels and can be painted again. */
export function contextsOf(document: Document, restored?: () => void): NewContext {
  return (size, options) => {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = size;
    Object.assign(canvas, { oncontextrestored: restored });
    return canvas.getContext('2d', options) as CanvasRenderingContext2D;
  };
}
