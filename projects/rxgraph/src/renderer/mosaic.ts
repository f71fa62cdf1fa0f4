import type { Rect } from '../model/shapes';
import type { Plane } from '../scene/scene';
import {
  cellsOf,
  type Content,
  rangeOf,
  type Sheet,
  sizeOf,
  type Tile,
  TILE_SIZE,
  WHOLE_TILE,
} from './sheet';
import type { Surface } from './surface';
import { PLANES, type TileCache } from './tile-cache';

/** One cell's tiles to paint. */
export interface Job {
  /** Until it is done, the screen shows a hole or something untrue, not merely something soft. */
  readonly urgent: boolean;
  /** Lower goes first. */
  readonly turn: number;
  run(): Tile[];
}

/** Sheets of one zoom that make a picture together, bottom first. */
type Stack = readonly Sheet[];

/** Tiles of another stack that take the place of a missing one, by sheet. */
interface StandIn {
  readonly stack: Stack;
  readonly tiles: readonly (readonly Tile[])[];
  readonly complete: boolean;
}

/** While zooming, a stand-in within this factor of the right size is left alone. */
const CLOSE_ENOUGH = 1.7;
const BLURRED = 4;
/** A sheet much finer than the screen would take too many tiles to fill one cell. */
const MAX_STAND_IN_TILES = 25;

const mismatch = (a: number, b: number) => Math.max(a / b, b / a);

/** Every way that `sheets` can show this content. */
function stacksOf(content: Content, sheets: readonly Sheet[]): Stack[] {
  return sheets.flatMap((sheet): Stack[] => {
    if (sheet.content === content) return [[sheet]];
    if (content !== 'both' || sheet.content !== 'under') return [];
    const over = sheets.find(
      (other) => other.content === 'blocks' && other.zoom === sheet.zoom && other.level === sheet.level,
    );
    return over ? [[sheet, over]] : [];
  });
}

/** Some content on the screen for one frame, pieced together from tiles of the right zoom and stand-ins. */
export class Mosaic {
  private readonly stack: Stack;
  private readonly others: readonly Stack[];
  private readonly cells: readonly (readonly [column: number, row: number])[];

  /**
   * At rest the tiles are painted at exactly the screen's zoom, so that they are sharp. While it changes
   * from frame to frame those would be wasted, so they are painted at a power of two and reused.
   */
  constructor(
    private readonly content: Content,
    private readonly screen: Surface,
    private readonly cache: TileCache,
    private readonly zooming: boolean,
  ) {
    const zoom = zooming ? 2 ** Math.round(Math.log2(screen.zoom)) : screen.zoom;
    const parts = content === 'both' && !zooming ? PLANES : [content];
    this.stack = parts.map((part) => cache.sheetFor(part, zoom, screen.level));
    this.others = stacksOf(content, cache.sheets)
      .filter(([sheet]) => sheet !== this.stack[0] && sheet.tiles.size)
      .sort(([a], [b]) => mismatch(a.zoom, screen.zoom) - mismatch(b.zoom, screen.zoom));
    this.cells = [...cellsOf(rangeOf(this.onSheet(screen.clip, this.stack[0])))];
  }

  /** What remains to be painted for this frame to be right. */
  jobs(): Job[] {
    const { stack, cache, screen } = this;
    const jobs = new Map<Tile | number, Job>();
    const repair = (sheet: Sheet, tile: Tile) => {
      // Claimed now, or a new tile might take its canvas.
      tile.shownIn = cache.frame;
      const run = () => (cache.repaint(sheet, tile), [tile]);
      // The longest wait goes first, so that a stream of edits starves no part of the screen.
      if (tile.stale) jobs.set(tile, { urgent: true, turn: tile.paintedIn - cache.frame, run });
    };

    this.cells.forEach(([column, row], i) => {
      const missing = stack.filter((sheet) => {
        const tile = sheet.get(column, row);
        if (tile) repair(sheet, tile);
        return !tile;
      });
      if (!missing.length) return;
      const area = this.onScreen(column, row, stack[0]);
      const standIn = this.standInFor(area);
      const serves = !!standIn && this.serves(standIn);
      if (serves && this.zooming) {
        standIn.stack.forEach((sheet, depth) => standIn.tiles[depth].forEach((tile) => repair(sheet, tile)));
        const [{ level, zoom }] = standIn.stack;
        if (level === screen.level && mismatch(zoom, screen.zoom) < CLOSE_ENOUGH) return;
      }
      const turn = Math.hypot(
        area.x + area.width / 2 - screen.clip.width / 2,
        area.y + area.height / 2 - screen.clip.height / 2,
      );
      const run = () =>
        missing.map((sheet) => {
          const added = sheet.add(column, row);
          cache.repaint(sheet, added);
          return added;
        });
      jobs.set(i, { urgent: !serves, turn, run });
    });
    return [...jobs.values()];
  }

  /** Draws one plane of its content. A tile that holds both goes with the lower. */
  draw(plane: Plane, context: CanvasRenderingContext2D): void {
    const depth = this.content === 'both' ? PLANES.indexOf(plane) : 0;
    for (const [column, row] of this.cells) {
      const area = this.onScreen(column, row, this.stack[0]);
      const own = this.stack.map((sheet) => sheet.get(column, row));
      const source = own.every((tile) => !!tile)
        ? { stack: this.stack, tiles: own.map((tile) => [tile]) }
        : this.standInFor(area);
      source?.tiles[depth]?.forEach((tile) => this.drawTile(context, source.stack[depth], tile, area));
    }
  }

  /** Whether it is merely soft, and not full of holes, out of date all over, or a blur beside a sharp plane. */
  private serves({ stack, tiles, complete }: StandIn): boolean {
    const isBlur = this.content !== 'both' && mismatch(stack[0].zoom, this.screen.zoom) > BLURRED;
    return complete && !isBlur && tiles.flat().every(({ stale }) => stale !== WHOLE_TILE);
  }

  /** The nearest stack in zoom that covers the area, or else the one that covers most of it. */
  private standInFor(area: Rect): StandIn | undefined {
    let best: StandIn | undefined;
    let bestShare = 0;
    for (const stack of this.others) {
      const range = rangeOf(this.onSheet(area, stack[0]));
      if (sizeOf(range) > MAX_STAND_IN_TILES) continue;
      const tiles = stack.map((sheet) => sheet.within(range));
      const share = Math.min(...tiles.map(({ length }) => length)) / sizeOf(range);
      if (share === 1) return { stack, tiles, complete: true };
      if (share > bestShare) [best, bestShare] = [{ stack, tiles, complete: false }, share];
    }
    return best;
  }

  private drawTile(context: CanvasRenderingContext2D, sheet: Sheet, tile: Tile, within: Rect): void {
    tile.shownIn = this.cache.frame;
    const { x, y, width, height } = this.onScreen(tile.column, tile.row, sheet, within);
    if (!tile.context || width <= 0 || height <= 0) return;
    const from = this.onSheet({ x, y, width, height }, sheet);
    const [left, top] = [from.x - tile.column * TILE_SIZE, from.y - tile.row * TILE_SIZE];
    context.drawImage(tile.context.canvas, left, top, from.width, from.height, x, y, width, height);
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
