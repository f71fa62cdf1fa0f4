import type {
  Change,
  EntityChange,
  GraphCore,
  Id,
  KindPatch,
  Rect,
  Side,
  Step,
  StoredConnection,
} from 'rxgraph';
import type { Direction } from '../problem';
import { FlowAxis } from '../steady/flow-axis';

/** A block or a group that needs room. */
export interface Intruder {
  readonly kind: 'blocks' | 'groups';
  readonly id: Id;
  /** Its bounds before it grew; `undefined` if it is new there. */
  readonly former?: Rect;
  /** The two blocks that it has been put between, and the way from one to the other. */
  readonly splice?: { readonly source: Id; readonly target: Id; readonly flow: FlowAxis };
}

export type Edits = Pick<Change, 'blocks' | 'connections'>;

export const FLOWS = /* @__PURE__ */ (['right', 'down', 'left', 'up'] as const).map(
  (way) => new FlowAxis(way),
);
const ENTERING: Readonly<Record<Side, Direction>> = {
  left: 'right',
  top: 'down',
  right: 'left',
  bottom: 'up',
};

/** What a step has done, net. */
export function editsOf(graph: GraphCore, step: Step): Edits {
  const { blocks, connections } = step.reversal();
  const entries = <T extends { id: Id }>(
    { add = [], remove = [] }: KindPatch<T> = {},
    get: (id: Id) => T | undefined,
  ) => {
    const former = new Map(add.map((entity) => [entity.id, entity]));
    const ids = new Set([...remove, ...former.keys()]);
    return Array.from(ids, (id): EntityChange<T> => ({ id, before: former.get(id), after: get(id) }));
  };
  return {
    blocks: entries(blocks, (id) => graph.blocks.get(id)),
    connections: entries(connections as KindPatch<StoredConnection>, (id) => graph.connections.get(id)),
  };
}

/** The blocks that these edits added, enlarged, or put into a connection. */
export function intrudersIn(graph: GraphCore, { blocks, connections }: Edits): Intruder[] {
  const intruders = new Map<Id, Intruder>();
  const added = new Set<Id | undefined>();
  for (const { id, before, after } of blocks) {
    if (!after || (before && after.width <= before.width && after.height <= before.height)) continue;
    if (!before) added.add(id);
    intruders.set(id, { kind: 'blocks', id, former: before });
  }

  const keyOf = (source: Id | undefined, target: Id | undefined) => JSON.stringify([source, target]);
  const endsOf = (c: StoredConnection | undefined) => c && keyOf(c.sourceBlockId, c.targetBlockId);
  const rewired = connections.filter(({ before, after }) => endsOf(before) !== endsOf(after));
  const cut = new Set(rewired.map(({ before }) => endsOf(before)));
  const sourceOf = new Map(rewired.map(({ after }) => [after?.targetBlockId, after?.sourceBlockId]));
  for (const { after: outgoing } of rewired) {
    const [id, target] = [outgoing?.sourceBlockId, outgoing?.targetBlockId];
    const source = sourceOf.get(id);
    if (!outgoing || id === undefined || source === undefined || target === undefined) continue;
    if (added.has(source) || added.has(target) || !(added.has(id) || cut.has(keyOf(source, target))))
      continue;
    const [from, to] = [source, target].map((end) => graph.geometry.unfolded.boundsOf('blocks', end));
    const flow = from && to && flowOf(graph, outgoing, from, to);
    intruders.set(id, { kind: 'blocks', id, splice: flow && { source, target, flow } });
  }
  return [...intruders.values()];
}

/** The way from one rectangle to another, by the side that a connection arrives at if it has one; `undefined` if it runs back. */
export function flowOf(
  graph: GraphCore,
  connection: StoredConnection,
  from: Rect,
  to: Rect,
): FlowAxis | undefined {
  const { targetBlockId: blockId, targetAnchorId: anchorId, targetSide } = connection;
  const anchor =
    blockId === undefined || anchorId === undefined ? undefined : graph.geometry.anchorOf(blockId, anchorId);
  const side = anchor?.side ?? targetSide;
  const flow = side
    ? new FlowAxis(ENTERING[side])
    : FLOWS.reduce((best, other) => (other.gapBetween(from, to) > best.gapBetween(from, to) ? other : best));
  return flow.gapBetween(from, to) >= 0 ? flow : undefined;
}
