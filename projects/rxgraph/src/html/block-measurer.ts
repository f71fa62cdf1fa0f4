import {
  centerOf,
  clamp,
  type Id,
  pathUpTo,
  type Point,
  sameValue,
  type Theme,
  worldOnScreen,
} from 'rxgraph/toolkit';
import { delay, Subject, type Subscription } from 'rxjs';
import type { CoreLayerContext } from '../graph-core';
import type { Anchor, Block } from '../model/entities';
import type { Change, Update } from '../model/patch';
import { type HtmlViews, VIEW_BUDGET } from './html-views';
import { anchorElementsIn, layoutChanges } from './layout-changes';

const hasInlineAnchors = (block: Block | undefined) => !!block?.anchors?.some(({ inline }) => inline);
export const needsMeasuring = (block: Block | undefined) => !!block?.autoSize || hasInlineAnchors(block);
/** Layout gives slightly different answers at different scales, and those must not count as changes. */
const TOLERANCE = 0.6;
const RETRY_MS = 100;

/**
 * Reads the size of blocks with `autoSize` and the place of `inline` anchors from their HTML, and stores
 * them in the blocks. From there the canvas has them too, so nothing jumps when the level changes.
 */
export class BlockMeasurer<Meta> {
  /** The blocks whose present content has not been measured. */
  private readonly unmeasured = new Set<Id>();
  private readonly elements = new Map<
    Id,
    { element: HTMLElement; followsAnchors: boolean; watch: Subscription }
  >();
  /** An ancestor has scaled a view to nothing, as a dialog that opens does. No observer tells when that ends. */
  private readonly unmeasurable = new Subject<Id>();
  private readonly due = new Set<Id>();
  private theme: Theme | undefined;

  constructor(private readonly context: CoreLayerContext<Meta>) {
    context.onDetach(context.graph.changes$.subscribe((change) => this.follow(change)));
    context.onDetach(this.unmeasurable.pipe(delay(RETRY_MS)).subscribe((id) => this.measureSoon(id)));
  }

  /** Observes a view that was made or updated, or stops observing one that was removed. */
  watch(id: Id, element: HTMLElement | undefined): void {
    const block = this.context.graph.blocks.get(id);
    const [watched, followsAnchors] = [this.elements.get(id), hasInlineAnchors(block)];
    if (element && watched?.followsAnchors === followsAnchors && needsMeasuring(block)) {
      if (this.unmeasured.has(id)) this.due.add(id);
      return;
    }
    watched?.watch.unsubscribe();
    this.elements.delete(id);
    if (!element || !needsMeasuring(block)) return;
    this.due.add(id);
    const watch = layoutChanges(element, followsAnchors).subscribe(() => this.measureSoon(id));
    this.elements.set(id, { element, followsAnchors, watch });
  }

  /** A new theme, which a new font also makes, may have changed any size. */
  followTheme(): void {
    if (this.theme === (this.theme = this.context.theme)) return;
    for (const block of this.context.graph.blocks.all())
      if (needsMeasuring(block)) this.unmeasured.add(block.id);
    for (const id of this.elements.keys()) this.due.add(id);
  }

  isUnmeasured(id: Id): boolean {
    return this.unmeasured.has(id);
  }

  /** At the schematic level, gives the unmeasured blocks in view a view for part of a frame. It is never shown. */
  probe(views: HtmlViews<Block<Meta>>, isWanted: (block: Block<Meta>) => boolean): void {
    const { camera, geometry, blocks } = this.context.graph;
    if (camera.level !== 'schematic' || !this.unmeasured.size || !camera.state.width) return;
    // Measuring and dropping the views costs about as much again.
    const deadline = performance.now() + VIEW_BUDGET / 2;
    for (const id of geometry.blocksIn(worldOnScreen(camera.state))) {
      const block = blocks.get(id);
      if (
        !block ||
        !this.unmeasured.has(id) ||
        this.elements.has(id) ||
        !views.canShow(block) ||
        !isWanted(block)
      )
        continue;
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
    const due = [...this.due];
    this.due.clear();
    return this.measureViews(due.map((id) => [id, undefined]));
  }

  /** Measures each block from the view that it is shown in, or else from the element given. Returns whether any changed. */
  measureViews(views: readonly (readonly [Id, HTMLElement | undefined])[]): boolean {
    const { graph } = this.context;
    const update: Update<Block<Meta>>[] = [];
    for (const [id, given] of views) {
      const [block, element] = [graph.blocks.get(id), this.elements.get(id)?.element ?? given];
      if (!block || !element || !needsMeasuring(block)) continue;
      const fields = measured(block, element);
      if (fields) this.unmeasured.delete(id);
      else if (element.offsetWidth && !given) this.unmeasurable.next(id);
      if (fields && !sameValue(block, { ...block, ...fields })) update.push({ id, ...fields });
    }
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

function measured(block: Block, element: HTMLElement): Partial<Omit<Block, 'meta'>> | undefined {
  const shown = element.getBoundingClientRect();
  const style = getComputedStyle(element);
  const [width, height] = [parseFloat(style.width), parseFloat(style.height)];
  if (!(shown.width && shown.height)) return undefined;
  const stabilised = (old: number | undefined, now: number) =>
    old !== undefined && Math.abs(old - now) < TOLERANCE ? old : Math.round(now * 2) / 2;
  const anchorElements = block.anchors ? anchorElementsIn(element) : [];

  const placed = (anchor: Anchor): Anchor => {
    const anchorElement =
      anchor.inline &&
      anchorElements.find(
        (one) => one.getAttribute('data-rxg-anchor') === String(anchor.id) && one.getClientRects().length,
      );
    if (!anchorElement) return anchor;
    // As shares of the block's own box, so that neither the camera's scale nor an ancestor's matters.
    const middle = visibleMiddleOf(anchorElement, element);
    const x = ((middle.x - shown.x) / shown.width) * width;
    const y = ((middle.y - shown.y) / shown.height) * height;
    return { ...anchor, offset: { x: stabilised(anchor.offset?.x, x), y: stabilised(anchor.offset?.y, y) } };
  };
  return {
    ...(block.autoSize && { height: Math.max(stabilised(block.height, height), 1) }),
    ...(block.autoSize === 'both' && { width: Math.max(stabilised(block.width, width), 1) }),
    ...(block.anchors && { anchors: block.anchors.map(placed) }),
  };
}

/** An anchor whose row is scrolled out of a list stays at the list's edge. */
function visibleMiddleOf(anchorElement: Element, view: HTMLElement): Point {
  let { x, y } = centerOf(anchorElement.getBoundingClientRect());
  for (const list of pathUpTo(view, anchorElement)?.slice(1) ?? []) {
    if (list.scrollHeight <= list.clientHeight || !/auto|scroll/.test(getComputedStyle(list).overflowY))
      continue;
    const { top, bottom, left, right } = list.getBoundingClientRect();
    [x, y] = [clamp(x, left, right), clamp(y, top, bottom)];
  }
  return { x, y };
}
