import type { Warn } from '../imported-graph';
import { composed } from '../parsed-graph/unicode-forms';
import { listFirstFew, pluralise } from '../text/fields';
import type { Columns } from './columns';
import type { Row } from './table';

/** Tells which of the cells at the ends of edges are the same node. */
export class NodeIds {
  /** By its composed form, each id as it was first written. */
  private readonly ids = new Map<string, string>();
  private readonly joined = new Set<string>();
  private readonly inBothSpaces = new Set<string>();
  private readonly idSpaces: Columns['idSpaces'];

  constructor(rows: readonly Row[], { source, target, idSpaces }: Columns) {
    this.idSpaces = idSpaces;
    if (!idSpaces) return;
    const sources = new Set(rows.map(({ cells }) => cells[source]));
    for (const { cells } of rows)
      if (cells[target] && sources.has(cells[target])) this.inBothSpaces.add(cells[target]);
  }

  /** Every id, in the order of their first use. */
  get all(): Iterable<string> {
    return this.ids.values();
  }

  /** The id of the node in a cell of the source column (0) or the target column (1). */
  idOf(cell: string, end: 0 | 1): string {
    const written = this.inBothSpaces.has(cell) ? `${this.idSpaces?.[end]}:${cell}` : cell;
    const key = composed(written);
    const known = this.ids.get(key);
    if (known === undefined) this.ids.set(key, written);
    else if (known !== written) this.joined.add(known);
    return known ?? written;
  }

  /** Reports the ids that are not as the file has them. */
  warn(warn: Warn): void {
    const [joined, split] = [[...this.joined], [...this.inBothSpaces]];
    if (joined.length)
      warn(
        `Joined the Unicode forms of ${pluralise(joined.length, 'name')} (${listFirstFew(joined)}), which look the same.`,
      );
    if (split.length)
      warn(
        `Both ID spaces have ${pluralise(split.length, 'id')} (${listFirstFew(split)}), so each was prefixed with its space.`,
      );
  }
}
