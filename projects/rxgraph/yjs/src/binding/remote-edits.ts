import {
  type Change,
  faultOf,
  type GraphCore,
  GraphError,
  type Id,
  type Kind,
  type Patch,
  type Replica,
} from 'rxgraph';
import { byKind, type Entity, fieldOf, KINDS } from '../merge/entity';
import { byPlace, type EntityRecord } from '../merge/entity-record';
import { editsBetween, sameData, withEdits } from '../merge/field-edits';
import type { MergedDocument } from '../merge/merged-document';
import type { Measures } from './measures';
import { reordering } from './order';

type IdsByKind = Readonly<Record<Kind, ReadonlySet<Id>>>;

/** What to do to one list of the graph. */
class ListUpdate {
  readonly remove: Id[] = [];
  readonly replaced: Entity[] = [];
  readonly appended: EntityRecord[] = [];
  /** Fields that the gesture in progress has written, and that someone else now has too. */
  readonly contested: Entity[] = [];
  needsOrder = false;

  get patch(): { readonly remove: Id[]; readonly add: never[] } {
    const appended = this.appended.sort(byPlace).map(({ shown }) => shown as Entity);
    return { remove: this.remove, add: this.replaced.concat(appended) as never[] };
  }

  /** Whatever is equal stays the same object, so that a view of it need not be rendered again. */
  replace(current: Entity, wanted: Entity): void {
    if (sameData(current, wanted)) return;
    const kept = Object.entries(wanted).map(([name, value]) => {
      const own = fieldOf(current, name);
      return [name, sameData(own, value) ? own : value];
    });
    this.remove.push(current.id);
    this.replaced.push(Object.fromEntries(kept) as Entity);
  }
}

/** Brings a graph up to date with the shared document, and keeps the edits that it has yet to send. */
export class RemoteEdits {
  /** How many of its changes have been applied but not yet emitted. The binding counts them off. */
  undelivered = 0;
  /** The highest place of any entity that the graph has been given. One above it can simply be appended. */
  private readonly lastPlaces = byKind(() => -Infinity);

  constructor(
    private readonly graph: GraphCore,
    private readonly replica: Replica,
    private readonly merged: MergedDocument,
    private readonly measures: Measures,
    /** What the gesture in progress has edited. */
    private readonly held: IdsByKind,
  ) {}

  /**
   * @param sent What has just been written. Of these the graph must hold exactly what the document made of them.
   * @param unordered The lists whose order may differ from the document's in any case.
   */
  apply(sent?: IdsByKind, unordered: readonly Kind[] = []): void {
    const { graph, merged, measures, lastPlaces } = this;
    const updates = byKind(() => new ListUpdate());
    const formerLastPlaces = { ...lastPlaces };
    for (const { record, before, isReordered } of merged.takeChanges()) {
      const { kind, id, shown, place } = record;
      const expected = before && measures.laidOver(record, before);
      measures.forgetEdited(record, before, shown);
      if (shown && place > lastPlaces[kind]) lastPlaces[kind] = place;
      if (isReordered) updates[kind].needsOrder = true;
      if (sent?.[kind].has(id)) continue;
      if (shown && !before && (sent ?? place <= formerLastPlaces[kind])) updates[kind].needsOrder = true;
      this.merge(updates[kind], record, expected);
    }
    for (const kind of KINDS) for (const id of sent?.[kind] ?? []) this.overwrite(updates[kind], kind, id);

    this.write(updates);
    for (const kind of KINDS) {
      // As edits of the gesture's own, so that cancelling or undoing it goes back to what the other person wrote.
      const update = updates[kind].contested.filter(({ id }) => graph.gesturing && graph[kind].has(id));
      if (update.length) nests(() => graph.apply({ [kind]: { update } }, { origin: 'gesture' }));
      const order = (updates[kind].needsOrder || unordered.includes(kind)) && reordering(graph, merged, kind);
      if (order) this.change({ [kind]: order });
    }
  }

  /** Lays what differs here from `expected` over the new shared entity: a gesture's edits, or those that are still to be emitted. */
  private merge(update: ListUpdate, record: EntityRecord, expected: Entity | undefined): void {
    const { kind, id, shown } = record;
    const current = this.graph[kind].get(id) as Entity | undefined;
    if (!current) return void (shown && !expected && update.appended.push(record));
    if (!shown) return void update.remove.push(id);
    update.needsOrder ||= !expected;

    const theirs = this.measures.laidOver(record, shown);
    const mine = expected ? editsBetween(expected, current) : [];
    const both = withEdits(theirs, mine);
    if (!expected || !mine.length || faultOf(kind, both)) return update.replace(current, theirs);
    const isContested = (name: string) =>
      this.held[kind].has(id) && !sameData(fieldOf(expected, name), fieldOf(theirs, name));
    const contested = mine.map(({ path }) => path[0]).filter(isContested);
    const first = withEdits(
      theirs,
      mine.filter(({ path }) => !contested.includes(path[0])),
    );
    if (!contested.length || faultOf(kind, first)) return update.replace(current, both);
    update.replace(current, first);
    update.contested.push({
      ...Object.fromEntries(contested.map((name) => [name, fieldOf(both, name)])),
      id,
    });
  }

  private overwrite(update: ListUpdate, kind: Kind, id: Id): void {
    const [record, current] = [this.merged.get(kind, id), this.graph[kind].get(id) as Entity | undefined];
    if (!record?.shown) return void (current && update.remove.push(id));
    if (current) return update.replace(current, this.measures.laidOver(record, record.shown));
    update.appended.push(record);
    update.needsOrder = true;
  }

  private write(updates: Record<Kind, ListUpdate>): void {
    const applyAll = () => this.change(byKind((kind) => updates[kind].patch));
    if (nests(applyAll)) return;
    // A nesting that has not been sent does not go with the shared one, and gives way.
    updates.groups = new ListUpdate();
    const ids = new Set([
      ...this.merged.records.groups.keys(),
      ...this.graph.groups.all().map(({ id }) => id),
    ]);
    for (const id of ids) this.overwrite(updates.groups, 'groups', id);
    applyAll();
  }

  private change(patch: Patch): void {
    const isEmpty = KINDS.every((kind) =>
      Object.values(patch[kind] ?? {}).every((list: readonly unknown[]) => !list.length),
    );
    if (isEmpty) return;
    let change: Change | undefined;
    this.undelivered++;
    try {
      change = this.replica.apply(patch);
    } finally {
      if (!change || (!change.reordered && KINDS.every((kind) => !change?.[kind].length))) this.undelivered--;
    }
  }
}

/** Makes an edit of valid entities. Returns `false` if it was refused for putting groups in a cycle or too deep. */
function nests(edit: () => unknown): boolean {
  try {
    edit();
    return true;
  } catch (error) {
    if (error instanceof GraphError && ['group-cycle', 'invalid-field'].includes(error.code)) return false;
    throw error;
  }
}
