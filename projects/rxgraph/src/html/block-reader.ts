import { clamp, descendantsOf, type Id } from 'rxgraph/toolkit';
import type { CoreLayerContext } from '../graph-core';
import type { Block } from '../model/entities';
import type { BlockMeasurer } from './block-measurer';
import type { HtmlViews } from './html-views';
import type { HtmlTemplate, MountedView } from './mounted-view';
import { PLAIN, UnseenViews } from './unseen-views';
import { finishAnimations, isLoading } from './view-changes';

type View<Meta> = MountedView<Block<Meta>>;

/** What is done with views once they have their size. */
export interface ViewReader<Meta> {
  /** Returns those in which there was nothing to be seen. */
  read(views: readonly View<Meta>[]): View<Meta>[];
  /** Called for an unseen view that is about to go. */
  finish(view: View<Meta>): void;
  /** Whether a view on screen may differ from one that is made afresh. */
  hasOwnState(id: Id): boolean;
}

/** A layout has a cost of its own, which would keep a batch of one from ever growing. */
const [MIN_BATCH, MAX_BATCH] = [2, 100];

/** Renders blocks wherever they are and reads them, a batch at a time so that the browser lays out once for all. */
export class BlockReader<Meta> {
  readonly unseen: UnseenViews<Meta>;
  /** Without one, blocks are only sized. */
  tracer: ViewReader<Meta> | undefined;

  /** A running mean. */
  private msPerBlock = 1.5;

  constructor(
    private readonly context: CoreLayerContext<Meta>,
    private readonly views: HtmlViews<Block<Meta>>,
    private readonly measurer: BlockMeasurer<Meta>,
    private readonly pick: (block: Block<Meta>) => HtmlTemplate<Block<Meta>> | undefined,
  ) {
    this.unseen = new UnseenViews(context, views, (view) => this.tracer?.finish(view));
  }

  /** Whether there is anything to read: there is not under `display: none`, or in a dialog that is scaled to nothing. */
  get hasLayout(): boolean {
    return this.context.root.getBoundingClientRect().width > 0;
  }

  /** The template of a block, unless it has none or that has thrown. */
  templateOf(block: Block<Meta>): HtmlTemplate<Block<Meta>> | undefined {
    return this.views.hasFailed(block) ? undefined : this.pick(block);
  }

  /** About how many blocks can be read in this time. */
  countFor(ms: number): number {
    return clamp(Math.floor(ms / this.msPerBlock), MIN_BATCH, MAX_BATCH);
  }

  /**
   * Whether reading a block means reading its view on screen. A second view has no hover or focus and disturbs nothing,
   * but it would lack the first's own state, and would uncheck its radio buttons.
   */
  readsInPlace(id: Id): boolean {
    const element = this.views.viewOf(id)?.element;
    if (!element || element.style.visibility) return false;
    return !this.tracer || this.tracer.hasOwnState(id) || !!element.querySelector('[type=radio]');
  }

  read(ids: readonly Id[]): void {
    if (!ids.length) return;
    const { views, unseen, tracer } = this;
    const { blocks } = this.context.graph;
    const start = performance.now();
    const batch = ids.flatMap((id) => this.viewOf(id) ?? []);
    const isShown = (view: View<Meta>) => views.viewOf(view.entity.id) === view;
    const shown = batch.filter(isShown);
    if (tracer) this.finishAnimations(batch, shown);
    this.measurer.measureViews(batch.map(({ entity, element }) => [entity.id, element]));

    // A listener for the new sizes may have done anything, and what a template shows may depend on them.
    const left = batch.filter(({ entity, element }) => element.isConnected && blocks.get(entity.id));
    if (tracer) {
      for (const view of left) {
        const block = blocks.get(view.entity.id) as Block<Meta>;
        view.show(block, isShown(view) ? { ...PLAIN, rect: block } : PLAIN);
      }
      if (shown.length) this.finishAnimations([], shown);
    }
    const blank = new Set(tracer ? tracer.read(left) : left.filter(({ element }) => !element.offsetHeight));
    for (const view of left) {
      if (isShown(view)) views.refresh(view);
      // Left in the page, a block's second view would be found by the app's queries and tests along with the first.
      else if (hasCaughtUp(view.element, views.viewOf(view.entity.id)?.element)) unseen.close(view.entity.id);
      else unseen.markRead(view, blank.has(view));
    }
    if (tracer && shown.length) this.finishAnimations([], shown);
    this.msPerBlock += ((performance.now() - start) / ids.length - this.msPerBlock) / 3;
  }

  private finishAnimations(batch: readonly View<Meta>[], shown: readonly View<Meta>[]): void {
    const holder = batch.find((view) => !shown.includes(view))?.element.parentElement;
    if (holder) finishAnimations(holder);
    if (shown.length) finishAnimations(this.context.element);
  }

  private viewOf(id: Id): View<Meta> | undefined {
    const block = this.context.graph.blocks.get(id);
    const template = block && this.templateOf(block);
    if (!template) return void this.unseen.close(id);
    const shown = this.views.viewOf(id);
    if (shown?.template !== template || !this.readsInPlace(id)) return this.unseen.viewFor(block, template);
    this.unseen.close(id);
    this.views.refresh(shown);
    return shown;
  }
}

/** Whether an unseen view has all that the view on screen has, so that nothing more is to be waited for. */
function hasCaughtUp(unseen: HTMLElement, shown: HTMLElement | undefined): boolean {
  if (!shown?.textContent || shown.textContent !== unseen.textContent) return false;
  // A canvas is often drawn on a frame after it is made.
  return (
    descendantsOf(shown).length === descendantsOf(unseen).length &&
    !isLoading(unseen) &&
    !unseen.querySelector('canvas')
  );
}
