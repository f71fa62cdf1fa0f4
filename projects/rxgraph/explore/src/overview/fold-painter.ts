import type { CoreLayerContext, Id, PaintPass, PaintPassHandle, Rect } from 'rxgraph';
import {
  centerOf,
  clamp,
  colourOr,
  distance,
  inflate,
  intersects,
  sameRect,
  segmentTouches,
  union,
  unionAll,
} from 'rxgraph/toolkit';
import { auditTime, filter, merge, startWith, type Subscription } from 'rxjs';
import { type Bundle, bundlesOf } from './bundles';
import type { Folding, Frame } from './folding';
import { GroupLinks } from './group-links';

const MAX_WIDTH = 14;
/** Lines are lightened once they would cover more than this share of the area that they span. */
const MAX_COVERAGE = 0.3;
/** How many of a group's blocks are asked for their tint. */
const SAMPLE = 5;

/** In pixels. Each doubling of the count adds as much, so that 2 and 2,000 both fit. */
function widthOfBundle(count: number): number {
  return Math.min(1 + 1.2 * Math.log2(count), MAX_WIDTH);
}

/** Paints folded groups as boxes, and the connections that they hide as one line for each pair of ends. */
export class FoldPainter implements PaintPass {
  private frames = new Map<Id, Frame>();
  private bundles = new Map<string, Bundle>();
  /** The length of the lines times their width, for each unit of the area that they span. */
  private density = 0;
  private readonly samples = new Map<Id, Id[]>();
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
    const opacity = clamp((MAX_COVERAGE * scale) / this.density, 0.02, 0.8);
    for (const { from, to, count } of this.bundles.values()) {
      const [start, end] = [centerOf(from), centerOf(to)];
      if (!segmentTouches(start, end, near)) continue;
      canvas.globalAlpha = Math.min(opacity * (1 + Math.log2(count) / 4), 0.8);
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
      const tint = this.tintOf(group.id);
      if (tint) {
        canvas.globalAlpha = 0.45;
        canvas.fillStyle = tint;
        canvas.fill();
        canvas.globalAlpha = 1;
      }
      canvas.strokeStyle = isSelected
        ? theme.accent
        : (tint ?? colourOr(group.style?.border, theme.blockFar));
      canvas.lineWidth = (isSelected ? 2 : 1) / scale;
      canvas.stroke();
    }
  }

  /** The tint that a sample of a group's blocks all have, as when they are coloured by community. */
  private tintOf(groupId: Id): string | undefined {
    const { graph } = this.context;
    let sample = this.samples.get(groupId);
    if (!sample) {
      const { blocks } = graph.membersOf(groupId);
      this.samples.set(
        groupId,
        (sample = blocks.filter((_, i) => i % Math.ceil(blocks.length / SAMPLE) === 0)),
      );
    }
    const [first, ...others] = sample.map((id) => graph.geometry.tintOf(id));
    return others.every((tint) => tint === first) ? first : undefined;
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
    this.samples.clear();
    const density = densityOf([...this.bundles.values()]);
    // Kept through small changes, since every tile has to agree on it.
    const isRetoned =
      !(density > this.density / 1.25 && density < this.density * 1.25) && density !== this.density;
    if (isRetoned) this.density = density;
    if (!this.pass) return void (this.pass = context.addPaintPass(this));

    const { pass } = this;
    if (isRetoned) return pass.invalidate('everything');
    const invalidate = (area: Rect) => pass.invalidate(inflate(area, MAX_WIDTH / graph.camera.state.scale));
    const sameFrame = (a: Frame, b: Frame) => a.group === b.group && sameRect(a.rect, b.rect);
    const sameBundle = (a: Bundle, b: Bundle) =>
      a.count === b.count && sameRect(a.from, b.from) && sameRect(a.to, b.to);
    for (const { rect } of differing(former.frames, this.frames, sameFrame)) invalidate(rect);
    for (const { from, to } of differing(former.bundles, this.bundles, sameBundle))
      invalidate(union(from, to));
  }
}

function densityOf(bundles: readonly Bundle[]): number {
  const bounds = unionAll(bundles.map(({ from, to }) => union(from, to)));
  const ink = bundles.reduce(
    (sum, { from, to, count }) => sum + distance(centerOf(from), centerOf(to)) * widthOfBundle(count),
    0,
  );
  return bounds ? ink / Math.max(bounds.width, bounds.height) ** 2 : 0;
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
