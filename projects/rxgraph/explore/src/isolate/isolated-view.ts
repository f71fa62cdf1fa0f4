import {
  type Change,
  type CoreLayerContext,
  type GraphCore,
  GraphError,
  type Id,
  type Point,
  type Subset,
} from 'rxgraph';
import type { Direction } from 'rxgraph/layout';
import { containsRect, intersects, sameValue, show, union } from 'rxgraph/toolkit';
import { audit, BehaviorSubject, filter, from, type Observable, Subscription } from 'rxjs';
import { type Flow, FLOWS } from '../lineage/walk';
import { Arrangement } from './arrangement';
import { directionOf } from './axes';
import { ExpandButtons } from './expand-buttons';
import { FormerView } from './former-view';
import { Glide } from './glide';
import type { Isolation } from './isolation';
import { addIsolationInput, type Controllable } from './isolation-input';
import { Neighbourhood } from './neighbourhood';
import type { IsolateOptions } from './options';
import { DEFAULT_WORDS, type IsolationWords } from './words';

const NOTHING: Subset = { blocks: new Set(), connections: new Set() };
/** Screen pixels round what is shown, which leave room for the buttons. */
const PADDING = 72;

/** Keeps a neighbourhood shown alone and arranged, through edits and expansions. */
export class IsolatedView implements Isolation, Controllable {
  readonly direction: Direction;
  readonly words: IsolationWords;

  private readonly neighbourhood: Neighbourhood;
  private readonly arrangement: Arrangement;
  private readonly former: FormerView;
  private readonly glide: Glide;
  private readonly current = new BehaviorSubject(NOTHING);
  private readonly subscription = new Subscription();
  private context: CoreLayerContext | undefined;

  readonly shown$: Observable<Subset> = this.current.asObservable();

  /** @param previous The isolation that this one takes the place of. It stays if the options are refused. */
  constructor(
    private readonly graph: GraphCore,
    private readonly options: IsolateOptions,
    previous: IsolatedView | undefined,
  ) {
    const { subset, roots } = (this.neighbourhood = new Neighbourhood(graph, options));
    this.words = { ...DEFAULT_WORDS, ...options.words };
    this.direction = options.direction ?? directionOf(graph, subset);
    this.arrangement = new Arrangement(graph, this.direction);
    const corners = this.shownCorners(subset);
    this.former = previous?.former ?? new FormerView(graph);
    previous?.close();
    this.glide = new Glide(graph, this.arrangement, () => this.neighbourhood.subset);
    graph.display.showOnly(subset);
    this.former.noteSelection();
    this.current.next(subset);
    this.listen();
    this.layOut(corners);
    const names = roots.map((id) => graph.blocks.get(id)?.name || String(id));
    graph.announce(this.words.isolated({ shown: subset.blocks.size, total: graph.blocks.size, names }));
    if (graph.focus.visible && !graph.focus.target)
      graph.focus.set({ kind: 'block', id: roots[0] }, { reveal: false });
    // Blocks that were far from the screen may not have their sizes yet.
    void graph.measure([...subset.blocks].filter((id) => graph.blocks.get(id)?.autoSize));
  }

  get shown(): Subset {
    return this.current.value;
  }

  get isCut(): boolean {
    return !this.ended && this.neighbourhood.isCut;
  }

  get ended(): boolean {
    return this.subscription.closed;
  }

  hiddenCount(blockId: Id, flow: Flow): number {
    checkFlow(flow);
    return this.shown.blocks.has(blockId) ? this.neighbourhood.hiddenCount(blockId, flow) : 0;
  }

  expand(blockId: Id, flow: Flow): void {
    checkFlow(flow);
    if (this.ended) return;
    if (!this.shown.blocks.has(blockId))
      throw new GraphError('unknown-id', `block ${show(blockId)} is not shown. Expand one that is.`);
    const { camera } = this.graph;
    this.neighbourhood.expand(blockId, flow);
    const added = this.update(blockId);
    this.graph.announce(this.words.expanded(added.length, flow));
    const bounds = added.length > 0 && this.movesCamera && this.arrangement.boundsOf([blockId, ...added]);
    if (!bounds || containsRect(camera.visibleRect, bounds)) return;
    const all = this.arrangement.boundsOf(this.shown.blocks);
    // What was in view stays in view, unless the user had zoomed in on a part.
    const target = containsRect(union(camera.visibleRect, bounds), all) ? all : bounds;
    camera.zoomTo(target, { padding: PADDING, maxScale: camera.state.scale, duration: this.duration });
  }

  move(corners: ReadonlyMap<Id, Point>): void {
    for (const [id, corner] of corners) if (this.shown.blocks.has(id)) this.arrangement.move(id, corner);
    this.glide.finish();
  }

  end(): void {
    if (this.ended) return;
    const { graph, former, duration } = this;
    this.close(() => {
      graph.display.showOnly(undefined);
      former.restoreSelection();
      if (this.movesCamera) former.restoreCamera(duration);
      graph.announce(this.words.ended);
    });
  }

