import type { Id } from 'rxgraph';
import type { Flow, Step, Stop, Walk } from './walk';

/** Blocks and anchors, each once. */
export class StopSet {
  /** By block: its anchors that are in the set, with `undefined` for the whole block. */
  readonly anchors = new Map<Id, Set<Id | undefined>>();

  /** Returns whether it was new. */
  add({ blockId, anchorId }: Stop): boolean {
    let anchors = this.anchors.get(blockId);
    if (!anchors) this.anchors.set(blockId, (anchors = new Set()));
    return anchors.size < anchors.add(anchorId).size;
  }

  stopsOn(blockId: Id): Stop[] {
    return Array.from(this.anchors.get(blockId) ?? [], (anchorId) => ({ blockId, anchorId }));
  }
}

/** A part of a graph that is being gathered, the nearest blocks first. */
export class Reach {
  readonly stops = new StopSet();
  /** The connections that were followed. */
  readonly connections = new Set<Id>();
  /** Whether a block was left out for want of room. */
  isCut = false;

  constructor(private readonly walk: Walk) {}

  get blocks(): ReadonlyMap<Id, unknown> {
    return this.stops.anchors;
  }

  /**
   * Goes so many steps each way from `starts`, until it holds `limit` blocks. Both ways advance in turn, a step at a
   * time, so that a limit favours neither.
   */
  spread(starts: readonly Stop[], steps: Partial<Record<Flow, number>>, limit = Infinity): void {
    const fronts = (Object.keys(steps) as Flow[]).map((flow) => ({
      flow,
      seen: new StopSet(),
      stops: starts,
    }));
    for (const start of starts)
      for (const set of [this.stops, ...fronts.map(({ seen }) => seen)]) set.add(start);
    for (let step = 0; fronts.some(({ stops }) => stops.length); step++) {
      for (const front of fronts) {
        const { flow, seen, stops } = front;
        const next =
          step < (steps[flow] ?? 0) ? stops.flatMap((stop) => this.walk.stepsFrom(stop, flow)) : [];
        front.stops = next.filter((found) => this.take(found, limit) && seen.add(found));
      }
    }
  }

  private take(step: Step, limit: number): boolean {
    const hasRoom = this.blocks.size < limit || this.blocks.has(step.blockId);
    if (hasRoom) {
      this.stops.add(step);
      this.connections.add(step.connection.id);
    }
    this.isCut ||= !hasRoom;
    return hasRoom;
  }
}
