import { GraphError } from 'rxgraph';

const LIMITS = {
  bytes: [256 * 2 ** 20, 'it is larger than 256 MB'],
  /** The parsers of DOT and XML hold the whole tree, at some tens of bytes a character. */
  markup: [64 * 2 ** 20, 'it is larger than 64 MB, the limit for DOT and GraphML'],
  entities: [4_000_000, 'it has more than 4,000,000 nodes and edges'],
  nesting: [400, 'it nests more than 400 levels deep'],
} as const;

export function checkLimit(limit: keyof typeof LIMITS, value: number): void {
  const [most, fault] = LIMITS[limit];
  if (value > most) throw new GraphError('too-large', `${fault}. Open a smaller part of it.`);
}
