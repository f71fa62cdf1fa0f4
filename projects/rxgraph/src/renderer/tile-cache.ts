import { inflate, sameRect } from '../geometry/rect';
import type { Level } from '../model/painting';
import type { Plane } from '../scene/scene';
import { clipped, countOf, findVisible, paintVisible } from './paint-plane';
import { Sheet, type Tile, TILE_SIZE, WHOLE_TILE } from './sheet';
import { bleedOf, type Easel, newContext, type Surface } from './surface';

export const PLANES: readonly Plane[] = ['under', 'blocks'];

const TILE_BYTES = 4 * TILE_SIZE ** 2;
/** Every edit is checked against every sheet, and an empty tile costs no pixels, so both are capped by count. */
const MAX_SHEETS = 12;
const MAX_TILES = 4096;
const MAX_SPARE = 16;
/** A canvas drops or bends what barely reaches into its clip, so a tile is painted this much larger and then cut. */
const MARGIN = 4;

/** Holds the tiles of both planes within a memory cap, and keeps track of which are out of date. */
export class TileCache {
  readonly sheets: Record<Plane, Sheet[]> = { under: [], blocks: [] };
  /** Counts the frames painted. */
  frame = 0;

  private readonly spare: CanvasRenderingContext2D[] = [];
  private readonly workbench: CanvasRenderingContext2D;
  private canvases = 0;
  private ratio = 1;

  constructor(
    private readonly document: Document,
    private readonly easel: Easel,
  ) {
    this.workbench = newContext(document, TILE_SIZE + 2 * MARGIN);
  }

  get bytes(): number {
    return this.canvases * TILE_BYTES;
  }

  /** Starts a frame by marking what edits have spoilt since the last. */
  begin(ratio: number): void {
    const { scene } = this.easel;
    if (ratio !== this.ratio) this.clear();
    this.ratio = ratio;
    scene.indexes();
    for (const plane of PLANES) {
      const areas = scene.damage[plane].take();
      if (areas === 'everything') this.spoilAll(plane);
      else {
        for (const sheet of this.sheets[plane]) {
          const bleed = bleedOf({ zoom: sheet.zoom, level: sheet.level, ratio }, scene);
          for (const area of areas) sheet.spoil(area, bleed);
        }
      }
    }
    this.frame++;
  }

  sheetFor(plane: Plane, zoom: number, level: Level): Sheet {
    let sheet = this.sheets[plane].find((other) => other.zoom === zoom && other.level === level);
    if (!sheet) this.sheets[plane].push((sheet = new Sheet(zoom, level)));
    return sheet;
  }

  /** Repaints just the stale part of a tile. */
  repaint(plane: Plane, { zoom, level }: Sheet, tile: Tile): void {
    const part = tile.stale ?? WHOLE_TILE;
    const { workbench: context, ratio } = this;
    const clip = { ...part, x: part.x + MARGIN, y: part.y + MARGIN };
    const [originX, originY] = [MARGIN - tile.column * TILE_SIZE, MARGIN - tile.row * TILE_SIZE];
    const surface: Surface = { context, clip, zoom, level, ratio, originX, originY };
    const visible = findVisible(plane, surface, this.easel);
    tile.stale = undefined;
    tile.paintedIn = this.frame;
    tile.context?.clearRect(part.x, part.y, part.width, part.height);
    if (!countOf(visible)) {
      if (sameRect(part, WHOLE_TILE)) this.release(tile);
      return;
    }

    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    clipped({ ...surface, clip: inflate(clip, MARGIN) }, () =>
      paintVisible(surface, visible, this.easel, true),
    );
    tile.context ??= this.takeCanvas();
    const { width, height } = part;
    tile.context.drawImage(context.canvas, clip.x, clip.y, width, height, part.x, part.y, width, height);
  }

  /** Drops the tiles shown longest ago until the caps hold. Those of this frame stay whatever the cap. */
  trim(): void {
    const maxCanvases = this.easel.settings().tileCacheBytes / TILE_BYTES;
    for (const plane of PLANES) {
      const sheets = (this.sheets[plane] = this.sheets[plane].filter(({ tiles }) => tiles.size));
      if (sheets.length <= MAX_SHEETS) continue;
      const lastShown = ({ tiles }: Sheet) =>
        Math.max(...Array.from(tiles.values(), ({ shownIn }) => shownIn));
      const [oldest] = sheets
        .filter((sheet) => sheet !== this.overview(plane))
        .sort((a, b) => lastShown(a) - lastShown(b));
      for (const tile of oldest.tiles.values()) this.drop(oldest, tile);
    }

    let count = PLANES.flatMap((plane) => this.sheets[plane]).reduce((sum, { tiles }) => sum + tiles.size, 0);
    if (this.canvases <= maxCanvases && count <= MAX_TILES) return;
    const candidates = PLANES.flatMap((plane) => {
      const overview = this.overview(plane);
      return this.sheets[plane].flatMap((sheet) =>
        Array.from(sheet.tiles.values(), (tile) => ({
          sheet,
          tile,
          worth: sheet === overview ? this.frame : tile.shownIn,
        })),
      );
    });
    for (const { sheet, tile } of candidates.sort((a, b) => a.worth - b.worth)) {
      if (this.canvases - this.spare.length <= maxCanvases - MAX_SPARE && count <= MAX_TILES * 0.9) break;
      if (tile.shownIn === this.frame) continue;
      this.drop(sheet, tile);
      count--;
    }
    while (this.canvases > maxCanvases && this.spare.length) this.discard(this.spare.pop());
  }

  clear(): void {
    for (const plane of PLANES) {
      for (const sheet of this.sheets[plane].splice(0))
        for (const tile of sheet.tiles.values()) this.release(tile);
    }
    while (this.spare.length) this.discard(this.spare.pop());
  }

  /** The coarsest sheet can stand in anywhere, so it is the last to go. */
  private overview(plane: Plane): Sheet | undefined {
    return this.sheets[plane].reduce<Sheet | undefined>(
      (best, sheet) => (best && best.zoom <= sheet.zoom ? best : sheet),
      undefined,
    );
  }

  /** What is on screen stays until it is repainted, so there is no flash; the rest is not worth keeping. */
  private spoilAll(plane: Plane): void {
    for (const sheet of this.sheets[plane]) {
      for (const tile of sheet.tiles.values()) {
        if (tile.shownIn === this.frame) tile.stale = WHOLE_TILE;
        else this.drop(sheet, tile);
      }
    }
  }

  private drop(sheet: Sheet, tile: Tile): void {
    this.release(tile);
    sheet.delete(tile);
  }

  private takeCanvas(): CanvasRenderingContext2D {
    const context = this.spare.pop();
    context?.clearRect(0, 0, TILE_SIZE, TILE_SIZE);
    if (!context) this.canvases++;
    return context ?? newContext(this.document, TILE_SIZE);
  }

  private release(tile: Tile): void {
    if (tile.context && this.spare.length < MAX_SPARE) this.spare.push(tile.context);
    else this.discard(tile.context);
    tile.context = undefined;
  }

  private discard(context: CanvasRenderingContext2D | undefined): void {
    if (!context) return;
    // Gives the pixels back now rather than at some later garbage collection.
    context.canvas.width = 0;
    this.canvases--;
  }
}
