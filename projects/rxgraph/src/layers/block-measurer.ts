import { delay, type Observable, Subject } from 'rxjs';
import { worldOnScreen } from '../camera/view';
import type { Anchor, Block, Id } from '../model/entities';
import type { Change, Origin, Patch, Update } from '../model/patch';
import type { Collection } from '../store/collection';
import { sameValue } from '../store/same-value';
import { type HtmlViews, VIEW_BUDGET, type ViewSource } from './html-views';
import type { LayerContextOf } from './layer';

/** As much of a graph as the layer of HTML blocks needs. */
export interface MeasuredSource<Meta> extends ViewSource {
  readonly blocks: Collection<Block<Meta>>;
  readonly changes$: Observable<Change>;
  apply(patch: Patch, options: { origin: Origin }): unknown;
}

const needsMeasuring = (block: Block | undefined) =>
  !!block && (!!block.autoSize || !!block.anchors?.some(({ inline }) => inline));
/** Layout gives slightly different answers at different scales, and those must not count as changes. */
const NOISE = 0.6;
const RETRY_MS = 100;

/**
 * Reads the size of blocks with `autoSize` and the place of `inline` anchors from their HTML, and stores
 * them in the blocks. From there the canvas has them too, so nothing jumps when the level changes.
 */
export class BlockMeasurer<Meta> {
  /** The blocks whose present content has not been measured. */
  private readonly unmeasured = new Set<Id>();
  private readonly elements = new Map<Id, { element: HTMLElement; observer: ResizeObserver }>();
  /** An ancestor has scaled a view to nothing, as a dialog that opens does. No observer tells when that ends. */
  private readonly flattened = new Subject<Id>();
  private readonly due = new Set<Id>();

  constructor(private readonly context: LayerContextOf<MeasuredSource<Meta>>) {
    const { blocks, changes$ } = context.graph;
    for (const block of blocks.all()) if (needsMeasuring(block)) this.unmeasured.add(block.id);
    context.onDetach(changes$.subscribe((change) => this.follow(change)));
    context.onDetach(this.flattened.pipe(delay(RETRY_MS)).subscribe((id) => this.measureSoon(id)));
  }

  /** Follows a view that was made or updated, or lets go of one that is gone. */
  watch(id: Id, element: HTMLElement | undefined): void {
    const block = this.context.graph.blocks.get(id);
    if (!element || !needsMeasuring(block)) {
      this.elements.get(id)?.observer.disconnect();
      this.elements.delete(id);
      return;
    }
    if (this.elements.has(id) && !this.unmeasured.has(id)) return;
    this.due.add(id);
    if (this.elements.has(id)) return;
    const observer = new ResizeObserver(() => this.measureSoon(id));
    observer.observe(element);
    this.elements.set(id, { element, observer });
  }

  /** One level short of HTML, gives the unmeasured blocks in view a view for part of a frame. It is never shown. */
  probe(views: HtmlViews<Block<Meta>>): void {
    const { camera, geometry, blocks } = this.context.graph;
    if (camera.level !== 'schematic' || !this.unmeasured.size || !camera.state.width) return;
    // Measuring and dropping the views costs about as much again.
    const deadline = performance.now() + VIEW_BUDGET / 2;
    for (const id of geometry.blocksIn(worldOnScreen(camera.state))) {
      const block = blocks.get(id);
      if (!block || !this.unmeasured.has(id) || this.elements.has(id) || !views.canShow(block)) continue;
      if (this.due.size && performance.now() > deadline) {
        this.context.invalidate();
        break;
      }
      views.mount(block, block);
    }
    this.measure();
  }

  /** Reads all that is due in one pass of layout. Returns whether any block changed. */
  measure(): boolean {
    const { graph } = this.context;
    const update: Update<Block>[] = [];
    for (const id of this.due) {
      const [block, element] = [graph.blocks.get(id), this.elements.get(id)?.element];
      if (!block || !element) continue;
      const fields = measured(block, element);
      if (fields) this.unmeasured.delete(id);
      else if (element.offsetWidth) this.flattened.next(id);
      if (fields && !sameValue(block, { ...block, ...fields })) update.push({ id, ...fields });
    }
    this.due.clear();
    if (update.length) graph.apply({ blocks: { update } }, { origin: 'derived' });
    return update.length > 0;
  }

  private measureSoon(id: Id): void {
    this.due.add(id);
    this.context.invalidate();
  }

  private follow({ origin, blocks }: Change): void {
    for (const { id, before, after } of origin === 'derived' ? [] : blocks) {
      if (!after || !needsMeasuring(after)) this.unmeasured.delete(id);
      else if (!before || !sameValue(before, { ...after, x: before.x, y: before.y })) this.unmeasured.add(id);
    }
  }
}

function measured(block: Block, element: HTMLElement): Partial<Block> | undefined {
  const shown = element.getBoundingClientRect();
  const style = getComputedStyle(element);
  const [width, height] = [parseFloat(style.width), parseFloat(style.height)];
  if (!(shown.width && shown.height)) return undefined;
  const steady = (old: number | undefined, now: number) =>
    old !== undefined && Math.abs(old - now) < NOISE ? old : Math.round(now * 2) / 2;
  const marks = [...element.querySelectorAll('[data-rxg-anchor]')];

  const placed = (anchor: Anchor): Anchor => {
    const mark =
      anchor.inline &&
      marks.find(
        (one) => one.getAttribute('data-rxg-anchor') === String(anchor.id) && one.getClientRects().length,
      );
    if (!mark) return anchor;
    // As shares of the block's own box, so that neither the camera's scale nor an ancestor's matters.
    const box = mark.getBoundingClientRect();
    const x = ((box.x + box.width / 2 - shown.x) / shown.width) * width;
    const y = ((box.y + box.height / 2 - shown.y) / shown.height) * height;
    return { ...anchor, offset: { x: steady(anchor.offset?.x, x), y: steady(anchor.offset?.y, y) } };
  };
  return {
    ...(block.autoSize && { height: Math.max(steady(block.height, height), 1) }),
    ...(block.autoSize === 'both' && { width: Math.max(steady(block.width, width), 1) }),
    ...(block.anchors && { anchors: block.anchors.map(placed) }),
  };
}
