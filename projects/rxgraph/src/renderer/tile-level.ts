import { type Rect, rectOfEdges, union } from 'rxgraph/toolkit';
import type { Level } from '../model/painting';
import type { Plane } from '../scene/scene-damage';
import { RASTER_SIZE } from './raster';

export const TILE_SIZE = RASTER_SIZE;
export const WHOLE_TILE: Rect = { x: 0, y: 0, width: TILE_SIZE, height: TILE_SIZE };

/** Beyond this many stale parts of a tile, one box round them all is kept. */
const MAX_STALE_PARTS = 256;

export interface Tile {
  readonly column: number;
  readonly row: number;
  /** Absent while there is nothing on it. */
  context: CanvasRenderingContext2D | undefined;
  /** The parts that are out of date. Until they are repainted, the tile still shows the old pixels. */
  stale: Rect[];
  /** The frames in which it was last painted and last shown. */
  paintedIn: number;
  shownIn: number;
}

/** A run of columns and rows; `right` and `bottom` are the last ones in it. */
export interface TileRange {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The tiles that hold these pixels of a tile level. */
export function rangeOf({ x, y, width, height }: Rect): TileRange {
  return {
    left: Math.floor(x / TILE_SIZE),
    top: Math.floor(y / TILE_SIZE),
    right: Math.ceil((x + width) / TILE_SIZE) - 1,
    bottom: Math.ceil((y + height) / TILE_SIZE) - 1,
  };
}

export function sizeOf({ left, top, right, bottom }: TileRange): number {
  return (right - left + 1) * (bottom - top + 1);
}

export function* cellsOf({
  left,
  top,
  right,
  bottom,
}: TileRange): Generator<readonly [column: number, row: number]> {
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) yield [column, row];
}

/** An area cut into parts that the raster can take. */
export function rasterParts(area: Rect): Rect[] {
  return Array.from(cellsOf(rangeOf({ ...area, x: 0, y: 0 })), ([column, row]) => {
    const [x, y] = [column * RASTER_SIZE, row * RASTER_SIZE];
    return {
      x: area.x + x,
      y: area.y + y,
      width: Math.min(area.width - x, RASTER_SIZE),
      height: Math.min(area.height - y, RASTER_SIZE),
    };
  });
}

const keyOf = (column: number, row: number) => column * 2 ** 26 + row;

/** A plane, or both in one. Those are half the work to scale, so they serve while the zoom changes. */
export type Content = Plane | 'both';

/** The picture of some content at one zoom, in tiles that are made as they are needed. */
export class TileLevel {
  readonly tiles = new Map<number, Tile>();

  constructor(
    readonly content: Content,
    readonly zoom: number,
    readonly level: Level,
  ) {}

  get(column: number, row: number): Tile | undefined {
    return this.tiles.get(keyOf(column, row));
  }

  within({ left, top, right, bottom }: TileRange): Tile[] {
    const tiles: Tile[] = [];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const tile = this.get(column, row);
        if (tile) tiles.push(tile);
      }
    }
    return tiles;
  }

  /** A new tile is stale all over. */
  add(column: number, row: number): Tile {
    const tile = { column, row, context: undefined, stale: [WHOLE_TILE], paintedIn: 0, shownIn: 0 };
    this.tiles.set(keyOf(column, row), tile);
    return tile;
  }

  delete({ column, row }: Tile): void {
    this.tiles.delete(keyOf(column, row));
  }

  /** Marks the pixels of a part of the world as stale, with `bleed` more all round. */
  invalidate({ x, y, width, height }: Rect, bleed: number): void {
    const left = Math.floor(x * this.zoom) - bleed;
    const top = Math.floor(y * this.zoom) - bleed;
    const right = Math.ceil((x + width) * this.zoom) + bleed;
    const bottom = Math.ceil((y + height) * this.zoom) + bleed;
    const range = rangeOf(rectOfEdges(left, top, right, bottom));
    for (const tile of sizeOf(range) > this.tiles.size ? this.tiles.values() : this.within(range)) {
      const dx = tile.column * TILE_SIZE;
      const dy = tile.row * TILE_SIZE;
      const part = rectOfEdges(
        Math.max(left - dx, 0),
        Math.max(top - dy, 0),
        Math.min(right - dx, TILE_SIZE),
        Math.min(bottom - dy, TILE_SIZE),
      );
      if (part.width > 0 && part.height > 0 && tile.stale.push(part) > MAX_STALE_PARTS)
        tile.stale = [tile.stale.reduce(union)];
    }
  }
}
