import { centerOf, distance, type Id, inflate, intersects, type Rect, worldOnScreen } from 'rxgraph/toolkit';
import { Subscription, timer } from 'rxjs';
import type { CoreLayerContext } from '../../graph-core';
import type { Block } from '../../model/entities';
import type { BlockReader, ViewReader } from '../block-reader';
import type { MountedView } from '../mounted-view';
import { viewChanges } from '../view-changes';
import { TracingSource } from './tracing-source';

/** Milliseconds a frame for tracing, while the camera moves and at rest. */
const [MOVING_BUDGET, RESTING_BUDGET] = [5, 24];
/** The camera counts as moving until it has been still for this many frames, since wheel events skip some. */
const SETTLE_FRAMES = 3;
/** Screen pixels round the viewport within which blocks are traced ahead of a pan. */
const MARGIN = 120;
/** With more than this in view, blocks are left to their kind's samples: where they are drawn, and where they are patches. */
const [MAX_DRAWN, MAX_PATCHES] = [6000, 600];
const RETRY_MS = 100;

/** Decides which blocks to trace in each frame, and takes over the views that go as the camera zooms out. */
export class BlockTracer<Meta> implements ViewReader<Meta> {
  readonly source: TracingSource<Meta>;

  private readonly subscription = new Subscription();
  /** What watches each view on screen. */
  private readonly watches = new Map<Id, Subscription>();
  /** The views that have changed since they were last traced. */
  private readonly changed = new Set<Id>();
  /** The views that have left the screen in this frame, and so must be traced in it. */
  private readonly adopted: Id[] = [];
  private retry: Subscription | undefined;
  private cameraState: unknown;
  private stillFrames = SETTLE_FRAMES;
  /** How many blocks this frame may yet trace. */
  private quota = 0;
  /** Whether blocks near the viewport are HTML, and so need no tracing. */
  private isLive = false;

  constructor(
    private readonly context: CoreLayerContext<Meta>,
    private readonly reader: BlockReader<Meta>,
  ) {
    const source = (this.source = new TracingSource(context, reader));
    this.subscription.add(context.addDrawingSource(source));
    this.subscription.add(
      context.graph.changes$.subscribe(({ blocks }) => {
        for (const { id, after } of blocks) if (!after) source.tracings.delete(id);
      }),
    );
  }

  destroy(): void {
    for (const subscription of [this.subscription, this.retry, ...this.watches.values()])
      subscription?.unsubscribe();
  }

  read(views: readonly MountedView<Block<Meta>>[]): MountedView<Block<Meta>>[] {
    const traced = this.source.trace(views, (id) => this.changed.has(id));
    for (const { entity } of views) if (!this.watches.has(entity.id)) this.changed.delete(entity.id);
    return views.filter(({ entity }) => !traced.includes(entity.id));
  }

  finish(view: MountedView<Block<Meta>>): void {
    const block = this.context.graph.blocks.get(view.entity.id);
    if (block && this.source.isStale(block) && this.reader.hasLayout)
      this.source.trace([view], () => false, true);
  }

  hasOwnState(id: Id): boolean {
    return this.changed.has(id);
  }

  /** Follows a view on screen that was made or updated, or with no `element` stops. */
  watch(id: Id, element: HTMLElement | undefined): void {
    const { changed, watches } = this;
    if (element && !watches.has(id))
      changed[this.source.tracings.get(id)?.hasOwnState ? 'add' : 'delete'](id);
    if (!element && !this.reader.unseen.has(id)) changed.delete(id);
    // Starting afresh drops the mutations of an update, which are not the view's own doing.
    watches.get(id)?.unsubscribe();
    if (element)
      watches.set(
        id,
        viewChanges(element).subscribe(() => changed.add(id)),
      );
    else watches.delete(id);
  }

