import { GraphError } from 'rxgraph';

const LIMITS = {
  bytes: [256 * 2 ** 20, 'it is larger than 256 MB'],
  /** The parser of XML holds the whole tree, at some tens of bytes a character. */
  markup: [64 * 2 ** 20, 'it is larger than 64 MB, the limit for DOT and XML'],
  yaml: [16 * 2 ** 20, 'it is larger than 16 MB with its aliases expanded, the limit for YAML'],
  /** Mermaid itself stops at 50 kB unless told otherwise. */
  mermaid: [8 * 2 ** 20, 'it is larger than 8 MB, the limit for a Mermaid diagram'],
  /** Compression and placeholders let a small file stand for a huge one. */
  expanded: [64 * 2 ** 20, 'it expands to more than 64 MB'],
  entities: [4_000_000, 'it has more than 4,000,000 nodes and edges'],
  /** A default is kept for every node, and a node in every subgraph round it, so a short file can ask for any number. */
  attributes: [20_000_000, 'its defaults and subgraphs expand to more than 20,000,000 values'],
  nesting: [400, 'it nests more than 400 levels deep'],
  /** As many as a graph can hold. */
  groups: [100, 'its groups nest more than 100 deep'],
} as const;

/** The most that a limit allows. */
export function limitOf(limit: keyof typeof LIMITS): number {
  return LIMITS[limit][0];
}

/** Whether a value is beyond a limit. */
export function exceedsLimit(limit: keyof typeof LIMITS, value: number): boolean {
  return value > limitOf(limit);
}

/** Throws `too-large` if a value is beyond a limit. */
export function checkLimit(limit: keyof typeof LIMITS, value: number): void {
  if (exceedsLimit(limit, value))
    throw new GraphError('too-large', `${LIMITS[limit][1]}. Open a smaller part of it.`);
}
