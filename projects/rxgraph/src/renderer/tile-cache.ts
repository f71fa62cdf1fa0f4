import { inflate, sameRect, union } from '../geometry/rect';
import type { Level } from '../model/painting';
import type { Areas } from '../scene/damage';
import type { Plane } from '../scene/scene';
import { clipped, countOf, findVisible, paintVisible } from './paint-plane';
import { type Content, Sheet, type Tile, TILE_SIZE, WHOLE_TILE } from './sheet';
import { bleedOf, CLIP_MARGIN, type Easel, type NewContext, type Surface } from './surface';

export const PLANES: readonly Plane[] = ['under', 'blocks'];

const TILE_BYTES = 4 * TILE_SIZE ** 2;
/** Every edit is checked against every sheet, and an empty tile costs no pixels, so both are capped by count. */
const MAX_SHEETS = 24;
const MAX_TILES = 4096;
const MAX_SPARE = 16;
const MAX_AREAS = 100;
/** A new canvas costs as much as painting one, so beyond this many screenfuls the oldest tile gives up its own. */
const SCREENFULS = 2;

const lastShown = ({ tiles }: Sheet) => Math.max(...Array.from(tiles.values(), ({ shownIn }) => shownIn));

/** Holds the tiles of both planes within a memory cap, and keeps track of which are out of date. */
export class TileCache {
  sheets: Sheet[] = [];
  /** Counts the frames painted. */
  frame = 0;

  private readonly spare: CanvasRenderingContext2D[] = [];
  private readonly workbench: CanvasRenderingContext2D;
  private canvases = 0;
  private ratio = 1;
  /** How many tiles it takes to fill the screen. */
  private screenful = 0;

  constructor(
    private readonly newContext: NewContext,
    private readonly easel: Easel,
    readonly which: 'resting' | 'carried',
  ) {
    this.workbench = newContext(TILE_SIZE + 2 * CLIP_MARGIN);
  }

  get bytes(): number {
    return this.canvases * TILE_BYTES;
  }

  /** Starts a frame by marking what edits have spoilt since the last, and returns where that is. */
  begin({ ratio, clip }: Surface): Areas {
    this.screenful = PLANES.length * (clip.width / TILE_SIZE + 1) * (clip.height / TILE_SIZE + 1);
    const { scene } = this.easel;
    if (ratio !== this.ratio) this.clear();
    this.ratio = ratio;
    scene.indexes();
    const [under, blocks] = PLANES.map((plane) => {
      const areas = (this.which === 'carried' ? scene.carriedDamage : scene.damage)[plane].take();
      for (const sheet of this.sheets)
        if (sheet.content === plane || sheet.content === 'both') this.spoil(sheet, areas);
      return areas;
    });
    this.frame++;
    return under === 'everything' || blocks === 'everything' ? 'everything' : [...under, ...blocks];
  }

  sheetFor(content: Content, zoom: number, level: Level): Sheet {
    let sheet = this.sheets.find(
      (other) => other.content === content && other.zoom === zoom && other.level === level,
    );
    if (!sheet) this.sheets.push((sheet = new Sheet(content, zoom, level)));
    return sheet;
  }

  /** Repaints just the stale part of a tile. */
  repaint({ content, zoom, level }: Sheet, tile: Tile): void {
    const part = tile.stale ?? WHOLE_TILE;
    const { workbench: context, ratio } = this;
    const clip = { ...part, x: part.x + CLIP_MARGIN, y: part.y + CLIP_MARGIN };
    const [originX, originY] = [CLIP_MARGIN - tile.column * TILE_SIZE, CLIP_MARGIN - tile.row * TILE_SIZE];
    const surface: Surface = { context, clip, zoom, level, ratio, originX, originY };
    const visible = findVisible(content, surface, this.easel, this.which);
    tile.stale = undefined;
    tile.paintedIn = this.frame;
    tile.context?.clearRect(part.x, part.y, part.width, part.height);
    if (!countOf(visible)) {
      if (sameRect(part, WHOLE_TILE)) this.release(tile);
      return;
    }

    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    clipped({ ...surface, clip: inflate(clip, CLIP_MARGIN) }, () =>
      paintVisible(surface, visible, this.easel, true),
    );
    tile.context ??= this.takeCanvas();
    const { width, height } = part;
    tile.context.drawImage(context.canvas, clip.x, clip.y, width, height, part.x, part.y, width, height);
  }

