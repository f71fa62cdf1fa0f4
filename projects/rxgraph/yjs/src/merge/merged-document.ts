import { GraphError, type Id, type Kind } from 'rxgraph';
import { show } from 'rxgraph/toolkit';
import { byKind, type Entity } from './entity';
import { EntityRecord, type MergeListener } from './entity-record';
import type { Batch, Operation } from './operation';
import { type Records, Repairs } from './repairs';

/** A record whose entity, or whose place, is not what a graph was last given. */
export interface RecordChange {
  readonly record: EntityRecord;
  readonly before: Entity | undefined;
  readonly isReordered: boolean;
}

/** The entities that a set of batches adds up to. A change to the set costs what those batches touch. */
export class MergedDocument {
  readonly records: Records = byKind(() => new Map());
  readonly repairs = new Repairs(this.records);
  /** The batches of which nothing is needed any more. */
  readonly obsolete = new Set<Batch>();
  /** The highest clock and place that have been seen. */
  clock = 0;
  lastPlace = 0;
  /** How many batches have arrived. */
  arrivals = 0;

  /** The records whose operations have changed since they were resolved. */
  private unresolved: EntityRecord[] = [];
  /** The records that may differ from what a graph was last given. */
  private dirty: EntityRecord[] = [];
  private readonly reordered = new Set<EntityRecord>();
  private readonly reported = new WeakSet<Operation>();
  private isFirstRead = true;
  private readonly listener: MergeListener;

  constructor(report: (error: GraphError) => void, collide: MergeListener['collide']) {
    this.listener = {
      collide,
      countObsolete: ({ batch, isObsolete }) => {
        batch.obsolete += isObsolete ? 1 : -1;
        if (batch.obsolete === batch.operations.length) this.obsolete.add(batch);
        else this.obsolete.delete(batch);
      },
      skip: (operation, { code, message }) => {
        if (this.reported.has(operation)) return;
        this.reported.add(operation);
        const what = operation.type === 'add' ? 'an entity' : `an edit of ${show(operation.path[0])}`;
        report(new GraphError(code, `${what} in the shared document is skipped, since ${message}`));
      },
    };
  }

  get(kind: Kind, id: Id): EntityRecord | undefined {
    return this.records[kind].get(id);
  }

  add(batch: Batch): void {
    batch.arrival = ++this.arrivals;
    this.clock = Math.max(this.clock, batch.clock);
    for (const operation of batch.operations) {
      const records = this.records[operation.kind];
      let record = records.get(operation.id);
      if (record) record.operations.push(operation);
      else records.set(operation.id, (record = new EntityRecord(operation.kind, operation.id, [operation])));
      if (operation.place > this.lastPlace) this.lastPlace = Math.ceil(operation.place);
      this.markUnresolved(record);
    }
  }

  remove(batch: Batch): void {
    this.obsolete.delete(batch);
    for (const { kind, id } of batch.operations) {
      const record = this.get(kind, id) as EntityRecord;
      record.operations = record.operations.filter((operation) => operation.batch !== batch);
      this.markUnresolved(record);
    }
  }

  /** Brings the records and `obsolete` up to date with the batches. */
  resolve(): void {
    const { repairs } = this;
    const removedOrRestored: EntityRecord[] = [];
    for (const record of this.unresolved) {
      const { entity, place } = record;
      record.isResolved = true;
      this.markDirty(record);
      record.resolve(this.listener);
      if (record.shown && record.place !== place) this.reordered.add(record);
      if (repairs.follow(record, entity)) removedOrRestored.push(record);
    }
    // At first every record is dirty as it is.
    for (const record of this.isFirstRead ? [] : removedOrRestored)
      for (const referrer of repairs.referrersOf(record)) this.markDirty(referrer);
    for (const group of repairs.checkNesting()) this.markDirty(group);
    this.unresolved = [];
  }

  /** What differs since the last call. Each record's `shown` is then up to date. */
  takeChanges(): RecordChange[] {
    this.resolve();
    const changes: RecordChange[] = [];
    for (const record of this.dirty) {
      const before = record.shown;
      const isReordered = this.reordered.size > 0 && this.reordered.has(record);
      record.isDirty = false;
      record.shown = this.repairs.repaired(record);
      if (record.shown !== before || isReordered) changes.push({ record, before, isReordered });
    }
    this.dirty = [];
    this.reordered.clear();
    this.isFirstRead = false;
    return changes;
  }

  private markUnresolved(record: EntityRecord): void {
    if (record.isResolved) this.unresolved.push(record);
    record.isResolved = false;
  }

  private markDirty(record: EntityRecord): void {
    if (!record.isDirty) this.dirty.push(record);
    record.isDirty = true;
  }
}
