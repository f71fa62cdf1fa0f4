import { inflate, intersects, type NewContext, type Rect, rectOfEdges, unionAll } from 'rxgraph/toolkit';
import type { Scene } from '../scene/scene';
import { clipped } from './paint-plane';
import { bleedOf, CLIP_MARGIN, type Surface } from './surface';

/** Beyond this share of the screen, the copy that a partial repaint needs costs more than it saves. */
const MAX_SCREEN_SHARE = 0.4;
/** More areas than this are rarely close together, so the whole screen is painted. */
const MAX_AREAS = 500;

/** The pixels that changes to these parts of the world can touch, or `undefined` if none is in view. */
function pixelsOf(areas: readonly Rect[], screen: Surface, scene: Scene): Rect | undefined {
  const { zoom, originX, originY, clip } = screen;
  const bleed = bleedOf(screen, scene);
  const inView = areas
    .map(({ x, y, width, height }) =>
      inflate(
        { x: x * zoom + originX, y: y * zoom + originY, width: width * zoom, height: height * zoom },
        bleed,
      ),
    )
    .filter((area) => intersects(area, clip));
  const all = unionAll(inView);
  return (
    all &&
    rectOfEdges(
      Math.max(Math.floor(all.x), 0),
      Math.max(Math.floor(all.y), 0),
      Math.min(Math.ceil(all.x + all.width), clip.width),
      Math.min(Math.ceil(all.y + all.height), clip.height),
    )
  );
}

/** Paints again only the part of the screen that has changed, which also spares the browser the rest. */
export class DirtyRectPainter {
  private readonly scratch: CanvasRenderingContext2D;

  constructor(
    newContext: NewContext,
    private readonly scene: Scene,
  ) {
    this.scratch = newContext(0);
  }

  /**
   * Returns false, with nothing done, if the whole screen had better be painted.
   *
   * @param paint Paints all that the screen shows, on the context that it is given.
   */
  repaintDirty(
    screen: Surface,
    changed: readonly Rect[],
    paint: (context: CanvasRenderingContext2D) => void,
  ): boolean {
    const { scratch } = this;
    const { clip, context } = screen;
    if (changed.length > MAX_AREAS) return false;
    const area = pixelsOf(changed, screen, this.scene);
    if (!area?.width || !area.height) return true;
    const { x, y, width, height } = area;
    if (width * height > MAX_SCREEN_SHARE * clip.width * clip.height) return false;

    if (scratch.canvas.width !== clip.width || scratch.canvas.height !== clip.height)
      Object.assign(scratch.canvas, { width: clip.width, height: clip.height });
    clipped({ ...screen, context: scratch, clip: inflate(area, CLIP_MARGIN) }, () => paint(scratch));
    context.clearRect(x, y, width, height);
    context.drawImage(scratch.canvas, x, y, width, height, x, y, width, height);
    return true;
  }

  /** Frees the scratch canvas until the next partial repaint. */
  release(): void {
    if (this.scratch.canvas.width) this.scratch.canvas.width = 0;
  }
}
