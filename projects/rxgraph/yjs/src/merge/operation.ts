import type { Id, Kind } from 'rxgraph';
import type { FieldEdit, FieldPath } from './field-edits';

/** One thing that was done to one entity. */
export interface Operation {
  readonly type: 'add' | 'remove' | 'place' | FieldEdit['type'];
  readonly kind: Kind;
  readonly id: Id;
  /** Counts the entities that have had this id before, so that an edit to a deleted one cannot reach its successor. */
  readonly generation: number;
  /** Empty unless it edits a field. */
  readonly path: FieldPath;
  /** The entity that it adds, or the value that it sets. */
  readonly value: unknown;
  /** Sorting by this gives the document's order or, for a field, its order in its object. */
  readonly place: number;
  readonly batch: Batch;
  /** Whether later operations have made it irrelevant, so that the document need not keep it. */
  isObsolete: boolean;
}

/** An `undo`, which a redo is too, yields to every edit that it has not seen. What `publish` adds yields to every removal. */
export type BatchIntent = 'edit' | 'undo' | 'publish';

/** Operations that were written together, as one entry of the Yjs map. */
export class Batch {
  operations: readonly Operation[] = [];
  /** Where it is in the Yjs map, once it is there. */
  key: string | undefined;
  /** How many of its operations are obsolete. */
  obsolete = 0;
  /** Counts the batches that this copy had seen before it. It plays no part in merging. */
  arrival = 0;

  constructor(
    readonly text: string,
    /** A Lamport clock: above that of every batch that its writer had seen. */
    readonly clock: number,
    readonly writer: string,
    readonly intent: BatchIntent,
    /** The stamps of batches that its writer had seen, and that its removals or its undo take the place of. */
    readonly overrides: ReadonlySet<unknown> | undefined,
  ) {}

  get stamp(): string {
    return `${this.clock}.${this.writer}`;
  }
}

export function compareValues(a: Id, b: Id): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return a < b ? -1 : +(a > b);
}

/** Sorts the latest first, in the same way in every copy. */
export function latestFirst({ batch: a }: Operation, { batch: b }: Operation): number {
  if (a === b) return 0;
  return b.clock - a.clock || compareValues(b.writer, a.writer) || compareValues(b.text, a.text);
}
