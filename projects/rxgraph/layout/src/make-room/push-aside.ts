import type { GraphCore, Id, Rect } from 'rxgraph';
import { inflate, union } from 'rxgraph/toolkit';
import type { FlowAxis } from '../steady/flow-axis';
import { depthOf, overlaps } from '../steady/free-place';
import { flowOf, FLOWS, type Intruder } from './intruders';
import { type Sibling, Siblings } from './siblings';

/** Pushes from opposite sides could otherwise pass a block back and forth for ever. */
const MAX_PUSHES = 100;

/** Works out how the members of one group, or of none, make way for intruders among them. */
export class PushAside {
  private readonly siblings: Siblings;
  private readonly intruders = new Map<Sibling, Intruder>();
  /** Those that have been pushed and have yet to push others, with the way that they went. */
  private readonly waiting = new Map<Sibling, FlowAxis>();
  private readonly pushCounts = new Map<Sibling, number>();

  constructor(
    private readonly graph: GraphCore,
    parent: Id | undefined,
    private readonly spacing: number,
  ) {
    this.siblings = new Siblings(graph, parent);
  }

  /** Returns those that must move. */
  run(intruders: readonly Intruder[]): Sibling[] {
    for (const intruder of intruders) {
      const sibling = this.siblings.holding(intruder.kind, intruder.id);
      if (sibling) this.intruders.set(sibling, intruder);
    }
    for (const [sibling, intruder] of this.intruders) {
      this.openGap(sibling, intruder);
      // First, since what goes along with the flow need not also step aside.
      this.passOn();
      this.clearRound(sibling, intruder);
      this.passOn();
    }
    return this.siblings.moved;
  }

  /** Puts a spliced block after its source and its target after it, or keeps a grown one's neighbours beyond it. */
  private openGap(sibling: Sibling, { splice, former }: Intruder): void {
    if (former) for (const flow of FLOWS) this.pushConnected(sibling, former, flow);
    if (!splice) return;
    const { flow } = splice;
    const [source, target] = [splice.source, splice.target].map((id) => this.siblings.holding('blocks', id));
    // It may come as near to the source as the target was, and so take the target's very place.
    const formerGap = source && target ? Math.max(flow.gapBetween(source.start, target.start), 0) : Infinity;
    const lack = source ? Math.min(this.spacing, formerGap) - flow.gapBetween(source.rect, sibling.rect) : 0;
    if (lack > 0) this.siblings.move(sibling, flow.advanced(sibling.rect, lack));
    if (target && target !== source) this.push(target, flow, sibling.rect, this.spacing);
  }

  /** Pushes each neighbour of an intruder the way that moves it least. */
  private clearRound(sibling: Sibling, { former, splice }: Intruder): void {
    const { rect } = sibling;
    for (const other of this.siblings.near(inflate(rect, this.spacing))) {
      // A neighbour of a grown one stays on its side, and nothing goes against the flow of a splice.
      const isOpen = (flow: FlowAxis) =>
        former
          ? flow.gapBetween(former, other.start) >= 0 && depthOf(rect, other.rect, flow.across) > 0
          : overlaps(rect, other.rect) && (flow.axis !== splice?.flow.axis || flow.sign === splice.flow.sign);
      const [flow] = FLOWS.filter(isOpen).sort(
        (a, b) => b.gapBetween(rect, other.rect) - a.gapBetween(rect, other.rect),
      );
      if (flow) this.push(other, flow, rect, former ? flow.gapBetween(former, other.start) : Infinity);
    }
  }

  /** Has all that was pushed push what lies ahead of it in turn. */
  private passOn(): void {
    for (const [sibling, flow] of this.waiting) {
      this.waiting.delete(sibling);
      const { start, rect } = sibling;
      this.pushConnected(sibling, start, flow);
      for (const other of this.siblings.near(inflate(union(start, rect), this.spacing))) {
        if (other === sibling || depthOf(rect, other.rect, flow.across) <= 0) continue;
        const gap = flow.gapBetween(start, other.start);
        const collides = overlaps(rect, other.rect) && !overlaps(start, other.start);
        if (!this.intruders.has(other)) {
          if (gap >= 0 || collides) this.push(other, flow, rect, gap >= 0 ? gap : Infinity);
        } else if (overlaps(rect, other.rect)) {
          this.push(sibling, flow, other.rect, Infinity);
        }
      }
    }
  }

  /** Keeps ahead of a block or a group what it is connected to, and what lay ahead of it along that connection. */
  private pushConnected(sibling: Sibling, former: Rect, flow: FlowAxis): void {
    const { graph, siblings } = this;
    const blockIds =
      sibling.kind === 'blocks'
        ? [sibling.id]
        : graph.fragmentOf({ groups: [sibling.id] }).blocks.map(({ id }) => id);
    for (const connection of blockIds.flatMap((id) => graph.connectionsOf(id))) {
      const [source, target] = [connection.sourceBlockId, connection.targetBlockId].map((id) =>
        siblings.holding('blocks', id),
      );
      const other = source === sibling ? target : source;
      if (!other || other === sibling) continue;
      const gap = flow.gapBetween(former, other.start);
      const [from, to] = source === sibling ? [former, other.start] : [other.start, former];
      if (gap >= 0 && flowOf(graph, connection, from, to)?.axis === flow.axis)
        this.push(other, flow, sibling.rect, gap);
    }
  }

  /** Moves one until it is beyond `pusher` by the spacing, or by the gap that the two had if that was less. */
  private push(sibling: Sibling, flow: FlowAxis, pusher: Rect, formerGap: number): void {
    const lack = Math.min(this.spacing, formerGap) - flow.gapBetween(pusher, sibling.rect);
    const count = this.pushCounts.get(sibling) ?? 0;
    if (lack < 1e-6 || count === MAX_PUSHES || this.intruders.has(sibling)) return;
    this.pushCounts.set(sibling, count + 1);
    this.siblings.move(sibling, flow.advanced(sibling.rect, lack));
    this.waiting.set(sibling, flow);
  }
}
