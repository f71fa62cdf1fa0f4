import type { Change, GraphCore, Id, Subset } from 'rxgraph';
import { startsOf, stepsOf } from '../lineage/options';
import { pathsBetween } from '../lineage/paths-between';
import { Reach } from '../lineage/reach';
import { altersReach } from '../lineage/touches';
import { type Flow, type Stop, Walk } from '../lineage/walk';
import type { IsolateOptions } from './options';

const DEFAULT_LIMIT = 1000;
/** With more connections than this for each block, and than `MIN_TANGLE` in all, only those that were followed are shown. */
const [MAX_PER_BLOCK, MIN_TANGLE] = [4, 200];

/** Which blocks and connections an isolation shows. */
export class Neighbourhood {
  subset: Subset = { blocks: new Set(), connections: new Set() };

  private readonly walk: Walk;
  private readonly starts: readonly Stop[];
  private readonly limit: number;
  private readonly expansions: { readonly blockId: Id; readonly flow: Flow }[] = [];
  /** Blocks that the user has made meanwhile, which would otherwise vanish as they are made. */
  private readonly made = new Set<Id>();
  private reach: Reach;
  private hidden = { upstream: new Map<Id, number>(), downstream: new Map<Id, number>() };

  constructor(
    private readonly graph: GraphCore,
    private readonly options: IsolateOptions,
  ) {
    this.walk = new Walk(graph, options.lineage);
    this.starts = startsOf(graph, options.around ?? options.between ?? []);
    this.limit = options.limit ?? DEFAULT_LIMIT;
    this.reach = this.find();
  }

  /** The blocks that it starts from and that are still there. With none, there is nothing to show. */
  get roots(): Id[] {
    const ids = this.starts.map(({ blockId }) => blockId);
    const present = ids.filter((id) => this.walk.has(id));
    return this.options.between && present.length < ids.length ? [] : [...new Set(present)];
  }

  get isCut(): boolean {
    return this.reach.isCut;
  }

  /** How many of a shown block's neighbours are not shown. */
  hiddenCount(blockId: Id, flow: Flow): number {
    const known = this.hidden[flow];
    if (!known.has(blockId)) {
      const steps = this.reach.stops.stopsOn(blockId).flatMap((stop) => this.walk.stepsFrom(stop, flow));
      known.set(
        blockId,
        new Set(steps.map((step) => step.blockId).filter((id) => !this.subset.blocks.has(id))).size,
      );
    }
    return known.get(blockId) as number;
  }

  expand(blockId: Id, flow: Flow): void {
    this.expansions.push({ blockId, flow });
    this.reach = this.find();
  }

  /** Returns whether it had to look again. */
  follow(change: Change): boolean {
    const isUsers = change.origin === 'gesture' || change.origin === 'command';
    if (isUsers) for (const { id, before } of change.blocks) if (!before) this.made.add(id);
    // A new path between two blocks may be closed far from any that is shown.
    const holds = (id: Id) => !!this.options.between || this.subset.blocks.has(id);
    if (!altersReach(change, holds, !!this.options.lineage)) return false;
    this.reach = this.find();
    return true;
  }

  private find(): Reach {
    const { walk, options, limit } = this;
    const starts = this.starts.filter(({ blockId }) => walk.has(blockId));
    const reach = options.between ? pathsBetween(walk, options.between, limit) : new Reach(walk);
    if (!options.between) reach.spread(starts, stepsOf(options, 1), limit);
    const { isCut } = reach;
    for (const blockId of this.made) if (walk.has(blockId)) reach.stops.add({ blockId });
    for (const { blockId, flow } of this.expansions)
      reach.spread(reach.stops.stopsOn(blockId), { [flow]: 1 }, reach.blocks.size + limit);
    reach.isCut = isCut;
    const blocks = new Set(reach.blocks.keys());
    const followsAnchors = starts.some(({ anchorId }) => anchorId !== undefined);
    const connections = new Set([
      ...reach.connections,
      ...this.connectionsAmong(blocks, followsAnchors ? [] : blocks),
      ...this.connectionsAmong(blocks, this.made),
    ]);
    this.subset = { blocks, connections };
    this.hidden = { upstream: new Map(), downstream: new Map() };
    return reach;
  }

  /** The connections from these blocks to any that are shown; none, if they would make a tangle. */
  private connectionsAmong(shown: ReadonlySet<Id | undefined>, ids: Iterable<Id>): Set<Id> {
    const found = new Set<Id>();
    const most = Math.max(MAX_PER_BLOCK * shown.size, MIN_TANGLE);
    for (const id of ids) {
      for (const connection of this.graph.connectionsOf(id))
        if (shown.has(connection.sourceBlockId) && shown.has(connection.targetBlockId))
          found.add(connection.id);
      if (found.size > most) return new Set();
    }
    return found;
  }
}
