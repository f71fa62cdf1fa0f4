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
import { ListEnd } from './list-end';
import { ListUpdate } from './list-update';
import type { Measures } from './measures';
import { reordering } from './order';

type IdsByKind = Readonly<Record<Kind, ReadonlySet<Id>>>;

/** With more changes than this at once, keeping track of the end of each list costs more than it saves. */
const MIN_BULK = 2000;

/** Brings a graph up to date with the shared document, and keeps the edits that it has yet to send. */
export class RemoteEdits {
  /** How many of its changes have been applied but not yet emitted. The binding counts them off. */
  undelivered = 0;
  private readonly ends = byKind(() => new ListEnd());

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
    const { graph, merged, measures, ends } = this;
    const updates = byKind(() => new ListUpdate());
    const lastPlaces = byKind((kind) => ends[kind].lastPlace);
    const changes = merged.takeChanges();
    const isBulk = changes.length > MIN_BULK;
    for (const { record, before, isReordered } of changes) {
      const { kind, id, shown } = record;
      const expected = before && measures.laidOver(record, before);
      measures.forgetEdited(record, before, shown);
      if (shown && !isBulk && (!before || isReordered)) ends[kind].add(record);
      if (isReordered) updates[kind].needsOrder = true;
      if (!sent?.[kind].has(id)) this.merge(updates[kind], record, expected);
    }
    for (const kind of KINDS) {
      const update = updates[kind];
      if (isBulk) ends[kind].skipTo(merged.lastPlace);
      for (const id of sent?.[kind] ?? []) this.overwrite(update, kind, id);
      const [first] = update.appended.sort(byPlace);
      if (!first || update.needsOrder || (!sent && first.place > lastPlaces[kind])) continue;
      const tail = ends[kind].from(first);
      if (!tail) update.needsOrder = true;
      else if (tail.length > update.appended.length) update.toFront = tail;
    }

    this.write(updates);
    for (const kind of KINDS) {
      // As edits of the gesture's own, so that cancelling or undoing it goes back to what the other person wrote.
      const update = updates[kind].contested.filter(({ id }) => graph.gesturing && graph[kind].has(id));
      if (update.length) tryEdit(() => graph.apply({ [kind]: { update } }, { origin: 'gesture' }));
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
    const applyAll = () => {
      const kinds = KINDS.filter((kind) => !updates[kind].isEmpty);
      if (kinds.length) this.change(Object.fromEntries(kinds.map((kind) => [kind, updates[kind].patch])));
    };
    if (tryEdit(applyAll)) return;
    // A nesting that has not been sent does not go with the shared one, and gives way.
    updates.groups = Object.assign(new ListUpdate(), { needsOrder: true });
    const ids = new Set([
      ...this.merged.records.groups.keys(),
      ...this.graph.groups.all().map(({ id }) => id),
    ]);
    for (const id of ids) this.overwrite(updates.groups, 'groups', id);
    applyAll();
  }

  private change(patch: Patch): void {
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
function tryEdit(edit: () => unknown): boolean {
  try {
    edit();
    return true;
  } catch (error) {
    if (error instanceof GraphError && ['group-cycle', 'invalid-field'].includes(error.code)) return false;
    throw error;
  }
}
