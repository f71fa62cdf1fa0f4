import { type Change, type GraphCore, GraphError, type Id, type Kind, type Replica } from 'rxgraph';
import { show } from 'rxgraph/toolkit';
import { Subscription } from 'rxjs';
import type * as Y from 'yjs';
import { BatchStore, type EntityRows } from '../merge/batch-store';
import { byKind, type Entity, KINDS } from '../merge/entity';
import { sameData } from '../merge/field-edits';
import { MergedDocument } from '../merge/merged-document';
import type { BatchIntent, Operation } from '../merge/operation';
import { endOrphanedGestures } from './end-orphaned-gestures';
import { type LocalEdit, LocalEdits } from './local-edits';
import { Measures, withoutMeasures } from './measures';
import { OwnUndo } from './own-undo';
import { RemoteEdits } from './remote-edits';

/** Keeps a graph and a Yjs map equal, but for the gesture in progress and what this browser has measured. */
export class Binding {
  readonly subscription = new Subscription();

  private readonly merged: MergedDocument;
  private readonly store: BatchStore;
  private readonly measures = new Measures();
  private readonly replica: Replica;
  private readonly undo: OwnUndo;
  private readonly local: LocalEdits;
  private readonly remote: RemoteEdits;
  /** They wait for the end of a merge, since a subscriber might edit the graph in the middle of it. */
  private readonly errors: GraphError[] = [];
  /** What the gesture in progress has edited, which is sent once, when it ends. */
  private readonly held = byKind(() => new Set<Id>());
  /** The lists that the gesture has added to, and whether anything else has been edited meanwhile. */
  private readonly gesture = { addedTo: new Set<Kind>(), hasOtherEdits: false };

  constructor(
    private readonly graph: GraphCore,
    private readonly doc: Y.Doc,
    private readonly map: Y.Map<unknown>,
  ) {
    const report = (error: GraphError) => void this.errors.push(error);
    this.merged = new MergedDocument(report, (lost, kept) => this.reportCollision(lost, kept));
    this.store = new BatchStore(doc, map, this.merged, report);
    this.store.read(map.keys());
    this.undo = new OwnUndo(graph, this.merged, this.store.writer);
    this.local = new LocalEdits(graph, this.merged, this.measures, this.store.writer);
    this.replica = graph.replicate({ filterReversal: (reversal, step) => this.undo.filter(reversal, step) });
    this.subscription.add(() => this.replica.end());
    this.remote = new RemoteEdits(graph, this.replica, this.merged, this.measures, this.held);
  }

  /** Gives the graph the shared document. What it holds is added to that first, or else dropped. */
  join(publishes: boolean): void {
    const { graph, map, subscription } = this;
    const observer = ({ keysChanged }: Y.YMapEvent<unknown>) => this.receive(keysChanged as Set<string>);
    map.observe(observer);
    subscription.add(() => map.unobserve(observer));
    subscription.add(graph.changes$.subscribe((change) => this.follow(change)));
    subscription.add(graph.steps$.subscribe((step) => this.undo.followStep(step)));
    subscription.add(graph.gesturing$.subscribe((gesturing) => gesturing || this.sendHeld()));
    subscription.add(endOrphanedGestures(graph));

    const own = byKind((kind) => new Set(graph[kind].all().map(({ id }) => id)));
    const occupied = KINDS.filter((kind) => own[kind].size);
    if (occupied.length) this.write(publishes ? this.unknownEntities() : [], 'publish', own, occupied);
    else this.receive([]);
  }

  /** An id that the document has, or has had, is left to it. So any number of people can publish one starting graph. */
  private unknownEntities(): EntityRows[] {
    const { graph, merged } = this;
    merged.resolve();
    return KINDS.flatMap((kind) =>
      graph[kind]
        .all()
        .filter(({ id }) => (merged.get(kind, id)?.generation ?? -1) < 0)
        .map((entity, i): EntityRows => ({
          kind,
          id: entity.id,
          rows: [['add', 0, entity as Entity, merged.lastPlace + 1 + i]],
        })),
    );
  }

