import type { ColourValue, Legend } from './legend';

/** How many blocks have each value, or by how many that has changed. */
export type Counts = ReadonlyMap<ColourValue, number>;

/** Gives values their colours. It is made with the counts, which its owner keeps up to date. */
export interface Scale {
  colourOf(value: ColourValue): string;
  /** Takes in a change to the counts. Returns whether blocks that had no part in it may now have other colours. */
  follow(differences: Counts): boolean;
  describe(): Pick<Legend, 'scale' | 'entries' | 'other'>;
}

/** Adds to the count of a value, which is dropped at 0. */
export function addCount(counts: Map<ColourValue, number>, value: ColourValue, by: number): void {
  const count = (counts.get(value) ?? 0) + by;
  if (count) counts.set(value, count);
  else counts.delete(value);
}
