import { type Id, lookUp } from 'rxgraph/toolkit';
import type { CoreLayerContext } from '../../graph-core';
import type { Drawing } from '../../model/drawing';
import type { Block } from '../../model/entities';
import { type DrawingSource, lookOf } from '../../model/looks';
import type { BlockReader } from '../block-reader';
import type { MountedView } from '../mounted-view';
import { Samples } from './samples';
import { type Trace, traceView } from './trace-view';
import { Tracings } from './tracings';

const NOTHING: Trace = {
  drawing: { items: [], includes: 'ports' },
  colour: undefined,
  surface: undefined,
  name: undefined,
};
/** With no more blocks than this, each is traced when its colour is asked for, as by a minimap. */
const SMALL_GRAPH = 300;
const EXPORT_BATCH = 200;

/** Makes and keeps the tracings of blocks, and answers the renderer from them. */
export class TracingSource<Meta> implements DrawingSource {
  readonly tracings = new Tracings();
  /** The blocks that the far view would like traced for their colours, each with its `is`. */
  readonly wantedSamples = new Map<Id, string | undefined>();

  private readonly samples = new Samples();

  constructor(
    private readonly context: CoreLayerContext<Meta>,
    private readonly reader: BlockReader<Meta>,
  ) {}

  drawingOf(block: Block): Drawing | undefined {
    if (!this.reader.templateOf(block as Block<Meta>)) return undefined;
    return this.tracings.get(block.id)?.drawing ?? this.samples.placeholderOf(block);
  }

  colourOf(block: Block): string | undefined {
    if (!this.isTraced(block as Block<Meta>)) return undefined;
    const { theme } = this.context;
    const tracing = this.tracings.get(block.id);
    const isOwn = tracing?.theme === theme;
    const shortfall = isOwn ? 0 : this.samples.shortfallOf(block, theme);
    const isWanted =
      isOwn || this.context.graph.blocks.size <= SMALL_GRAPH
        ? this.isStale(block as Block<Meta>)
        : shortfall > 0 && shortfall > this.countWanted(block.is);
    if (isWanted) {
      this.wantedSamples.set(block.id, block.is);
      this.context.invalidate();
    }
    if (isOwn) return tracing.colour;
    return (block.style?.fill ?? block.style?.stroke) ? undefined : this.samples.colourOf(block);
  }

  /** A vector export has no painters, so it takes tracings of their blocks too. */
  prepare(ids: readonly Id[] | undefined): void {
    const { context, reader } = this;
    const { blocks, settings } = context.graph;
    if (!reader.hasLayout) return;
    const changed = new Set(reader.unseen.due());
    const due = (ids?.map((id) => blocks.get(id)) ?? blocks.all()).flatMap((block) =>
      block && !lookOf(block, settings) && (changed.has(block.id) || this.isStale(block)) ? block.id : [],
    );
    for (let start = 0; start < due.length; start += EXPORT_BATCH) {
      const batch = due.slice(start, start + EXPORT_BATCH);
      reader.read(batch);
      if (!reader.unseen.room) for (const id of batch) reader.unseen.close(id);
    }
  }

  /** Whether the screen shows a tracing of this block. */
  isTraced(block: Block<Meta>): boolean {
    const { settings } = this.context.graph;
    return (
      !lookOf(block, settings) && !lookUp(settings.painters, block.is) && !!this.reader.templateOf(block)
    );
  }

  /** Whether the block has a template, and no tracing of what that shows now. */
  isStale(block: Block<Meta>): boolean {
    const template = this.reader.templateOf(block);
    if (!template) return false;
    return (
      this.reader.tracer?.hasOwnState(block.id) === true ||
      !this.tracings.isCurrent(block, template, this.context.theme)
    );
  }

  /**
   * Returns the ids of the blocks that have a new tracing.
   *
   * @param isFinal An empty view may yet be filled, and until it is known not to be, the old picture is the better one.
   */
  trace(views: readonly MountedView<Block<Meta>>[], hasOwnState: (id: Id) => boolean, isFinal = false): Id[] {
    const { context } = this;
    const { theme } = context;
    const traced: Id[] = [];
    let samplesChanged = false;
    for (const { element, entity: block, template } of views) {
      const trace = context.attempt(this, 'tracing a template', () => traceView(element, theme));
      if (!trace?.drawing.items.length && !isFinal) continue;
      const tracing = {
        ...(trace ?? NOTHING),
        block,
        theme,
        template: this.reader.templateOf(block) === template ? template : undefined,
        hasOwnState: hasOwnState(block.id),
      };
      this.tracings.set(tracing);
      this.wantedSamples.delete(block.id);
      samplesChanged = this.samples.add(tracing) || samplesChanged;
      traced.push(block.id);
    }
    if (traced.length) context.redraw(samplesChanged ? undefined : traced);
    return traced;
  }

  private countWanted(is: string | undefined): number {
    let count = 0;
    for (const kind of this.wantedSamples.values()) if (kind === is) count++;
    return count;
  }
}