  private get movesCamera(): boolean {
    return this.options.moveCamera !== false && this.graph.camera.state.width > 0;
  }

  private get duration(): number {
    const window = this.context?.root.ownerDocument.defaultView;
    return window?.matchMedia('(prefers-reduced-motion: reduce)').matches === false
      ? (this.options.duration ?? 400)
      : 0;
  }

  /** @param restore Runs before anyone hears of the end. */
  private close(restore?: () => void): void {
    this.glide.end();
    this.subscription.unsubscribe();
    restore?.();
    this.current.next(NOTHING);
    this.current.complete();
  }

  private listen(): void {
    const { graph, subscription } = this;
    let buttons: ExpandButtons | undefined;
    const layer = graph.addLayer({
      type: 'html',
      space: 'screen',
      zIndex: 18,
      attach: (context) => {
        const own = (buttons = new ExpandButtons((this.context = context), this));
        context.onDetach(graph.focus.target$.subscribe(context.invalidate));
        context.onDetach(
          graph.on('enter').subscribe(({ detail: { target } }) => {
            if (target.kind === 'block') own.hovered = target.id;
            context.invalidate();
          }),
        );
        return () => {
          this.context = undefined;
          if (this.glide.isMoving) this.glide.finish();
        };
      },
      update: () => buttons?.update(this.glide.isMoving),
    });
    subscription.add(() => layer.remove());
    subscription.add(
      graph.changes$.subscribe({ next: (change) => this.follow(change), complete: () => this.close() }),
    );
    subscription.add(
      graph.changes$
        .pipe(
          filter((change) => this.resizesShown(change)),
          audit(() => from(Promise.resolve())),
          filter(() => this.arrangement.isAsLaidOut),
        )
        .subscribe(() => this.layOut(this.shownCorners(this.shown))),
    );
    subscription.add(addIsolationInput(graph, this));
  }

  private shownCorners({ blocks }: Subset): Map<Id, Point> {
    return new Map(Array.from(blocks, (id) => [id, this.graph.geometry.shownBlock(id) as Point]));
  }

  /** Lays out all that is shown round the first root, which stays where it is, and glides there from `corners`. */
  private layOut(corners: ReadonlyMap<Id, Point>): void {
    const { arrangement, shown, duration } = this;
    const [root] = this.neighbourhood.roots;
    arrangement.layOut(shown, root, corners.get(root) as Point);
    this.glide.start(corners, duration, this.context?.frames, false);
    if (this.movesCamera)
      this.graph.camera.zoomTo(arrangement.boundsOf(shown.blocks), {
        padding: PADDING,
        maxScale: 1,
        duration,
      });
  }

  private resizesShown({ blocks }: Change): boolean {
    return blocks.some(
      ({ id, before, after }) =>
        before &&
        after &&
        this.shown.blocks.has(id) &&
        (before.width !== after.width || before.height !== after.height),
    );
  }

  private follow(change: Change): void {
    // An undo that moves blocks in the document would otherwise seem to do nothing.
    if (change.origin === 'history' && movesBlocks(change)) return this.end();
    if (!this.neighbourhood.follow(change)) return;
    if (!this.neighbourhood.roots.length) return this.end();
    for (const { id } of change.connections) this.arrangement.forgetRoute(id);
    const isUsers = change.origin === 'gesture' || change.origin === 'command';
    const dropped = isUsers
      ? change.blocks.filter(
          ({ before, after }) => !before && after && intersects(after, this.graph.camera.visibleRect),
        )
      : [];
    this.update(undefined, new Set(dropped.map(({ id }) => id)));
  }

  /**
   * Shows the neighbourhood as it now is, and returns the blocks that have joined it.
   *
   * @param dropped Blocks that the user has put in view, which stay where the document has them.
   */
  private update(neighbour: Id | undefined, dropped?: ReadonlySet<Id>): Id[] {
    const { arrangement, graph, shown: before } = this;
    const { subset } = this.neighbourhood;
    this.context?.invalidate();
    const listed = ({ blocks, connections }: Subset) => [[...blocks], [...connections]];
    if (sameValue(listed(subset), listed(before))) {
      if (!this.glide.isMoving) this.glide.finish();
      return [];
    }
    for (const id of before.blocks) if (!subset.blocks.has(id)) arrangement.corners.delete(id);
    const added = [...subset.blocks].filter((id) => !before.blocks.has(id) && !dropped?.has(id));
    const besides = arrangement.add(added, subset, neighbour);
    graph.display.showOnly(subset);
    const starts = new Map(Array.from(besides, ([id, beside]) => [id, arrangement.rectOf(beside)]));
    this.glide.start(starts, this.duration, this.context?.frames, true);
    this.current.next(subset);
    return added;
  }
}

function checkFlow(flow: Flow): void {
  if (!FLOWS.includes(flow))
    throw new GraphError(
      'invalid-argument',
      `the side is ${show(flow)}. Give it "upstream" or "downstream".`,
    );
}

function movesBlocks({ blocks }: Change): boolean {
  return blocks.some(
    ({ before, after }) => before && after && (before.x !== after.x || before.y !== after.y),
  );
}
