import type { Rect } from 'rxgraph/toolkit';
import type { Plane } from '../scene/scene-damage';
import type { Surface } from './surface';
import { PLANES, type TileCache } from './tile-cache';
import {
  cellsOf,
  type Content,
  rangeOf,
  sizeOf,
  type Tile,
  TILE_SIZE,
  type TileLevel,
  WHOLE_TILE,
} from './tile-level';

/** One cell's tiles to paint. */
export interface Job {
  /** Until it is done, the screen shows a hole or stale content, rather than a merely blurry tile. */
  readonly urgent: boolean;
  /** Lower goes first. */
  readonly priority: number;
  /** The factor by which the fallback is scaled meanwhile. */
  readonly mismatch?: number;
  run(): Tile[];
}

/** Tiles of another tile level that take the place of a missing one. */
interface Fallback {
  readonly tileLevel: TileLevel;
  readonly tiles: readonly Tile[];
  readonly complete: boolean;
}

/** While zooming, a fallback within this factor of the right size is left alone. */
const MAX_ZOOM_MISMATCH = 1.7;
const BLURRY_MISMATCH = 4;
/** A tile level much finer than the screen would take too many tiles to fill one cell. */
const MAX_FALLBACK_TILES = 25;

/** Some content on the screen for one frame, pieced together from tiles of the right zoom and fallbacks. */
export class TileCompositor {
  /** The tile levels that make the picture together, bottom first. */
  private readonly stack: readonly TileLevel[];
  private readonly others: readonly TileLevel[];
  private readonly cells: readonly (readonly [column: number, row: number])[];

  /**
   * At rest the tiles are painted at exactly the screen's zoom, so that they are sharp. While it changes
   * from frame to frame those would be wasted, so they are painted at a power of two and reused. That is
   * more often the lower one, of which it takes fewer to fill the screen.
   */
  constructor(
    private readonly content: Content,
    private readonly screen: Surface,
    private readonly cache: TileCache,
    private readonly zooming: boolean,
  ) {
    const zoom = zooming ? 2 ** Math.ceil(Math.log2(screen.zoom / MAX_ZOOM_MISMATCH)) : screen.zoom;
    const parts = content === 'both' && !zooming ? PLANES : [content];
    this.stack = parts.map((part) => cache.tileLevelFor(part, zoom, screen.level));
    if (content === 'both') cache.mergePlanes(this.stack[0]);
    // For one plane, tiles of both are a last resort: the blocks on them are less glaring than a hole.
    this.others = [...new Set<Content>([content, 'both'])].flatMap((wanted) =>
      cache.tileLevels
        .filter((other) => other.content === wanted && other !== this.stack[0] && other.tiles.size)
        .sort((a, b) => this.mismatchOf(a) - this.mismatchOf(b)),
    );
    this.cells = [...cellsOf(rangeOf(this.onTileLevel(screen.clip, this.stack[0])))];
  }

  /** What remains to be painted for this frame to be right. */
  jobs(): Job[] {
    const { stack, cache, screen } = this;
    const jobs = new Map<Tile | number, Job>();
    const repair = (tileLevel: TileLevel, tile: Tile) => {
      // Claimed now, or a new tile might take its canvas.
      tile.shownIn = cache.frame;
      const run = () => (cache.repaint(tileLevel, tile), [tile]);
      // The longest wait goes first, so that a stream of edits starves no part of the screen.
      if (tile.stale.length) jobs.set(tile, { urgent: true, priority: tile.paintedIn - cache.frame, run });
    };

    this.cells.forEach(([column, row], i) => {
      const missing = stack.filter((tileLevel) => {
        const tile = tileLevel.get(column, row);
        if (tile) repair(tileLevel, tile);
        return !tile;
      });
      if (!missing.length) return;
      const area = this.onScreen(column, row, stack[0]);
      const fallback = this.fallbackFor(area);
      const isUsable = !!fallback && this.isUsable(fallback);
      const mismatch = fallback && this.mismatchOf(fallback.tileLevel);
      if (isUsable && this.zooming) {
        for (const tile of fallback.tiles) repair(fallback.tileLevel, tile);
        if (fallback.tileLevel.level === screen.level && (mismatch as number) < MAX_ZOOM_MISMATCH) return;
      }
      const priority = Math.hypot(
        area.x + area.width / 2 - screen.clip.width / 2,
        area.y + area.height / 2 - screen.clip.height / 2,
      );
      const run = () =>
        missing.map((tileLevel) => {
          const added = tileLevel.add(column, row);
          cache.repaint(tileLevel, added);
          return added;
        });
      jobs.set(i, { urgent: !isUsable, priority, mismatch, run });
    });
    return [...jobs.values()];
  }

