type Kind = 'blocks' | 'connections' | 'groups';

/** The lists of a graph. */
export const KINDS: readonly Kind[] = ['blocks', 'connections', 'groups'];

export function byKind<T>(make: (kind: Kind) => T): Record<Kind, T> {
  return { blocks: make('blocks'), connections: make('connections'), groups: make('groups') };
}
