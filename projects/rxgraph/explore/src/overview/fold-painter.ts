import type { CoreLayerContext, Id, PaintPass, PaintPassHandle, Rect } from 'rxgraph';
import {
  centerOf,
  clamp,
  colourOr,
  inflate,
  intersects,
  sameRect,
  segmentTouches,
  union,
} from 'rxgraph/toolkit';
import { auditTime, filter, merge, startWith, type Subscription } from 'rxjs';
import { type Bundle, bundlesOf } from './bundles';
import type { Folding, Frame } from './folding';
import { GroupLinks } from './group-links';

const MAX_WIDTH = 14;
/** With more lines than this, each is lighter. */
const MANY_LINES = 150;

/** In pixels. Each doubling of the count adds as much, so that 2 and 2,000 both fit. */
export function widthOfBundle(count: number): number {
  return Math.min(1 + 1.2 * Math.log2(count), MAX_WIDTH);
}

/** Paints folded groups as boxes, and the connections that they hide as one line for each pair of ends. */
export class FoldPainter implements PaintPass {
  private frames = new Map<Id, Frame>();
  private bundles = new Map<string, Bundle>();
  /** Made when a group first folds. */
  private links: GroupLinks | undefined;
  /** Only while a group is folded, since a pass gives even an empty tile a canvas. */
  private pass: PaintPassHandle | undefined;

  constructor(
    private readonly context: CoreLayerContext,
    private readonly folding: Folding,
  ) {}

  start(): Subscription {
    const { graph, frames } = this.context;
    const relinked$ = graph.changes$.pipe(filter((change) => !!this.links?.follow(change)));
    return merge(this.folding.changed$, relinked$)
      .pipe(startWith(undefined), auditTime(0, frames))
      .subscribe(() => this.update());
  }

  paintWorld(canvas: CanvasRenderingContext2D, area: Rect, scale: number): void {
    const { graph, theme } = this.context;
    const near = inflate(area, MAX_WIDTH / scale);
    canvas.strokeStyle = theme.connection;
    const opacity = clamp(Math.sqrt(MANY_LINES / this.bundles.size), 0.15, 0.8);
    for (const { from, to, count } of this.bundles.values()) {
      const [start, end] = [centerOf(from), centerOf(to)];
      if (!segmentTouches(start, end, near)) continue;
      canvas.globalAlpha = Math.min(opacity * (1 + Math.log2(count) / 8), 0.8);
      canvas.lineWidth = widthOfBundle(count) / scale;
      canvas.beginPath();
      canvas.moveTo(start.x, start.y);
      canvas.lineTo(end.x, end.y);
      canvas.stroke();
    }
    canvas.globalAlpha = 1;
    for (const { group, rect } of this.frames.values()) {
      if (!intersects(rect, near)) continue;
      const isSelected = graph.selection.groups.ids.has(group.id);
      canvas.beginPath();
      canvas.roundRect(
        rect.x,
        rect.y,
        rect.width,
        rect.height,
        Math.min(5 / scale, rect.width / 6, rect.height / 6),
      );
      for (const fill of [theme.blockFill, colourOr(group.style?.background, theme.groupFill)]) {
        canvas.fillStyle = fill;
        canvas.fill();
      }
      canvas.strokeStyle = isSelected ? theme.accent : colourOr(group.style?.border, theme.blockFar);
      canvas.lineWidth = (isSelected ? 2 : 1) / scale;
      canvas.stroke();
    }
  }

  private update(): void {
    const { context, folding } = this;
    const { graph } = context;
    const former = { frames: this.frames, bundles: this.bundles };
    this.frames = new Map();
    for (const id of folding.folded) {
      const frame = folding.shownFrameOf(id);
      if (frame) this.frames.set(id, frame);
    }
    if (!this.frames.size) {
      this.pass?.remove();
      this.pass = undefined;
      return;
    }
    this.bundles = bundlesOf(graph, folding, (this.links ??= new GroupLinks(graph)).all());
    if (!this.pass) return void (this.pass = context.addPaintPass(this));

    const { pass } = this;
    const invalidate = (area: Rect) => pass.invalidate(inflate(area, MAX_WIDTH / graph.camera.state.scale));
    const sameFrame = (a: Frame, b: Frame) => a.group === b.group && sameRect(a.rect, b.rect);
    const sameBundle = (a: Bundle, b: Bundle) =>
      a.count === b.count && sameRect(a.from, b.from) && sameRect(a.to, b.to);
    for (const { rect } of differing(former.frames, this.frames, sameFrame)) invalidate(rect);
    for (const { from, to } of differing(former.bundles, this.bundles, sameBundle))
      invalidate(union(from, to));
  }
}

/** The values of either map that the other lacks, or has otherwise. */
function differing<Key, Value>(
  a: Map<Key, Value>,
  b: Map<Key, Value>,
  same: (a: Value, b: Value) => boolean,
): Value[] {
  const onlyIn = (one: Map<Key, Value>, other: Map<Key, Value>) =>
    [...one]
      .filter(([key, value]) => !other.has(key) || !same(value, other.get(key) as Value))
      .map(([, value]) => value);
  return [...onlyIn(a, b), ...onlyIn(b, a)];
}
