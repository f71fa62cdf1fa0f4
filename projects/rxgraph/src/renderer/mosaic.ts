import type { Rect } from '../model/shapes';
import type { Plane } from '../scene/scene';
import { cellsOf, rangeOf, type Sheet, sizeOf, type Tile, TILE_SIZE, WHOLE_TILE } from './sheet';
import type { Surface } from './surface';
import type { TileCache } from './tile-cache';

/** A tile to paint. */
export interface Job {
  /** Until it is done, the screen shows a hole or something untrue, not merely something soft. */
  readonly urgent: boolean;
  /** Lower goes first. */
  readonly turn: number;
  run(): Tile;
}

/** Tiles of another sheet that take the place of a missing one. */
interface StandIn {
  readonly sheet: Sheet;
  readonly tiles: readonly Tile[];
  readonly complete: boolean;
}

/** While zooming, a stand-in within this factor of the right size is left alone. */
const CLOSE_ENOUGH = 1.7;
/** A sheet much finer than the screen would take too many tiles to fill one cell. */
const MAX_STAND_IN_TILES = 25;

const mismatch = (a: number, b: number) => Math.max(a / b, b / a);

/** One plane on the screen for one frame, pieced together from tiles of the right zoom and stand-ins. */
export class Mosaic {
  private readonly sheet: Sheet;
  private readonly others: readonly Sheet[];
  private readonly cells: readonly (readonly [column: number, row: number])[];

  /**
   * At rest the tiles are painted at exactly the screen's zoom, so that they are sharp. While it changes
   * from frame to frame those would be wasted, so they are painted at a power of two and reused.
   */
  constructor(
    private readonly plane: Plane,
    private readonly screen: Surface,
    private readonly cache: TileCache,
    private readonly zooming: boolean,
  ) {
    const zoom = zooming ? 2 ** Math.round(Math.log2(screen.zoom)) : screen.zoom;
    this.sheet = cache.sheetFor(plane, zoom, screen.level);
    this.others = cache.sheets[plane]
      .filter((sheet) => sheet !== this.sheet && sheet.tiles.size)
      .sort((a, b) => mismatch(a.zoom, screen.zoom) - mismatch(b.zoom, screen.zoom));
    this.cells = [...cellsOf(rangeOf(this.onSheet(screen.clip, this.sheet)))];
  }

  /** What remains to be painted for this frame to be right. */
  jobs(): Job[] {
    const { sheet, cache, plane, screen } = this;
    const jobs = new Map<Tile | number, Job>();
    const repair = (of: Sheet, tile: Tile) => {
      const run = () => (cache.repaint(plane, of, tile), tile);
      // The longest wait goes first, so that a stream of edits starves no part of the screen.
      if (tile.stale) jobs.set(tile, { urgent: true, turn: tile.paintedIn - cache.frame, run });
    };

    this.cells.forEach(([column, row], i) => {
      const tile = sheet.get(column, row);
      if (tile) return repair(sheet, tile);
      const area = this.onScreen(column, row, sheet);
      const standIn = this.standInFor(area);
      const serves = !!standIn?.complete && standIn.tiles.every(({ stale }) => stale !== WHOLE_TILE);
      if (standIn && serves && this.zooming) {
        for (const other of standIn.tiles) repair(standIn.sheet, other);
        if (standIn.sheet.level === screen.level && mismatch(standIn.sheet.zoom, screen.zoom) < CLOSE_ENOUGH)
          return;
      }
      const turn = Math.hypot(
        area.x + area.width / 2 - screen.clip.width / 2,
        area.y + area.height / 2 - screen.clip.height / 2,
      );
      const run = () => {
        const added = sheet.add(column, row);
        cache.repaint(plane, sheet, added);
        return added;
      };
      jobs.set(i, { urgent: !serves, turn, run });
    });
    return [...jobs.values()];
  }

  draw(): void {
    for (const [column, row] of this.cells) {
      const area = this.onScreen(column, row, this.sheet);
      const tile = this.sheet.get(column, row);
      const source = tile ? { sheet: this.sheet, tiles: [tile] } : this.standInFor(area);
      source?.tiles.forEach((part) => this.drawTile(source.sheet, part, area));
    }
  }

  /** The nearest sheet in zoom that covers the area, or else the one that covers most of it. */
  private standInFor(area: Rect): StandIn | undefined {
    let best: StandIn | undefined;
    let bestShare = 0;
    for (const sheet of this.others) {
      const range = rangeOf(this.onSheet(area, sheet));
      if (sizeOf(range) > MAX_STAND_IN_TILES) continue;
      const tiles = Array.from(cellsOf(range), (cell) => sheet.get(...cell)).filter(
        (tile) => tile !== undefined,
      );
      const share = tiles.length / sizeOf(range);
      if (share === 1) return { sheet, tiles, complete: true };
      if (share > bestShare) [best, bestShare] = [{ sheet, tiles, complete: false }, share];
    }
    return best;
  }

  private drawTile(sheet: Sheet, tile: Tile, within: Rect): void {
    tile.shownIn = this.cache.frame;
    const { x, y, width, height } = this.onScreen(tile.column, tile.row, sheet, within);
    if (!tile.context || width <= 0 || height <= 0) return;
    const from = this.onSheet({ x, y, width, height }, sheet);
    const [left, top] = [from.x - tile.column * TILE_SIZE, from.y - tile.row * TILE_SIZE];
    this.screen.context.drawImage(
      tile.context.canvas,
      left,
      top,
      from.width,
      from.height,
      x,
      y,
      width,
      height,
    );
  }

  /** The part of a tile that is `within`, in whole pixels of the screen, so that neighbours meet exactly. */
  private onScreen(column: number, row: number, sheet: Sheet, within = this.screen.clip): Rect {
    const { zoom, originX, originY } = this.screen;
    const size = TILE_SIZE * (zoom / sheet.zoom);
    const x = Math.max(Math.round(column * size) + originX, within.x);
    const y = Math.max(Math.round(row * size) + originY, within.y);
    const right = Math.min(Math.round((column + 1) * size) + originX, within.x + within.width);
    const bottom = Math.min(Math.round((row + 1) * size) + originY, within.y + within.height);
    return { x, y, width: right - x, height: bottom - y };
  }

  private onSheet({ x, y, width, height }: Rect, sheet: Sheet): Rect {
    const { zoom, originX, originY } = this.screen;
    const factor = sheet.zoom / zoom;
    return {
      x: (x - originX) * factor,
      y: (y - originY) * factor,
      width: width * factor,
      height: height * factor,
    };
  }
}