  private receive(keys: Iterable<string>): void {
    if (this.subscription.closed) return;
    try {
      this.store.read(keys);
      this.remote.apply();
    } catch (error) {
      if (!(error instanceof GraphError)) throw error;
      // The graph can follow no further, and an edit made in it would reach nobody.
      this.graph.cancelGesture();
      this.subscription.unsubscribe();
      this.graph.updateSettings({ readonly: true });
      this.errors.push(error);
    }
    this.reportErrors();
  }

  private follow(change: Change): void {
    const { graph, held, gesture } = this;
    const isGesture = change.origin === 'gesture' || change.origin === 'cancel';
    gesture.hasOtherEdits ||= graph.gesturing && !isGesture;
    if (change.isRemote) return this.followRemote(change);
    if (change.origin === 'derived')
      for (const { before, after } of change.blocks)
        if (before && after) this.measures.note(before as never, after as never);

    const ids = byKind(() => new Set<Id>());
    const addedTo = KINDS.filter((kind) => change[kind].some(({ before }) => !before));
    for (const kind of KINDS)
      for (const { id } of change[kind]) (isGesture || held[kind].has(id) ? held : ids)[kind].add(id);
    if (isGesture) for (const kind of addedTo) gesture.addedTo.add(kind);

    const undo = change.origin === 'history' ? this.undo : undefined;
    // An undo puts entities back in the middle, and a remote change that is yet to be emitted may have added after these.
    const unordered = undo || this.remote.undelivered ? addedTo : [];
    const moved =
      change.reordered && new Map(change.reordered.map((kind) => [kind, this.replica.movedBy(change, kind)]));
    this.send({ ids, moved, undo }, unordered);
    if (isGesture && !graph.gesturing) this.sendHeld();
  }

  private followRemote(change: Change): void {
    const { graph, merged, measures } = this;
    this.remote.undelivered--;
    this.undo.followRemote(change);
    if (!Object.keys(graph.settings.looks ?? {}).length) return;
    // A look measures a block inside the patch that brings it.
    for (const { id, after } of change.blocks) {
      const record = (after?.autoSize ?? after?.anchors) && merged.get('blocks', id);
      if (record?.shown && after === graph.blocks.get(id) && !this.held.blocks.has(id))
        measures.note(measures.laidOver(record, record.shown), after as never);
    }
  }

  private sendHeld(): void {
    const { held, gesture } = this;
    const ids = byKind((kind) => new Set(held[kind]));
    const unordered = gesture.hasOtherEdits || this.remote.undelivered ? [...gesture.addedTo] : [];
    for (const kind of KINDS) held[kind].clear();
    gesture.addedTo.clear();
    gesture.hasOtherEdits = false;
    this.send({ ids }, unordered);
  }

  private send(edit: LocalEdit, unordered: readonly Kind[]): void {
    const entities = this.local.rowsOf(edit);
    const toCheck = [...unordered, ...(edit.moved?.keys() ?? [])];
    if (entities.length || toCheck.length)
      this.write(entities, edit.undo ? 'undo' : 'edit', edit.ids, toCheck);
  }

  private write(
    entities: readonly EntityRows[],
    intent: BatchIntent,
    ids: LocalEdit['ids'],
    unordered: readonly Kind[],
  ): void {
    // One transaction, so that no peer can answer before the graph has what the document made of the edit.
    this.doc.transact(() => {
      this.store.write(entities, intent);
      this.remote.apply(ids, unordered);
    }, this);
    this.reportErrors();
  }

  private reportErrors(): void {
    for (const error of this.errors.splice(0)) this.graph.report(error);
  }

  private reportCollision(lost: Operation, kept: Operation): void {
    if (lost.batch.writer !== this.store.writer || kept.batch.intent === 'undo') return;
    if (sameData(withoutMeasures(lost.value as Entity), withoutMeasures(kept.value as Entity))) return;
    const message = `someone else added another ${lost.kind.slice(0, -1)} with the id ${show(lost.id)} at the same time, and theirs is kept. Take ids from createId.`;
    this.errors.push(new GraphError('duplicate-id', message, { cause: lost.value }));
  }
}
