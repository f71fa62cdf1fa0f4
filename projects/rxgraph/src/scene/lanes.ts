import { isGroupNode, slotOfNode } from '../store/adjacency';
import { withRoom } from '../store/columns';
import type { Contents } from '../store/contents';
import { NONE } from '../store/id-index';
import { addTo } from '../store/multimap';
import type { Nesting } from './nesting';

const LANE_WIDTH = 24;
/** However many there are, parallel connections share a band no wider than this. */
const MAX_BAND = 240;

/** Gives parallel connections a lane each, so that all of them can be seen and picked. */
export class Lanes {
  private offsets = new Float32Array(0);
  /** By node: the pass of `assign` that last saw it. Passes wrap round, and a false match only takes the slower way. */
  private seenInPass = new Uint16Array(0);
  private pass = 0;

  constructor(
    private readonly contents: Contents,
    private readonly nesting: Nesting,
  ) {}

  /** The `offset` of a path request. For a loop it is extra clearance, and never negative. */
  offsetOf(connection: number): number {
    return connection < this.offsets.length ? this.offsets[connection] : 0;
  }

  /** Works out the lanes of the connections that are drawn to `node`, and calls `moved` for each that changes lane. */
  assign(node: number, moved: (connection: number) => void): void {
    const { adjacency, blocks, groups } = this.contents;
    const nodeCount = 2 * Math.max(blocks.items.length, groups.items.length);
    if (nodeCount > this.seenInPass.length) this.seenInPass = withRoom(this.seenInPass, nodeCount);
    this.pass = (this.pass % 0xffff) + 1;
    const group = isGroupNode(node) ? groups.at(slotOfNode(node)) : undefined;
    if (!group?.collapsed && !adjacency.some(node, this.needsLanes)) return;

    const bundles = new Map<string, Set<number>>();
    for (const own of group?.collapsed ? [node, ...this.nesting.descendantsOf(group.id)] : [node]) {
      adjacency.forEach(own, (connection, end) => {
        const other = this.nesting.visibleNodeOf(end);
        if (other !== NONE && !this.nesting.leavesOut(connection))
          addTo(bundles, this.bundleOf(connection, node, other), connection);
      });
    }
    for (const bundle of bundles.values()) this.spread([...bundle], moved);
  }

  /** Most nodes have no two connections to the same place, and this finds that out without allocating. */
  private readonly needsLanes = (connection: number, end: number): boolean => {
    const other = this.contents.groups.size ? this.nesting.visibleNodeOf(end) : end;
    if (other === NONE) return false;
    const seen = this.seenInPass[other] === this.pass;
    this.seenInPass[other] = this.pass;
    return seen || this.offsetOf(connection) !== 0;
  };

  /** Equal for the connections of `node` that would be drawn on top of each other, whichever way they run. */
  private bundleOf(slot: number, node: number, other: number): string {
    const { adjacency } = this.contents;
    const c = this.nesting.places.connectionAt(slot);
    if (c.points?.length) return String(slot);
    const [source, target] = [adjacency.source(slot), adjacency.target(slot)];
    const ends = [
      this.nesting.visibleNodeOf(source) === source ? [c.sourceAnchorId, c.sourceSide] : [null, null],
      this.nesting.visibleNodeOf(target) === target ? [c.targetAnchorId, c.targetSide] : [null, null],
    ];
    return JSON.stringify([other, this.nesting.visibleNodeOf(source) === node ? ends : ends.reverse()]);
  }

  private spread(bundle: number[], moved: (connection: number) => void): void {
    const { adjacency, connections } = this.contents;
    this.offsets = withRoom(this.offsets, connections.items.length);
    bundle.sort((a, b) => connections.order[a] - connections.order[b]);
    const width = Math.min(LANE_WIDTH, MAX_BAND / bundle.length);
    const leader = this.nesting.visibleNodeOf(adjacency.source(bundle[0]));
    bundle.forEach((slot, lane) => {
      const source = this.nesting.visibleNodeOf(adjacency.source(slot));
      const isLoop = source === this.nesting.visibleNodeOf(adjacency.target(slot));
      // An offset is to the right of the direction of travel, so one that runs against the rest flips it.
      const sideways = (lane - (bundle.length - 1) / 2) * (source === leader ? 1 : -1);
      const offset = Math.fround((isLoop ? lane * 0.75 : sideways) * width);
      if (offset === this.offsets[slot]) return;
      this.offsets[slot] = offset;
      moved(slot);
    });
  }
}
