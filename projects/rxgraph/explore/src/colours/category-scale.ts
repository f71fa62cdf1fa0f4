import type { ColourValue } from './legend';
import type { Counts, Scale } from './scale';

/** All are of middle lightness, so that they show on a light and on a dark background. */
const PALETTE = [
  '#f08a24',
  '#2fa866',
  '#9a6ad8',
  '#e0524d',
  '#3f9fe0',
  '#d4b012',
  '#e673b8',
  '#17a8a8',
  '#a06f4a',
  '#94b82e',
];
const OTHER = '#9a9da3';
/** A value takes another's colour only when it is this many times as common, so that a feed does not swap them to and fro. */
const TAKEOVER_RATIO = 1.5;

/** Gives the commonest values a colour each, which they keep while the counts change. */
export class CategoryScale implements Scale {
  /** A value that no block has any more keeps its colour until that is needed, since it may come back. */
  private readonly assigned = new Map<ColourValue, string>();
  private total = 0;
  /** No value without a colour is commoner than this, so most changes need no search for one. */
  private otherBound = 0;

  constructor(
    private readonly counts: Counts,
    private readonly fixed: ReadonlyMap<string, string>,
  ) {
    this.follow(counts);
  }

  colourOf(value: ColourValue): string {
    return this.ownColourOf(value) ?? OTHER;
  }

  follow(differences: Counts): boolean {
    for (const [value, by] of differences) {
      this.total += by;
      if (!this.ownColourOf(value)) this.otherBound = Math.max(this.otherBound, this.countOf(value));
    }
    let affectsOthers = false;
    while (this.otherBound > this.countToBeat()) {
      const value = this.commonestOther();
      this.otherBound = this.countOf(value);
      if (value === undefined || this.otherBound <= this.countToBeat()) break;
      const loser = this.assigned.size < PALETTE.length ? undefined : this.rarestAssigned();
      this.assigned.set(value, loser === undefined ? PALETTE[this.assigned.size] : this.colourOf(loser));
      if (loser !== undefined) this.assigned.delete(loser);
      affectsOthers ||= this.countOf(loser) > 0 || this.countOf(value) !== differences.get(value);
    }
    return affectsOthers;
  }

  describe(): ReturnType<Scale['describe']> {
    const fixed = [...this.fixed.keys()].flatMap(valuesWrittenAs);
    const entries = [...this.assigned.keys(), ...fixed]
      .map((value) => ({ value, colour: this.colourOf(value), count: this.countOf(value) }))
      .filter(({ count }) => count)
      .sort((a, b) => b.count - a.count);
    const count = entries.reduce((rest, entry) => rest - entry.count, this.total);
    return { scale: 'categories', entries, other: count ? { colour: OTHER, count } : undefined };
  }

  private ownColourOf(value: ColourValue): string | undefined {
    return this.assigned.get(value) ?? this.fixed.get(String(value));
  }

  private countOf(value: ColourValue | undefined): number {
    return value === undefined ? 0 : (this.counts.get(value) ?? 0);
  }

  private countToBeat(): number {
    return this.assigned.size < PALETTE.length ? 0 : this.countOf(this.rarestAssigned()) * TAKEOVER_RATIO;
  }

  private rarestAssigned(): ColourValue {
    return [...this.assigned.keys()].reduce((a, b) => (this.countOf(b) < this.countOf(a) ? b : a));
  }

  private commonestOther(): ColourValue | undefined {
    let commonest: ColourValue | undefined;
    let most = 0;
    for (const [value, count] of this.counts)
      if (count > most && !this.ownColourOf(value)) [commonest, most] = [value, count];
    return commonest;
  }
}

/** The keys of an object are text, but stand for numbers and booleans too. */
function valuesWrittenAs(key: string): ColourValue[] {
  return [key, Number(key), key === 'true'].filter((value) => String(value) === key);
}