  /** Drops the tiles shown longest ago until the caps hold. Those of this frame stay whatever the cap. */
  trim(): void {
    const maxCanvases = this.easel.settings().tileCacheBytes / TILE_BYTES;
    this.sheets = this.sheets.filter(({ tiles }) => tiles.size);
    if (this.sheets.length > MAX_SHEETS) {
      const [oldest] = this.sheets
        .filter((sheet) => !this.isOverview(sheet))
        .sort((a, b) => lastShown(a) - lastShown(b));
      for (const tile of oldest.tiles.values()) this.drop(oldest, tile);
    }
    let count = this.sheets.reduce((sum, { tiles }) => sum + tiles.size, 0);
    if (this.canvases <= maxCanvases && count <= MAX_TILES) return;

    const candidates = this.sheets.flatMap((sheet) => {
      const isOverview = this.isOverview(sheet);
      return Array.from(sheet.tiles.values(), (tile) => ({
        sheet,
        tile,
        worth: isOverview ? this.frame : tile.shownIn,
      }));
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
    for (const sheet of this.sheets.splice(0)) for (const tile of sheet.tiles.values()) this.release(tile);
    while (this.spare.length) this.discard(this.spare.pop());
  }

  /** The coarsest sheet of its content can stand in anywhere, so it is the last to go. */
  private isOverview({ content, zoom }: Sheet): boolean {
    return !this.sheets.some((other) => other.content === content && other.zoom < zoom);
  }

  private spoil(sheet: Sheet, areas: Areas): void {
    if (areas === 'everything') {
      // What is on screen stays until it is repainted, so there is no flash; the rest is not worth keeping.
      for (const tile of sheet.tiles.values()) {
        if (tile.shownIn === this.frame) tile.stale = WHOLE_TILE;
        else this.drop(sheet, tile);
      }
      return;
    }
    const bleed = bleedOf({ zoom: sheet.zoom, level: sheet.level, ratio: this.ratio }, this.easel.scene);
    // Out of sight, a sheet is not worth a long list.
    const brief = areas.length > MAX_AREAS && lastShown(sheet) < this.frame;
    for (const area of brief ? [areas.reduce(union)] : areas) sheet.spoil(area, bleed);
  }

  /** Drops the tile with a canvas that was shown longest ago, if there is one that is out of use. */
  private dropOldest(): void {
    let oldest: { sheet: Sheet; tile: Tile } | undefined;
    for (const sheet of this.sheets) {
      // An overview is spared, unless it has grown by being panned.
      if (sheet.tiles.size < this.screenful && this.isOverview(sheet)) continue;
      for (const tile of sheet.tiles.values()) {
        const isIdle = tile.context && tile.paintedIn < this.frame;
        if (isIdle && tile.shownIn < (oldest?.tile.shownIn ?? this.frame - 1)) oldest = { sheet, tile };
      }
    }
    if (oldest) this.drop(oldest.sheet, oldest.tile);
  }

  private drop(sheet: Sheet, tile: Tile): void {
    this.release(tile);
    sheet.delete(tile);
  }

  private takeCanvas(): CanvasRenderingContext2D {
    if (!this.spare.length && this.canvases > SCREENFULS * this.screenful) this.dropOldest();
    const context = this.spare.pop();
    context?.clearRect(0, 0, TILE_SIZE, TILE_SIZE);
    if (!context) this.canvases++;
    return context ?? this.newContext(TILE_SIZE);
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
