import { inflate, type NewContext, type Rect, sameRect, union } from 'rxgraph/toolkit';
import type { Level } from '../model/painting';
import type { Areas } from '../scene/damage';
import type { Plane } from '../scene/scene-damage';
import type { PaintContext } from './paint-context';
import { areAllDots, DOT_BLEED } from './paint-far-blocks';
import { clipped, countOf, findVisible, mergeVisible, paintVisible } from './paint-plane';
import { bleedOf, CLIP_MARGIN, type Surface } from './surface';
import { type Content, type Tile, TILE_SIZE, TileLevel, WHOLE_TILE } from './tile-level';

export const PLANES: readonly Plane[] = ['under', 'blocks'];

const TILE_BYTES = 4 * TILE_SIZE ** 2;
/** Every edit is checked against every tile level, and an empty tile costs no pixels, so both are capped by count. */
const MAX_TILE_LEVELS = 24;
const MAX_TILES = 4096;
const MAX_SPARE = 32;
const MAX_AREAS = 100;
/** A new canvas costs as much as painting one, so beyond this many screenfuls the oldest tile's canvas is reused. */
const SCREENFULS = 1.5;

/** A search costs about as much as painting this many more pixels. */
const SEARCH_PIXELS = 100;

const lastShown = ({ tiles }: TileLevel) => Math.max(...Array.from(tiles.values(), ({ shownIn }) => shownIn));

/** Holds the tiles of both planes within a memory cap, and keeps track of which are out of date. */
export class TileCache {
  tileLevels: TileLevel[] = [];
  /** Counts the frames painted. */
  frame = 0;

  private readonly spare: CanvasRenderingContext2D[] = [];
  private readonly scratch: CanvasRenderingContext2D;
  private canvases = 0;
  private ratio = 1;
  /** How many tiles it takes to fill the screen. */
  private screenful = 0;

  constructor(
    private readonly newContext: NewContext,
    private readonly paintContext: PaintContext,
    readonly which: 'resting' | 'offset',
  ) {
    this.scratch = newContext(TILE_SIZE + 2 * CLIP_MARGIN);
  }

  get bytes(): number {
    return this.canvases * TILE_BYTES;
  }

  /** Starts a frame by marking what edits have invalidated since the last, and returns where that is. */
  begin({ ratio, clip }: Surface): Areas {
    this.screenful = PLANES.length * (clip.width / TILE_SIZE + 1) * (clip.height / TILE_SIZE + 1);
    const { scene } = this.paintContext;
    if (ratio !== this.ratio) this.clear();
    this.ratio = ratio;
    scene.indexes();
    const [under, blocks] = PLANES.map((plane) => {
      const areas = scene.damage[this.which][plane].take();
      for (const tileLevel of this.tileLevels)
        if (tileLevel.content === plane || tileLevel.content === 'both') this.invalidate(tileLevel, areas);
      return areas;
    });
    this.frame++;
    return under === 'everything' || blocks === 'everything' ? 'everything' : [...under, ...blocks];
  }

  tileLevelFor(content: Content, zoom: number, level: Level): TileLevel {
    let tileLevel = this.find(content, zoom, level);
    if (!tileLevel) this.tileLevels.push((tileLevel = new TileLevel(content, zoom, level)));
    return tileLevel;
  }

  /**
   * Lays the tiles of the blocks over those of the plane under them, except in `kept`. They are then half the work
   * to scale, and half of their canvases are free for new tiles.
   */
  mergePlanes(kept: TileLevel): void {
    for (const under of this.tileLevels) {
      const over =
        under.content === 'under' && under !== kept && this.find('blocks', under.zoom, under.level);
      if (!over) continue;
      const both = this.tileLevelFor('both', under.zoom, under.level);
      for (const [key, tile] of under.tiles) {
        const [upper, former] = [over.tiles.get(key), both.tiles.get(key)];
        if (!upper) continue;
        if (former) this.release(former);
        if (!tile.context) [tile.context, upper.context] = [upper.context, undefined];
        else if (upper.context) tile.context.drawImage(upper.context.canvas, 0, 0);
        tile.stale.push(...upper.stale);
        under.delete(tile);
        both.tiles.set(key, tile);
      }
      for (const tileLevel of [under, over])
        for (const tile of tileLevel.tiles.values()) this.drop(tileLevel, tile);
    }
  }

  /** Repaints just the stale parts of a tile. */
  repaint(tileLevel: TileLevel, tile: Tile): void {
    const { content, zoom, level } = tileLevel;
    const { scratch: context, ratio, paintContext } = this;
    const bleed = this.bleedIn(tileLevel);
    const bounds = tile.stale.reduce(union);
    const costOf = ({ width, height }: Rect) => (width + 2 * bleed) * (height + 2 * bleed) + SEARCH_PIXELS;
    const isSparse = tile.stale.reduce((sum, part) => sum + costOf(part), 0) < costOf(bounds) / 2;
    const parts = isSparse ? tile.stale : [bounds];
    const [originX, originY] = [CLIP_MARGIN - tile.column * TILE_SIZE, CLIP_MARGIN - tile.row * TILE_SIZE];
    const surfaceOf = ({ x, y, width, height }: Rect): Surface => {
      const clip = { x: x + CLIP_MARGIN, y: y + CLIP_MARGIN, width, height };
      return { context, clip, zoom, level, ratio, originX, originY, bleed };
    };
    const surface = surfaceOf(bounds);
    const visible = mergeVisible(
      parts.map((part) => findVisible(content, surfaceOf(part), paintContext, this.which)),
    );
    tile.stale = [];
    tile.paintedIn = this.frame;
    if (!countOf(visible) && (!tile.context || sameRect(parts[0], WHOLE_TILE))) return this.release(tile);

    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    clipped({ ...surface, clip: inflate(surface.clip, CLIP_MARGIN) }, () =>
      paintVisible(surface, visible, paintContext, true),
    );
    tile.context ??= this.takeCanvas();
    for (const { x, y, width, height } of parts) {
      tile.context.clearRect(x, y, width, height);
      tile.context.drawImage(
        context.canvas,
        x + CLIP_MARGIN,
        y + CLIP_MARGIN,
        width,
        height,
        x,
        y,
        width,
        height,
      );
    }
  }

