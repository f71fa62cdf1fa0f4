import type { Id, Rect } from 'rxgraph/toolkit';
import type { CoreLayerContext } from '../graph-core';
import type { Block } from '../model/entities';
import { BlockMeasurer, needsMeasuring } from './block-measurer';
import { BlockReader } from './block-reader';
import { CanvasViews } from './canvas-views';
import { HtmlViews } from './html-views';
import { liveLevel } from './live-level';
import { MeasureJobs } from './measure-jobs';
import type { HtmlTemplate } from './mounted-view';
import { BlockTracer } from './tracing/block-tracer';

/** Wires together all that one attached layer of HTML blocks does: showing, stacking, sizing and tracing. */
export class BlockViews<Meta> {
  private readonly views: HtmlViews<Block<Meta>>;
  private readonly canvasViews: CanvasViews<Meta>;
  private readonly measurer: BlockMeasurer<Meta>;
  private readonly reader: BlockReader<Meta>;
  private readonly shouldBeLive: () => boolean;
  private readonly shown = new Set<Id>();
  private tracer: BlockTracer<Meta> | undefined;
  private isLive = false;

  constructor(
    private readonly context: CoreLayerContext<Meta>,
    pick: (block: Block<Meta>) => HtmlTemplate<Block<Meta>> | undefined,
  ) {
    const { graph } = context;
    this.shouldBeLive = liveLevel(graph);
    this.measurer = new BlockMeasurer(context);
    this.views = new HtmlViews<Block<Meta>>(context, {
      kind: 'blocks',
      idsIn: (area) => graph.geometry.blocksIn(area),
      get: (id) => graph.blocks.get(id),
      rectOf: (id) => graph.geometry.boundsOf('blocks', id),
      pick,
      place,
      shown: (id, element) => this.watch(id, element),
      isLive: () => this.isLive,
      release: (view) => this.tracer?.release(view),
    });
    this.canvasViews = new CanvasViews(context, this.views);
    this.reader = new BlockReader(context, this.views, this.measurer, pick);
    const jobs = new MeasureJobs(context, this.reader, {
      needsReading: (block, isNamed) => this.needsReading(block, isNamed),
      catchUp: () => (this.measurer.followTheme(), this.tracer?.trim()),
    });
    context.addDrawingSource({ measure: (ids) => jobs.run(ids) });
    context.onDetach(graph.settings$.subscribe(({ traceHtml }) => this.setTracing(!!traceHtml)));
    context.onDetach(() => this.setTracing(false));
  }

  update(): void {
    const { views, measurer, reader, tracer } = this;
    this.isLive = this.shouldBeLive();
    measurer.followTheme();
    tracer?.begin(this.isLive);
    if (!this.isLive) measurer.probe(views, (block) => !tracer?.source.isTraced(block));
    let near = views.sync();
    // What a view measures may move another, and this frame should show both.
    if (measurer.measure()) near = views.sync();
    this.canvasViews.sync(near);
    if (tracer) tracer.update();
    else reader.read(reader.unseen.sweep());
  }

  private watch(id: Id, element: HTMLElement | undefined): void {
    // A new view on screen has the last word, also on which radio button is checked.
    if (element && !this.shown.has(id)) this.reader.unseen.close(id);
    this.shown[element ? 'add' : 'delete'](id);
    this.measurer.watch(id, element);
    this.tracer?.watch(id, element);
  }

  private needsReading(block: Block<Meta>, isNamed: boolean): boolean {
    const { source } = this.tracer ?? {};
    if (source?.isTraced(block) && (isNamed || source.isStale(block))) return true;
    return (
      (isNamed ? needsMeasuring(block) : this.measurer.isUnmeasured(block.id)) &&
      !!this.reader.templateOf(block)
    );
  }

  private setTracing(isOn: boolean): void {
    if (isOn === !!this.tracer) return;
    this.tracer?.destroy();
    this.reader.tracer = this.tracer = isOn ? new BlockTracer(this.context, this.reader) : undefined;
    for (const id of this.shown) this.tracer?.watch(id, this.views.viewOf(id)?.element);
  }
}

function place(element: HTMLElement, { id, width, height, autoSize }: Block, { x, y }: Rect): void {
  element.style.transform = `translate(${x}px, ${y}px)`;
  element.style.width = autoSize === 'both' ? 'max-content' : `${width}px`;
  element.style.height = autoSize ? 'auto' : `${height}px`;
  element.setAttribute('data-rxg-block', String(id));
}
