import type { Id } from 'rxgraph/toolkit';
import type { CoreLayerContext } from '../graph-core';
import type { Block } from '../model/entities';
import type { BlockReader } from './block-reader';

/** Milliseconds of work between two turns of the page. A hidden tab gets few turns, and has nobody waiting for them. */
const [SLICE_MS, HIDDEN_SLICE_MS] = [12, 250];
const IDLE_MS = 16;
const FONT_PATIENCE_MS = 3000;
/** A font that loads, or a new theme, has the blocks gone through again, up to this many times in all. */
const MAX_PASSES = 3;

/** What a job needs to know of blocks. */
export interface MeasuredBlocks<Meta> {
  /** @param isNamed The caller asked for this very block, so what is known of it does not count. */
  needsReading(block: Block<Meta>, isNamed: boolean): boolean;
  /** Runs before each slice. */
  catchUp(): void;
}

/** Carries out `graph.measure()`. It runs on tasks and not on frames, which a hidden tab does not get. */
export class MeasureJobs<Meta> {
  private readonly jobs: { readonly steps: Iterator<'busy' | 'idle'>; readonly resolve: () => void }[] = [];
  /** Made now, so that its tasks are outside Angular's zone wherever `measure` is called from. jsdom has none. */
  private readonly channel = typeof MessageChannel === 'undefined' ? undefined : new MessageChannel();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isDetached = false;

  constructor(
    private readonly context: CoreLayerContext<Meta>,
    private readonly reader: BlockReader<Meta>,
    private readonly blocks: MeasuredBlocks<Meta>,
  ) {
    if (this.channel) this.channel.port1.onmessage = () => this.work();
    context.onDetach(() => {
      this.isDetached = true;
      this.channel?.port1.close();
      clearTimeout(this.timer);
      for (const { resolve } of this.jobs.splice(0)) resolve();
    });
  }

  run(ids: readonly Id[] | undefined): Promise<void> {
    return new Promise((resolve) => {
      if (this.isDetached) resolve();
      else if (this.jobs.push({ steps: this.stepsOf(ids), resolve }) === 1) this.schedule(false);
    });
  }

  /** Gives the first job a slice, and then sends it to the back. */
  private work(): void {
    const [job] = this.jobs;
    if (!job) return;
    const step = this.context.attempt(this, 'measuring blocks', () =>
      this.reader.hasLayout ? (this.blocks.catchUp(), job.steps.next()) : undefined,
    );
    if (this.isDetached) return;
    this.jobs.shift();
    if (!step || step.done) job.resolve();
    else this.jobs.push(job);
    if (this.jobs.length) this.schedule(step?.value === 'idle');
  }

  private schedule(isIdle: boolean): void {
    if (this.channel && !isIdle) this.channel.port2.postMessage(0);
    else this.timer = setTimeout(() => this.work(), IDLE_MS);
  }

  private *stepsOf(ids: readonly Id[] | undefined): Generator<'busy' | 'idle'> {
    const { context, reader } = this;
    const { fonts } = context.root.ownerDocument;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const { theme } = context;
      const read = yield* this.readAll(ids ?? context.graph.blocks.all().map(({ id }) => id), !!ids);
      for (const id of read) while (reader.unseen.has(id)) yield this.reread() ? 'busy' : 'idle';
      const deadline = performance.now() + FONT_PATIENCE_MS;
      const waitsForFont = read.length > 0 && fonts.status === 'loading';
      while (waitsForFont && fonts.status === 'loading' && performance.now() < deadline) yield 'idle';
      // The event that tells of the font comes in a later task.
      if (waitsForFont) yield 'idle';
      if (theme === context.theme) return;
    }
  }

  private *readAll(ids: readonly Id[], areNamed: boolean): Generator<'busy' | 'idle', Id[]> {
    const { context, reader } = this;
    const read: Id[] = [];
    for (let next = 0; next < ids.length;) {
      const slice = context.root.ownerDocument.hidden ? HIDDEN_SLICE_MS : SLICE_MS;
      const deadline = performance.now() + slice;
      const reread = this.reread();
      const count = Math.min(reader.countFor(slice), reader.unseen.room);
      const batch: Id[] = [];
      for (; next < ids.length && batch.length < count; next++) {
        const block = context.graph.blocks.get(ids[next]);
        if (block && this.blocks.needsReading(block, areNamed)) batch.push(block.id);
        if (next % 256 === 255 && performance.now() > deadline && ++next) break;
      }
      reader.read(batch);
      read.push(...batch);
      yield count || reread ? 'busy' : 'idle';
    }
    return read;
  }

  /** Reads again some of the views that have changed, and returns whether there were any. */
  private reread(): boolean {
    const due = this.reader.unseen.sweep();
    this.reader.read(due.slice(0, this.reader.countFor(SLICE_MS)));
    return due.length > 0;
  }
}
