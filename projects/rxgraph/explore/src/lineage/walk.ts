import type { Block, GraphCore, Id, StoredConnection } from 'rxgraph';

/** Against the connections, to what feeds a block, or along them, to what it feeds. */
export type Flow = 'upstream' | 'downstream';

export const FLOWS: readonly Flow[] = ['upstream', 'downstream'];

/** One anchor of a block, such as a column of a table. */
export interface AnchorRef {
  /** The block that has it. */
  readonly blockId: Id;
  /** Its id within that block. */
  readonly anchorId: Id;
}

/** Gives the anchors of a block that one of its anchors feeds. It is typed as a method, which lets it take a typed block. */
export type Lineage<B = unknown> = { of(block: Block<B>, inputId: Id): Iterable<Id> }['of'];

/** A whole block, or one anchor of it. */
export interface Stop {
  readonly blockId: Id;
  readonly anchorId?: Id;
}

/** A connection, and where it leads. */
export interface Step extends Stop {
  readonly connection: StoredConnection;
}

/** Goes from a block, or from one of its anchors, to its neighbours. */
export class Walk {
  constructor(
    private readonly graph: GraphCore,
    private readonly lineage: Lineage | undefined,
  ) {}

  /** Whether a block can be shown. */
  has(blockId: Id | undefined): blockId is Id {
    const block = this.graph.blocks.get(blockId);
    return !!block && !block.hidden;
  }

  stepsFrom({ blockId, anchorId }: Stop, flow: Flow): Step[] {
    const [near, far] =
      flow === 'downstream' ? (['source', 'target'] as const) : (['target', 'source'] as const);
    const anchors = anchorId === undefined ? undefined : this.through(blockId, anchorId, flow);
    const steps: Step[] = [];
    for (const connection of this.graph.connectionsOf(blockId, {
      direction: flow === 'downstream' ? 'out' : 'in',
    })) {
      const next = connection[`${far}BlockId`];
      if (!this.has(next) || anchors?.has(connection[`${near}AnchorId`]) === false) continue;
      const followsAnchor = anchors && this.lineage;
      steps.push({
        connection,
        blockId: next,
        anchorId: followsAnchor ? connection[`${far}AnchorId`] : undefined,
      });
    }
    return steps;
  }

  /** An anchor, with those of its block that it feeds, or that feed it. */
  private through(blockId: Id, anchorId: Id, flow: Flow): Set<Id | undefined> {
    const { graph, lineage } = this;
    const block = graph.blocks.get(blockId) as Block;
    const outputsOf = (input: Id) =>
      (lineage && graph.attempt(lineage, 'the lineage function', () => [...lineage(block, input)])) ?? [];
    const others =
      flow === 'downstream'
        ? outputsOf(anchorId)
        : (block.anchors ?? []).map(({ id }) => id).filter((id) => outputsOf(id).includes(anchorId));
    return new Set([anchorId, ...others]);
  }
}
