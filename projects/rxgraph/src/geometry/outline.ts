import {
  between,
  CappedMap,
  centerOf,
  containsPoint,
  EMPTY_RECT,
  inflate,
  lookUp,
  NORMALS,
  type PathEnd,
  type Point,
  type Rect,
  shift,
  type Size,
} from 'rxgraph/toolkit';
import type { Block } from '../model/entities';
import { lookOf, type ShapeFunction, type ShapeParts, type ShapeSettings } from '../model/looks';
import { BUILT_IN_SHAPES } from './built-in-shapes';
import { polygonsOf } from './polygons';

/** The outline is sampled on this many rows to find room for text. */
const ROWS = 40;
/** The heights, in rows, of the areas that text is offered. */
const TEXT_HEIGHTS = [40, 34, 28, 20, 14, 10];

/** A shape at one size, from its top left corner. */
export class Outline {
  /** SVG path data. */
  readonly path: string;
  readonly details: string | undefined;

  private cachedPolygons: Point[][] | undefined;
  private cachedTextAreas: readonly Rect[] | undefined;

  constructor(
    shape: string | ShapeParts,
    private readonly size: Size,
  ) {
    const parts = typeof shape === 'string' ? { outline: shape } : shape;
    this.path = parts.outline;
    this.details = parts.details;
    this.cachedTextAreas = parts.textArea && [parts.textArea];
  }

  get polygons(): readonly Point[][] {
    return (this.cachedPolygons ??= polygonsOf(this.path));
  }

  /** Rectangles that fit inside, from tall and narrow to low and wide, the largest first. */
  get textAreas(): readonly Rect[] {
    return (this.cachedTextAreas ??= this.findTextAreas());
  }

  /** By the non-zero rule, as it is filled. */
  contains(point: Point): boolean {
    const crossings = this.crossings(point, { x: point.x + 1, y: point.y });
    return crossings.reduce((winding, { along, turn }) => winding + (along > 0 ? turn : 0), 0) !== 0;
  }

  /** Where a line that comes from beyond `outer`, on its way to `inner`, first meets the outline; `outer` if it misses. */
  meet(outer: Point, inner: Point): Point {
    const [first] = this.crossings(outer, inner);
    return first ? between(outer, inner, first.along) : outer;
  }

  /** Where the endless line through `a` and `b` crosses the outline, in order, with 0 at `a` and 1 at `b`. */
  private crossings(a: Point, b: Point): { along: number; turn: number }[] {
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const sideOfLine = ({ x, y }: Point) => (y - a.y) * dx - (x - a.x) * dy;
    const found = [];
    for (const polygon of this.polygons) {
      let from = polygon[polygon.length - 1];
      for (const to of polygon) {
        const [before, after] = [sideOfLine(from), sideOfLine(to)];
        if (before > 0 !== after > 0) {
          const { x, y } = between(from, to, before / (before - after));
          found.push({
            along: ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy),
            turn: after > 0 ? 1 : -1,
          });
        }
        from = to;
      }
    }
    return found.sort((one, other) => one.along - other.along);
  }

  private findTextAreas(): Rect[] {
    const rowHeight = this.size.height / ROWS;
    const spans = Array.from({ length: ROWS }, (_, row) => this.widestSpanAt((row + 0.5) * rowHeight));
    const widest = (rows: number) => {
      let [best, bestScore] = [EMPTY_RECT, -Infinity];
      for (let top = 0; top + rows <= ROWS; top++) {
        const band = spans.slice(top, top + rows);
        const x = Math.max(...band.map(([left]) => left));
        const width = Math.max(Math.min(...band.map(([, right]) => right)) - x, 0);
        // Of bands that are about as wide, the one nearest the middle.
        const score = width - Math.abs(2 * top + rows - ROWS) * 0.002 * this.size.width;
        if (score > bestScore)
          [best, bestScore] = [{ x, y: top * rowHeight, width, height: rows * rowHeight }, score];
      }
      return best;
    };
    return TEXT_HEIGHTS.map(widest).sort((a, b) => b.width * b.height - a.width * a.height);
  }

  private widestSpanAt(y: number): [left: number, right: number] {
    let widest: [number, number] = [0, 0];
    let [winding, left] = [0, 0];
    for (const { along, turn } of this.crossings({ x: 0, y }, { x: 1, y })) {
      if (!winding) left = along;
      winding += turn;
      if (!winding && along - left > widest[1] - widest[0]) widest = [left, along];
    }
    return widest;
  }
}

const outlines = /* @__PURE__ */ new WeakMap<ShapeFunction, CappedMap<string, Outline | undefined>>();

export function shapeNameOf(block: Block, settings: ShapeSettings): string | undefined {
  const own = block.style?.shape;
  return typeof own === 'string' ? own : lookOf(block, settings)?.shape;
}

/** An app's shape at one size. It throws if the function does, or gives no path. */
export function checkedOutline(shape: ShapeFunction, { width, height }: Size): Outline {
  const outline = new Outline(shape(width, height), { width, height });
  if (outline.polygons[0].length < 3) throw new Error('its path encloses nothing.');
  return outline;
}

/**
 * The outline of a block's shape, made `outset` larger on every side. It is `undefined` for a rectangle, which is also
 * what an unknown or a failing shape is drawn as.
 */
export function outlineOf(block: Block, settings: ShapeSettings, outset = 0): Outline | undefined {
  const name = shapeNameOf(block, settings);
  if (name === undefined) return undefined;
  const custom = settings.shapes && lookUp(settings.shapes, name);
  const shape = custom ?? lookUp(BUILT_IN_SHAPES, name);
  if (!shape) return undefined;
  const size = inflate(block, outset);
  const sizes = outlines.get(shape) ?? new CappedMap(512);
  outlines.set(shape, sizes);
  return sizes.ensure(`${size.width} ${size.height}`, () => {
    try {
      return custom ? checkedOutline(custom, size) : new Outline(shape(size.width, size.height), size);
    } catch {
      // The graph's check of styles reports it.
      return undefined;
    }
  });
}

/** Moves an end on a block's box onto its outline: straight in, or else along the line from `towards` to the middle. */
export function endOnOutline(end: PathEnd, outline: Outline | undefined, towards?: Point): PathEnd {
  if (!outline) return end;
  const { rect, side } = end;
  const local = ({ x, y }: Point) => ({ x: x - rect.x, y: y - rect.y });
  const middle = local(centerOf(rect));
  const aims = towards && !containsPoint(rect, towards);
  const outer = local(aims ? towards : end);
  const met = outline.meet(
    outer,
    aims ? middle : { x: outer.x - NORMALS[side].x, y: outer.y - NORMALS[side].y },
  );
  return met === outer ? end : { ...shift(met, rect), side, rect };
}
