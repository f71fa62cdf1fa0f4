import { type GraphCore, GraphError, type Id } from 'rxgraph';
import { isId, isObject, show } from 'rxgraph/toolkit';
import { A_FUNCTION, AN_AMOUNT, type OptionRule } from '../check-options';
import type { AnchorRef, Flow, Lineage, Stop } from './walk';

/** Where to start, and how far to go. */
export interface LineageOptions<B = unknown> {
  /** The blocks to start from, by id, or single anchors of them. */
  readonly around: readonly (Id | AnchorRef)[];
  /** How many steps to go against the connections; `Infinity` for all. Left out, it is 0 if `downstream` is given. */
  readonly upstream?: number;
  /** How many steps to go along them. Left out, it is 0 if `upstream` is given. */
  readonly downstream?: number;
  /** Carries an anchor in `around` through each block on the way. Without it, whole blocks are followed after the first step. */
  readonly lineage?: Lineage<B>;
}

const isStart = (value: unknown) =>
  isId(value) || (isObject(value) && isId(value['blockId']) && isId(value['anchorId']));

export const LINEAGE_RULES: Readonly<Record<keyof LineageOptions, OptionRule>> = {
  around: [
    'a list of one or more block ids, or of { blockId, anchorId }',
    (value) => Array.isArray(value) && value.length > 0 && value.every(isStart),
  ],
  upstream: AN_AMOUNT,
  downstream: AN_AMOUNT,
  lineage: A_FUNCTION,
};

/** Throws unless each block and anchor exists and can be shown. */
export function startsOf(graph: GraphCore, around: LineageOptions['around']): Stop[] {
  return around.map((given) => {
    const { blockId, anchorId }: Stop = typeof given === 'object' ? given : { blockId: given };
    const block = graph.blocks.get(blockId);
    if (!block)
      throw new GraphError('unknown-id', `there is no block ${show(blockId)}. Give the id of a block.`);
    if (block.hidden)
      throw new GraphError('invalid-argument', `block ${show(blockId)} is hidden. Show it first.`);
    if (anchorId !== undefined && !block.anchors?.some(({ id }) => id === anchorId))
      throw new GraphError(
        'unknown-id',
        `block ${show(blockId)} has no anchor ${show(anchorId)}. Give one that it has.`,
      );
    return { blockId, anchorId };
  });
}

/** @param both How far to go each way if neither is given. */
export function stepsOf(
  { upstream, downstream }: Partial<LineageOptions>,
  both: number,
): Record<Flow, number> {
  const rest = (upstream ?? downstream) === undefined ? both : 0;
  return { upstream: upstream ?? rest, downstream: downstream ?? rest };
}
