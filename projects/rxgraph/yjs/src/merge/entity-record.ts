import { faultOf, type GraphError, type Id, type Kind } from 'rxgraph';
import { type Entity, without } from './entity';
import { type FieldEdit, type FieldPath, withEdits, writtenWith } from './field-edits';
import { type Batch, compareValues, latestFirst, type Operation } from './operation';

/** What merging tells its owner. */
export interface MergeListener {
  /** An operation has become obsolete, or has ceased to be. */
  countObsolete(operation: Operation): void;
  /** An operation would make its entity invalid, and is skipped. */
  skip(operation: Operation, fault: GraphError): void;
  /** Two people added an entity with one id at once, and `lost` gives way. */
  collide(lost: Operation, kept: Operation): void;
}

/** The operations on one field, or on the entity's place, while they are gone through from the latest back. */
interface Register {
  winner: Operation;
  readonly undos: Batch[];
}

const NO_WINNERS: readonly Operation[] = [];

const isUndo = ({ batch }: Operation) => batch.intent === 'undo';
const isOverridden = ({ batch }: Operation, others: readonly Batch[]) =>
  others.some(({ overrides }) => overrides?.has(batch.stamp));

/** Sorts into the document's order. */
export function byPlace(a: EntityRecord, b: EntityRecord): number {
  return a.place - b.place || compareValues(a.id, b.id);
}

/** All that the shared document holds about one id. What it resolves to depends on the operations alone, not on their arrival. */
export class EntityRecord {
  /** The merged entity; `undefined` if it is removed or invalid, or its `add` has yet to arrive. */
  entity: Entity | undefined;
  /** The same after repairs, which is what a graph holds. */
  shown: Entity | undefined;
  /** It outlasts a removal, for an undo to go back to. */
  place = 0;
  /** That of its latest `add` or `remove`, or -1. */
  generation = -1;
  isRemoved = false;
  /** These say which of the document's lists of records it is in, so that it is in each once. */
  isResolved = true;
  isDirty = false;
  /** The edits that are in effect, at most one for each field and one for the place. */
  private winners = NO_WINNERS;

  constructor(
    readonly kind: Kind,
    readonly id: Id,
    public operations: Operation[],
  ) {}

  /** The operation in effect on a field or, with an empty path, on the entity's place. */
  winnerAt(path: FieldPath): Operation | undefined {
    return this.winners.find(
      (one) => one.path.length === path.length && path.every((name, i) => name === one.path[i]),
    );
  }

  resolve(listener: MergeListener): void {
    const { operations } = this;
    this.winners = NO_WINNERS;
    // Nearly all of a large document is entities that nobody has edited.
    if (operations.length === 1 && operations[0].type === 'add' && !operations[0].isObsolete) {
      this.generation = operations[0].generation;
      this.isRemoved = false;
      this.entity = this.addedBy(operations[0], listener);
      return;
    }

    this.generation = -1;
    for (const { type, generation } of operations)
      if (type === 'add' || type === 'remove') this.generation = Math.max(this.generation, generation);
    const current = withoutRestored(
      operations.filter((one) => one.generation === this.generation).sort(latestFirst),
    );
    const removals = current.filter(({ type }) => type === 'remove');
    const surviving = removals.length ? survivorsOf(current, removals) : current;
    this.isRemoved = removals.length > 0 && !surviving.some(({ type }) => type === 'add');
    this.entity = undefined;
    const needed = new Set(this.isRemoved ? removals : [...removals, ...this.merge(surviving, listener)]);
    for (const operation of operations) {
      // One of a later generation has arrived before its `add`.
      const isObsolete = !needed.has(operation) && operation.generation <= this.generation;
      if (operation.isObsolete !== (operation.isObsolete = isObsolete)) listener.countObsolete(operation);
    }
  }

  /** Works out the entity, and returns the operations that are still needed. */
  private merge(operations: readonly Operation[], listener: MergeListener): Operation[] {
    const needed: Operation[] = [];
    const registers = new Map<string, Register>();
    for (const operation of operations) {
      if (operation.type === 'add') continue;
      const key = JSON.stringify(operation.path);
      const register = registers.get(key) ?? { winner: operation, undos: [] };
      if (registers.has(key) && (!isUndo(register.winner) || isOverridden(operation, register.undos)))
        continue;
      registers.set(key, register);
      needed.push(operation);
      // An undo yields to an edit that its writer had not seen, however early.
      if (isUndo(operation)) register.undos.push(operation.batch);
      else register.winner = operation;
    }

    const adds = operations.filter(({ type }) => type === 'add');
    const restores = adds.filter(isUndo);
    const creations = adds.filter((add) => !isUndo(add)).reverse();
    let base: Entity | undefined;
    const chosen = [...restores, ...creations].find((add) => (base = this.addedBy(add, listener)));
    if (!chosen || !base) return [...needed, ...adds];
    for (const add of creations) if (add !== chosen && !add.isObsolete) listener.collide(add, chosen);

    this.winners = Array.from(registers.values(), ({ winner }) => winner).sort(
      (a, b) => a.path.length - b.path.length || a.place - b.place,
    );
    this.place = (this.winnerAt([]) ?? chosen).place;
    this.entity = this.edited(base, listener);
    return [...needed, ...restores, chosen];
  }

  private addedBy(add: Operation, listener: MergeListener): Entity | undefined {
    const entity = add.value as Entity;
    const fault = faultOf(this.kind, entity);
    if (fault) return void listener.skip(add, fault);
    this.place = add.place;
    return 'selected' in entity ? without(entity, 'selected') : entity;
  }

  /** With every edit, or else with those of each field that leave it valid. */
  private edited(base: Entity, listener: MergeListener): Entity {
    const edits = this.winners.filter((one): one is Operation & FieldEdit => one.type !== 'place');
    const whole = withEdits(base, edits);
    if (!faultOf(this.kind, whole)) return whole;
    const fieldOf = ({ path }: FieldEdit) => writtenWith(path[0])[0];
    let entity = base;
    for (const field of new Set(edits.map(fieldOf))) {
      const own = edits.filter((edit) => fieldOf(edit) === field);
      const tried = withEdits(entity, own);
      const fault = faultOf(this.kind, tried);
      if (fault) listener.skip(own[own.length - 1], fault);
      else entity = tried;
    }
    return entity;
  }
}

/** An undo that brings an entity back has it whole, so all that its writer had seen of it is dropped, the removal too. */
function withoutRestored(latestToEarliest: readonly Operation[]): Operation[] {
  const restores: Batch[] = [];
  return latestToEarliest.filter((operation) => {
    if (isOverridden(operation, restores)) return false;
    if (operation.type === 'add' && isUndo(operation)) restores.push(operation.batch);
    return true;
  });
}

/** A removal beats every edit, but not someone else's own entity of the same id, which its writer had not seen. */
function survivorsOf(operations: readonly Operation[], removals: readonly Operation[]): Operation[] {
  const removers = removals.map(({ batch }) => batch);
  return operations.filter(
    (one) =>
      one.type !== 'remove' &&
      (one.type !== 'add' || one.batch.intent === 'edit') &&
      !isOverridden(one, removers),
  );
}