  /** Draws one plane of its content. A tile that holds both goes with the lower. */
  draw(plane: Plane, context: CanvasRenderingContext2D): void {
    const depth = this.content === 'both' ? PLANES.indexOf(plane) : 0;
    if (depth >= this.stack.length) return;
    for (const [column, row] of this.cells) {
      const area = this.onScreen(column, row, this.stack[0]);
      const own = this.stack.map((tileLevel) => tileLevel.get(column, row));
      if (own.every((tile) => !!tile)) this.drawTile(context, this.stack[depth], own[depth], area);
      else if (!depth) {
        const fallback = this.fallbackFor(area);
        fallback?.tiles.forEach((tile) => this.drawTile(context, fallback.tileLevel, tile, area));
      }
    }
  }

  private mismatchOf({ zoom }: TileLevel): number {
    return Math.max(zoom / this.screen.zoom, this.screen.zoom / zoom);
  }

  /** Whether a fallback will do for now: it has no holes, no wholly stale tile, and is not a blur beside a sharp plane. */
  private isUsable({ tileLevel, tiles, complete }: Fallback): boolean {
    const isBlur = this.content !== 'both' && this.mismatchOf(tileLevel) > BLURRY_MISMATCH;
    const isOutdated = tiles.some(({ stale }) => stale.includes(WHOLE_TILE));
    return complete && tileLevel.content === this.content && !isBlur && !isOutdated;
  }

  /** The nearest tile level in zoom that covers the area, or else the one that covers most of it. */
  private fallbackFor(area: Rect): Fallback | undefined {
    let best: Fallback | undefined;
    let bestShare = 0;
    for (const tileLevel of this.others) {
      const range = rangeOf(this.onTileLevel(area, tileLevel));
      if (sizeOf(range) > MAX_FALLBACK_TILES) continue;
      const tiles = tileLevel.within(range);
      const share = tiles.length / sizeOf(range);
      if (share === 1) return { tileLevel, tiles, complete: true };
      if (share > bestShare) [best, bestShare] = [{ tileLevel, tiles, complete: false }, share];
    }
    return best;
  }

  private drawTile(context: CanvasRenderingContext2D, tileLevel: TileLevel, tile: Tile, within: Rect): void {
    tile.shownIn = this.cache.frame;
    const { x, y, width, height } = this.onScreen(tile.column, tile.row, tileLevel, within);
    if (!tile.context || width <= 0 || height <= 0) return;
    const from = this.onTileLevel({ x, y, width, height }, tileLevel);
    const [left, top] = [from.x - tile.column * TILE_SIZE, from.y - tile.row * TILE_SIZE];
    context.drawImage(tile.context.canvas, left, top, from.width, from.height, x, y, width, height);
  }

  /** The part of a tile that is `within`, in whole pixels of the screen, so that neighbours meet exactly. */
  private onScreen(column: number, row: number, tileLevel: TileLevel, within = this.screen.clip): Rect {
    const { zoom, originX, originY } = this.screen;
    const size = TILE_SIZE * (zoom / tileLevel.zoom);
    const x = Math.max(Math.round(column * size) + originX, within.x);
    const y = Math.max(Math.round(row * size) + originY, within.y);
    const right = Math.min(Math.round((column + 1) * size) + originX, within.x + within.width);
    const bottom = Math.min(Math.round((row + 1) * size) + originY, within.y + within.height);
    return { x, y, width: right - x, height: bottom - y };
  }

  private onTileLevel({ x, y, width, height }: Rect, tileLevel: TileLevel): Rect {
    const { zoom, originX, originY } = this.screen;
    const factor = tileLevel.zoom / zoom;
    return {
      x: (x - originX) * factor,
      y: (y - originY) * factor,
      width: width * factor,
      height: height * factor,
    };
  }
}