  /** Drops the tiles shown longest ago until the caps hold. Those of this frame stay whatever the cap. */
  trim(): void {
    const maxCanvases = this.paintContext.settings().tileCacheBytes / TILE_BYTES;
    this.tileLevels = this.tileLevels.filter(({ tiles }) => tiles.size);
    if (this.tileLevels.length > MAX_TILE_LEVELS) {
      const [oldest] = this.tileLevels
        .filter((tileLevel) => !this.isOverview(tileLevel))
        .sort((a, b) => lastShown(a) - lastShown(b));
      for (const tile of oldest.tiles.values()) this.drop(oldest, tile);
    }
    let count = this.tileLevels.reduce((sum, { tiles }) => sum + tiles.size, 0);
    if (this.canvases <= maxCanvases && count <= MAX_TILES) return;

    const candidates = this.tileLevels.flatMap((tileLevel) => {
      const isOverview = this.isOverview(tileLevel);
      return Array.from(tileLevel.tiles.values(), (tile) => ({
        tileLevel,
        tile,
        lastUsed: isOverview ? this.frame : tile.shownIn,
      }));
    });
    for (const { tileLevel, tile } of candidates.sort((a, b) => a.lastUsed - b.lastUsed)) {
      if (this.canvases - this.spare.length <= maxCanvases - MAX_SPARE / 2 && count <= MAX_TILES * 0.9) break;
      if (tile.shownIn === this.frame) continue;
      this.drop(tileLevel, tile);
      count--;
    }
    while (this.canvases > maxCanvases && this.spare.length) this.discard(this.spare.pop());
  }

  clear(): void {
    for (const tileLevel of this.tileLevels.splice(0))
      for (const tile of tileLevel.tiles.values()) this.release(tile);
    while (this.spare.length) this.discard(this.spare.pop());
  }

  private find(content: Content, zoom: number, level: Level): TileLevel | undefined {
    return this.tileLevels.find(
      (other) => other.content === content && other.zoom === zoom && other.level === level,
    );
  }

  private bleedIn({ content, zoom, level }: TileLevel): number {
    const projection = { zoom, level, ratio: this.ratio };
    return content === 'blocks' && areAllDots(projection, this.paintContext)
      ? DOT_BLEED
      : bleedOf(projection, this.paintContext.scene);
  }

  /** The coarsest tile level that shows its content is a fallback for any other, so it is evicted last. */
  private isOverview({ content, zoom }: TileLevel): boolean {
    return !this.tileLevels.some(
      (other) => (other.content === content || other.content === 'both') && other.zoom < zoom,
    );
  }

  private invalidate(tileLevel: TileLevel, areas: Areas): void {
    if (areas === 'everything') {
      // What is on screen stays until it is repainted, so there is no flash; the rest is not worth keeping.
      for (const tile of tileLevel.tiles.values()) {
        if (tile.shownIn === this.frame) tile.stale = [WHOLE_TILE];
        else this.drop(tileLevel, tile);
      }
      return;
    }
    const bleed = this.bleedIn(tileLevel);
    // For a tile level that is off screen, one box around many areas is precise enough, and cheaper.
    const mergesAreas = areas.length > MAX_AREAS && lastShown(tileLevel) < this.frame;
    for (const area of mergesAreas ? [areas.reduce(union)] : areas) tileLevel.invalidate(area, bleed);
  }

  /** Drops the tile with a canvas that was shown longest ago, if there is one that is out of use. */
  private dropOldest(): void {
    let oldest: { tileLevel: TileLevel; tile: Tile } | undefined;
    for (const tileLevel of this.tileLevels) {
      // The coarsest level is kept, unless it has grown by being panned.
      if (tileLevel.tiles.size < this.screenful && this.isOverview(tileLevel)) continue;
      for (const tile of tileLevel.tiles.values()) {
        const isIdle = tile.context && tile.paintedIn < this.frame;
        if (isIdle && tile.shownIn < (oldest?.tile.shownIn ?? this.frame - 1)) oldest = { tileLevel, tile };
      }
    }
    if (oldest) this.drop(oldest.tileLevel, oldest.tile);
  }

  private drop(tileLevel: TileLevel, tile: Tile): void {
    this.release(tile);
    tileLevel.delete(tile);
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
    // Frees the pixels now rather than at some later garbage collection.
    context.canvas.width = 0;
    this.canvases--;
  }
}
