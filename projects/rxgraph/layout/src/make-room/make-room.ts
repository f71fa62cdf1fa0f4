import type { Block, Change, CoreLayer, EntityChange, GraphCore, Id, Step } from 'rxgraph';
import { exhaustMap, filter, Subscription } from 'rxjs';
import { checkSpacing } from '../options';
import { applyRoom } from './apply-room';
import { type Edits, editsOf, intrudersIn } from './intruders';

/** How `makeRoom` pushes. */
export interface MakeRoomOptions {
  /** The gap that it leaves, in world units; 32 by default. Neighbours that were closer keep the gap that they had. */
  readonly spacing?: number;
}

/** These bring places that are meant as they are. */
const SETTLED_ORIGINS = ['load', 'input', 'layout', 'history'];

/**
 * The feature that pushes neighbours aside when a block is added, is spliced into a connection, or grows. The pushes are
 * part of that edit's undo step. Loads, layouts, undo and plain moves push nothing.
 */
export function makeRoom({ spacing = 32 }: MakeRoomOptions = {}): CoreLayer {
  checkSpacing(spacing);
  return {
    type: 'behavior',
    setup: (graph) => {
      const subscription = new RoomMaker(graph, spacing).start();
      return () => subscription.unsubscribe();
    },
  };
}

class RoomMaker {
  /** The loaded blocks that size themselves and have yet to. Their first size is part of the load. */
  private readonly unmeasured = new Set<Id>();
  /** The sizes that were measured during the gesture in progress. */
  private readonly held = new Map<Id, EntityChange<Block>>();
  private latest: { readonly step: Step; readonly blockIds: ReadonlySet<Id> } | undefined;

  constructor(
    private readonly graph: GraphCore,
    private readonly spacing: number,
  ) {}

  start(): Subscription {
    const { graph, unmeasured } = this;
    for (const { id, autoSize } of graph.blocks.all()) if (autoSize) unmeasured.add(id);
    const shown$ = graph.htmlElements.count$.pipe(
      filter((count) => count > 0 && unmeasured.size > 0),
      exhaustMap(async () => graph.whenSettled()),
    );
    const subscription = new Subscription();
    subscription.add(graph.steps$.subscribe((step) => this.followStep(step)));
    subscription.add(graph.changes$.subscribe((change) => this.followChange(change)));
    subscription.add(graph.gesturing$.subscribe(() => this.held.clear()));
    // A block whose stored size was right is measured with no change to tell of it.
    subscription.add(
      shown$.subscribe(() =>
        unmeasured.forEach((id) => graph.htmlElements.get('blocks', id) && unmeasured.delete(id)),
      ),
    );
    return subscription;
  }

  /** Whole steps, since a splice may take several edits, and a gesture passes through places that need no room. */
  private followStep(step: Step): void {
    this.latest = undefined;
    const isUndo = step.origin === 'history';
    if (step.opensDocument || (SETTLED_ORIGINS.includes(step.origin) && !isUndo)) return;
    const { blocks, connections } = editsOf(this.graph, step);
    this.latest = { step, blockIds: new Set(blocks.map(({ id }) => id)) };
    if (isUndo) return;
    const measured = step.origin === 'gesture' ? this.held.values() : [];
    this.clear({ blocks: [...measured, ...blocks], connections }, step);
  }

  private followChange(change: Change): void {
    const { origin, blocks } = change;
    if (origin === 'derived') return this.followMeasures(blocks);
    // Room for a remote edit is made where it was made. Sizes differ between browsers, so each would push otherwise.
    const isLoad = change.isRemote ?? (origin === 'load' || origin === 'input');
    for (const { id, before, after } of blocks) {
      if (isLoad && after?.autoSize) this.unmeasured.add(id);
      else if (before?.name !== after?.name || before?.meta !== after?.meta || !after)
        this.unmeasured.delete(id);
    }
    if (origin === 'feed') this.clear(change);
  }

  /** A size is measured a frame after the edit that caused it, so its pushes join the latest step if that touched the block. */
  private followMeasures(entries: Change['blocks']): void {
    const blocks = entries.filter(({ id }) => !this.unmeasured.delete(id));
    if (this.graph.gesturing) {
      for (const entry of blocks)
        this.held.set(entry.id, { ...entry, before: (this.held.get(entry.id) ?? entry).before });
      return;
    }
    const { latest } = this;
    const step = blocks.some(({ id }) => latest?.blockIds.has(id)) ? latest?.step : undefined;
    if (step?.origin !== 'history') this.clear({ blocks, connections: [] }, step);
  }

  private clear(edits: Edits, step?: Step): void {
    const { graph } = this;
    const intruders = intrudersIn(graph, edits);
    if (!intruders.length) return;
    const work = () => applyRoom(graph, intruders, this.spacing);
    graph.attempt(this, 'makeRoom', () => (step ? graph.amend(step, work) : work()));
  }
}
