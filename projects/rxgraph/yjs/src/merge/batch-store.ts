import { GraphError, type Id, type Kind } from 'rxgraph';
import { show } from 'rxgraph/toolkit';
import type * as Y from 'yjs';
import { byKind } from './entity';
import { readBatch, type Row, writeBatch, writeRows } from './format';
import type { MergedDocument } from './merged-document';
import type { Batch, BatchIntent } from './operation';

/** What a local edit did to one entity. */
export interface EntityRows {
  readonly kind: Kind;
  readonly id: Id;
  readonly rows: readonly Row[];
  /** For a removal or an undo: the stamps of the batches that these rows take the place of. */
  readonly overrides?: readonly string[];
}

/** A batch is dropped only when all of it is obsolete, so a large edit is written as several. */
const ENTITIES_PER_BATCH = 1000;

/** How many graphs have been bound to each document, which all share its client id. */
const writerCounts = new WeakMap<Y.Doc, number>();

/** Keeps a merged document in step with a Yjs map, whose entries are its batches. */
export class BatchStore {
  /** Tells this binding's batches from all others. */
  readonly writer: string;
  private readonly batches = new Map<string, Batch>();

  constructor(
    doc: Y.Doc,
    private readonly map: Y.Map<unknown>,
    private readonly merged: MergedDocument,
    private readonly report: (error: GraphError) => void,
  ) {
    const count = writerCounts.get(doc) ?? 0;
    writerCounts.set(doc, count + 1);
    this.writer = doc.clientID.toString(36) + (count ? `-${count}` : '');
  }

  /** Takes in the entries with these keys, where they are not what was last seen. It throws `newer-version`. */
  read(keys: Iterable<string>): void {
    for (const key of keys) {
      const [known, text] = [this.batches.get(key), this.map.get(key)];
      if (known?.text === text) continue;
      const batch = text === undefined ? undefined : readBatch(key, text, this.report);
      if (known) this.forget(known);
      if (!batch) continue;
      this.remember(key, batch);
      this.merged.add(batch);
    }
  }

  /** Adds a local edit to the map, and drops the entries that are obsolete. Call it in a transaction. */
  write(entities: readonly EntityRows[], intent: BatchIntent): void {
    const { map, merged, writer } = this;
    const written: Batch[] = [];
    for (let start = 0; start < entities.length; start += ENTITIES_PER_BATCH) {
      const batch = this.batchOf(entities.slice(start, start + ENTITIES_PER_BATCH), intent);
      if (!batch) continue;
      merged.add(batch);
      written.push(batch);
    }
    if (!written.length) return;

    merged.resolve();
    // Yjs keeps a trace of every key for good, and much less of a value that is overwritten.
    const reusable: string[] = [];
    for (const batch of [...merged.obsolete]) {
      const { key } = batch;
      if (key === undefined || map.get(key) !== batch.text) continue;
      this.forget(batch);
      if (batch.writer === writer && reusable.length < written.length) reusable.push(key);
      else map.delete(key);
    }
    for (const batch of written) {
      const key = reusable.pop() ?? batch.stamp;
      this.remember(key, batch);
      map.set(key, batch.text);
    }
  }

  /** It is read back from its text, so that this copy holds exactly what the others will. */
  private batchOf(entities: readonly EntityRows[], intent: BatchIntent): Batch | undefined {
    const texts = byKind((): string[] => []);
    for (const { kind, id, rows } of entities) {
      try {
        texts[kind].push(writeRows(rows));
      } catch (cause) {
        const message = `${kind.slice(0, -1)} ${show(id)} holds a value that is not JSON, so its edit is taken back. Give it no cycle and no BigInt.`;
        this.report(new GraphError('invalid-field', message, { cause }));
      }
    }
    const overridden = new Set(entities.flatMap(({ overrides = [] }) => overrides));
    const header = {
      clock: this.merged.clock + 1,
      writer: this.writer,
      ...(intent !== 'edit' && { intent }),
      ...(overridden.size > 0 && { overrides: [...overridden] }),
    };
    const batch = readBatch('', writeBatch(header, texts), this.report);
    return batch?.operations.length ? batch : undefined;
  }

  private remember(key: string, batch: Batch): void {
    this.batches.set(key, batch);
    batch.key = key;
  }

  private forget(batch: Batch): void {
    this.batches.delete(batch.key as string);
    this.merged.remove(batch);
  }
}