  /** Starts a frame. */
  begin(isLive: boolean): void {
    const { state } = this.context.graph.camera;
    this.stillFrames = !this.cameraState || state === this.cameraState ? this.stillFrames + 1 : 0;
    this.cameraState = state;
    this.isLive = isLive;
    this.quota = this.reader.countFor(this.stillFrames < SETTLE_FRAMES ? MOVING_BUDGET : RESTING_BUDGET);
  }

  /** A view in sight stays until there is time to trace it, so that no block shows as anything less in between. */
  release(view: MountedView<Block<Meta>>): 'stays' | 'taken' | undefined {
    const { camera, blocks } = this.context.graph;
    const block = blocks.get(view.entity.id) as Block<Meta>;
    if (!this.source.isTraced(block) || !this.source.isStale(block) || !camera.state.width) return undefined;
    const isInSight = camera.level === 'schematic' && intersects(block, worldOnScreen(camera.state));
    if (!isInSight && !this.changed.has(block.id)) return undefined;
    if (isInSight && this.quota-- <= 0) {
      this.context.invalidate();
      return 'stays';
    }
    this.reader.unseen.adopt(view, block);
    if (isInSight) this.adopted.push(block.id);
    return 'taken';
  }

  /** Traces as many blocks as the frame has time for. */
  update(): void {
    const { context, reader, source } = this;
    const near = this.blocksNear();
    // A colour is not worth disturbing a view on screen for.
    const samples = [...source.wantedSamples.keys()].filter((id) => !reader.readsInPlace(id));
    const wanted = [...new Set([...reader.unseen.sweep(), ...this.staleAmong(near), ...samples])];
    const adopted = this.adopted.splice(0);
    if (wanted.length && !reader.hasLayout) return this.retryLater();
    const count = Math.max(this.quota, 0);
    let { room } = reader.unseen;
    const possible = wanted.filter((id) => !adopted.includes(id) && (reader.unseen.has(id) || room-- > 0));
    const batch = new Set([...adopted, ...possible.slice(0, count)]);
    for (const id of batch) source.wantedSamples.delete(id);
    reader.read([...batch]);
    if (possible.length > count) context.invalidate();
    this.trim(near);
  }

  /** Keeps the tracings within their cap. */
  trim(near?: readonly Id[]): void {
    const { tracings } = this.source;
    if (tracings.isOverfull) this.context.redraw(tracings.trim(new Set(near ?? this.blocksNear())));
  }

  /** An ancestor may have scaled the graph to nothing, as a dialog that opens does. No observer tells when that ends. */
  private retryLater(): void {
    this.retry?.unsubscribe();
    if (this.context.root.offsetWidth) this.retry = timer(RETRY_MS).subscribe(this.context.invalidate);
  }

  private blocksNear(): Id[] {
    const { camera, geometry, settings } = this.context.graph;
    const { state } = camera;
    if (!state.width || this.isLive) return [];
    const limit = state.scale < settings.schematicScale / 2 ? MAX_PATCHES : MAX_DRAWN;
    const ids = geometry.blocksIn(inflate(worldOnScreen(state), MARGIN / state.scale), limit);
    return ids.length > limit ? [] : ids;
  }

  /** Those in view first, from the middle outwards. */
  private staleAmong(ids: readonly Id[]): Id[] {
    const { context, source, reader } = this;
    const { blocks, camera } = context.graph;
    const inView = worldOnScreen(camera.state);
    const rankOf = (block: Rect) =>
      distance(centerOf(block), centerOf(inView)) +
      (intersects(block, inView) ? 0 : inView.width + inView.height);
    const stale: { id: Id; rank: number }[] = [];
    for (const id of ids) {
      const block = blocks.get(id) as Block<Meta>;
      if (!source.isTraced(block)) {
        // Its template may have been taken away.
        if (source.tracings.delete(id)) context.redraw([id]);
      } else if (!this.watches.has(id) && source.isStale(block) && !reader.unseen.isUpToDate(block)) {
        stale.push({ id, rank: rankOf(block) });
      }
    }
    return stale.sort((a, b) => a.rank - b.rank).map(({ id }) => id);
  }
}
