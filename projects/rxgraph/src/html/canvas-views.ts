import { type Id, inflate, intersects, type Rect } from 'rxgraph/toolkit';
import { ANCHOR_RADIUS } from '../geometry/anchors';
import type { CoreLayerContext } from '../graph-core';
import type { Block } from '../model/entities';
import { CanvasView } from './canvas-view';
import type { HtmlViews } from './html-views';

/** Each is a canvas that is painted in every frame that changes anything. Beyond this many, the lowest stay under the HTML. */
const MAX_VIEWS = 100;

/** The graph's canvas lies under all HTML, so each painted block that belongs over an HTML block gets a view of its own. */
export class CanvasViews<Meta> {
  private readonly shown = new Map<Id, CanvasView>();

  constructor(
    private readonly context: CoreLayerContext<Meta>,
    private readonly views: HtmlViews<Block<Meta>>,
  ) {}

  /** @param near The blocks near the viewport, bottom first, each of which has its place in that list as its `z-index`. */
  sync(near: readonly Id[]): void {
    const { context, shown } = this;
    const wanted = new Map(this.raisedAmong(near).slice(-MAX_VIEWS));
    for (const [id, { element }] of shown) {
      element.style.visibility = wanted.has(id) ? '' : 'hidden';
      if (wanted.has(id)) continue;
      // A touch goes on being sent to the element where it began.
      if (!this.views.isTouched(element) && shown.delete(id)) element.remove();
      if (context.graph.htmlElements.get('blocks', id) === element) context.cover('blocks', id, undefined);
    }
    for (const [id, zIndex] of wanted) {
      let view = shown.get(id);
      if (!view) {
        shown.set(id, (view = new CanvasView(context, id)));
        // Another layer may turn out to have a template for it.
        context.invalidate();
      }
      context.cover('blocks', id, view.element);
      view.update(context.graph.geometry.shownBlock(id) as Block, zIndex);
    }
  }

  /** The painted blocks that overlap a lower one that has a view, of either sort, each with its place in `near`. */
  private raisedAmong(near: readonly Id[]): [Id, number][] {
    const { blocks, geometry, htmlElements } = this.context.graph;
    const beneath: Rect[] = [];
    const raised: [Id, number][] = [];
    near.forEach((id, place) => {
      const block = blocks.get(id);
      const rect = geometry.boundsOf('blocks', id);
      if (!block || !rect) return;
      if (this.views.viewOf(id)) return void beneath.push(rect);
      if (!beneath.length) return;
      const element = htmlElements.get('blocks', id);
      if ((element && element !== this.shown.get(id)?.element) || this.views.canShow(block)) return;
      const reach = inflate(rect, block.anchors ? ANCHOR_RADIUS : -0.01);
      if (!beneath.some((other) => intersects(other, reach))) return;
      beneath.push(rect);
      raised.push([id, place]);
    });
    return raised;
  }
}
