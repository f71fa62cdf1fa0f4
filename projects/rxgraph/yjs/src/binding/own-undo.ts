import { type Change, faultOf, type GraphCore, type Id, type Kind, type Patch, type Step } from 'rxgraph';
import { byKind, type Entity, KINDS } from '../merge/entity';
import type { EntityRecord } from '../merge/entity-record';
import { editsBetween, sameData, valueAt, withEdits, writtenWith } from '../merge/field-edits';
import type { MergedDocument } from '../merge/merged-document';
import type { Operation } from '../merge/operation';
import { REFERENCES } from '../merge/repairs';
import type { Undo } from './local-edits';
import { withoutMeasures } from './measures';

/** A reversal of one list. An entity that is updated is in both. */
interface Reversal {
  readonly remove: Set<Id>;
  readonly add: Map<Id, Entity>;
}

/**
 * Keeps undo and redo to this person's own edits. The history already leaves a field that holds another value than its
 * step wrote. This adds what values cannot tell, and what removing an entity would take with it.
 */
export class OwnUndo implements Undo {
  /** How many batches had arrived when each step was made. */
  private readonly arrivals = new WeakMap<Step, number>();
  private readonly editedByOthers = byKind(() => new Set<Id>());
  private since = 0;

  constructor(
    private readonly graph: GraphCore,
    private readonly merged: MergedDocument,
    private readonly writer: string,
  ) {}

  followStep(step: Step): void {
    this.arrivals.set(step, this.merged.arrivals);
  }

  followRemote(change: Change): void {
    for (const kind of KINDS)
      for (const { id, before, after } of change[kind]) {
        if (!after) this.editedByOthers[kind].delete(id);
        else if (before) this.editedByOthers[kind].add(id);
      }
  }

  isPlacedByOther(record: EntityRecord): boolean {
    const winner = record.winnerAt([]);
    return !!winner && this.isOthersEdit(winner) && winner.batch.arrival > this.since;
  }

  filter(reversal: Patch, step: Step): Patch {
    this.since = this.arrivals.get(step) ?? 0;
    const lists = byKind((kind): Reversal => {
      const add = (reversal[kind]?.add ?? []) as readonly Entity[];
      return {
        remove: new Set(reversal[kind]?.remove),
        add: new Map(add.map((entity) => [entity.id, entity])),
      };
    });
    for (const kind of KINDS) {
      this.restoreRemovedFields(kind, lists[kind], step);
      this.keepFields(kind, lists[kind]);
      this.keepEdited(kind, lists[kind], step);
    }
    this.keepReferences(lists);
    this.keepInUse(lists);
    return byKind((kind) => ({
      remove: [...lists[kind].remove],
      add: [...lists[kind].add.values()] as never[],
    }));
  }

  /** An undo by someone else has only put back what was there. */
  private isOthersEdit(operation: Operation | undefined): boolean {
    return !!operation && operation.batch.writer !== this.writer && operation.batch.intent !== 'undo';
  }

  /** The history leaves an object that the step removed if someone has made it again. Its other fields are still this person's to bring back. */
  private restoreRemovedFields(kind: Kind, { add, remove }: Reversal, step: Step): void {
    for (const { id, before, after } of this.editedByOthers[kind].size ? step.changesOf(kind) : []) {
      const restored = add.get(id) ?? (this.graph[kind].get(id) as Entity | undefined);
      if (!before || !after || !restored || !this.editedByOthers[kind].has(id)) continue;
      const lost = editsBetween(after as Entity, before as Entity).filter(
        ({ type, path }) =>
          type === 'set' &&
          path.length > 1 &&
          [after, restored].every((one) => valueAt(one, path) === undefined),
      );
      if (!lost.length) continue;
      add.set(id, withEdits(restored, lost));
      remove.add(id);
    }
  }

  /** Leaves the fields that someone else has set since, even to the same value, and the entities that they have deleted since. */
  private keepFields(kind: Kind, { add }: Reversal): void {
    for (const [id, restored] of add) {
      const [record, current] = [this.merged.get(kind, id), this.graph[kind].get(id) as Entity | undefined];
      if (!record) continue;
      const isOwnRemoval = ({ type, generation, batch }: Operation) =>
        type === 'remove' && generation === record.generation && batch.writer === this.writer;
      if (!current) {
        if (record.isRemoved && !record.operations.some(isOwnRemoval)) add.delete(id);
        continue;
      }
      const edits = editsBetween(current, restored);
      const own = edits.filter(({ path }) => !this.isOthersEdit(record.winnerAt(path)));
      const result = own.length < edits.length ? withEdits(current, own) : restored;
      // Half of a change of ends may be no valid connection.
      add.set(id, faultOf(kind, result) ? current : result);
    }
  }

  /** Leaves an end or a parent where it is if the one to go back to has been deleted since. The connection would go with it. */
  private keepReferences(lists: Record<Kind, Reversal>): void {
    const isGone = (kind: Kind, id: unknown) =>
      !!this.merged.get(kind, id as Id)?.isRemoved && !lists[kind].add.has(id as Id);
    for (const kind of KINDS)
      for (const [id, restored] of lists[kind].add) {
        const current = this.graph[kind].get(id) as Entity | undefined;
        const fields = REFERENCES[kind]
          .filter(([field, named]) => isGone(named, restored[field]))
          .flatMap(([field]) => writtenWith(field));
        if (!current || !fields.length) continue;
        lists[kind].add.set(
          id,
          withEdits(
            restored,
            editsBetween(restored, current).filter(({ path }) => fields.includes(path[0])),
          ),
        );
      }
  }

  /** Leaves an entity that the step added if it holds someone else's edit. */
  private keepEdited(kind: Kind, { add, remove }: Reversal, step: Step): void {
    for (const { id, after } of this.editedByOthers[kind].size ? step.changesOf(kind) : []) {
      if (!remove.has(id) || add.has(id) || !this.editedByOthers[kind].has(id)) continue;
      if (!sameData(withoutMeasures(this.graph[kind].get(id) as Entity), withoutMeasures(after as Entity)))
        remove.delete(id);
    }
  }

  /** Leaves a block or a group that would still have a connection or a member afterwards. */
  private keepInUse(lists: Record<Kind, Reversal>): void {
    const { graph } = this;
    const resultOf = (kind: Kind, id: Id) =>
      lists[kind].add.get(id) ?? (lists[kind].remove.has(id) ? undefined : (graph[kind].get(id) as Entity));
    const isInUse = (kind: 'blocks' | 'groups', id: Id) => {
      const field = kind === 'blocks' ? 'BlockId' : 'GroupId';
      const endsHere = (one: Entity | undefined) =>
        one?.[`source${field}`] === id || one?.[`target${field}`] === id;
      if (graph.connectionsOf(id, { kind }).some((one) => endsHere(resultOf('connections', one.id))))
        return true;
      const members = kind === 'groups' && graph.membersOf(id);
      return (
        members &&
        (['blocks', 'groups'] as const).some((of) =>
          members[of].some((member) => resultOf(of, member)?.['group'] === id),
        )
      );
    };
    for (const kind of ['blocks', 'groups'] as const) {
      const { add, remove } = lists[kind];
      // A group that stays keeps the one round it.
      for (let size = Infinity; size > (size = remove.size);)
        for (const id of remove) if (!add.has(id) && isInUse(kind, id)) remove.delete(id);
    }
  }
}
