import { inject, Injectable, signal } from '@angular/core';
import type { Change, Entities, Graph, Patch } from 'rxgraph';
import { auditTime, Subject } from 'rxjs';
import { Notices } from '../shell/notices';
import { type Draft, DraftStore, type Edits } from './draft-store';
import { KINDS, type Slice, slicesOf } from './slices';

/** The draft of the open document, as it is held in memory. */
interface OpenDraft {
  readonly id: string;
  readonly name: string;
  readonly edits: Edits;
  /** The document as it was opened, until it is stored; then the number of its slices. */
  base: Entities | number;
}

const WRITE_EVERY_MS = 300;

/** Keeps the unsaved work on the open document in the browser, so that it survives a reload. */
@Injectable({ providedIn: 'root' })
export class Drafts {
  /** Whether there are edits that a reload would lose. */
  readonly hasPendingEdits = signal(false);

  private readonly notices = inject(Notices);
  private readonly store = new DraftStore();
  private readonly writeRequests = new Subject<void>();
  private current: OpenDraft | undefined;
  private revision = 0;
  private warnedAbout: OpenDraft | undefined;
  /** Writes go one after another, so that a draft never comes back after it was discarded. */
  private queue = Promise.resolve();

  constructor() {
    this.writeRequests
      .pipe(auditTime(WRITE_EVERY_MS))
      .subscribe(() => this.enqueue(this.current, (draft) => this.write(draft)));
  }

  /** The work that an earlier visit left unsaved. There is none if storage is disabled. */
  async find(): Promise<{ draft: Draft; slices: AsyncIterable<Slice> } | undefined> {
    const draft = await this.store.lockLatest().catch(() => undefined);
    return draft && { draft, slices: this.store.read(draft) };
  }

  /** Discards the current draft, and starts a new one from the graph as it is. */
  begin(name: string, graph: Graph): void {
    const edits = { blocks: new Map(), connections: new Map(), groups: new Map() };
    const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
    this.switchTo({ id, name, edits, base: graph.toJSON() });
  }

  /** Continues a draft whose slices are already in the graph. Returns the patch that reapplies its edits. */
  resume({ id, name, edits, slices }: Draft): Patch {
    this.switchTo({ id, name, edits, base: slices });
    const patchOf = (edited: Edits['blocks']) => ({
      remove: [...edited.keys()],
      add: [...edited.values()].filter(Boolean),
    });
    return Object.fromEntries(KINDS.map((kind) => [kind, patchOf(edits[kind])]));
  }

  /** Adds a change to the draft, and schedules a write. */
  record(change: Change): void {
    for (const kind of KINDS)
      for (const { id, after } of change[kind]) this.current?.edits[kind].set(id, after);
    if (change.origin !== 'derived') this.writeSoon();
  }

  /** Has the draft stored, with or without edits. */
  writeSoon(): void {
    this.revision++;
    this.hasPendingEdits.set(true);
    this.writeRequests.next();
  }

  /** Discards the current draft, since something else now keeps the work. */
  end(): void {
    this.switchTo(undefined);
  }

  private switchTo(draft: OpenDraft | undefined): void {
    this.enqueue(this.current, ({ id }) => this.store.discard(id).catch(() => undefined));
    this.current = draft;
    this.hasPendingEdits.set(false);
  }

  private enqueue(draft: OpenDraft | undefined, task: (draft: OpenDraft) => Promise<void>): void {
    if (draft) this.queue = this.queue.then(() => task(draft));
  }

  private async write(draft: OpenDraft): Promise<void> {
    if (draft !== this.current || !this.hasPendingEdits()) return;
    const { id, name, edits } = draft;
    try {
      if (typeof draft.base !== 'number') {
        const slices = slicesOf(draft.base);
        await this.store.writeSlices(id, slices);
        draft.base = slices.length;
      }
      const { revision } = this;
      await this.store.write({ version: 1, id, name, edits, slices: draft.base, time: Date.now() });
      if (revision === this.revision) this.hasPendingEdits.set(false);
    } catch (error) {
      if (this.warnedAbout === draft) return;
      this.warnedAbout = draft;
      const reason = error instanceof Error ? error.message || error.name : String(error);
      this.notices.warn('This browser cannot keep your changes across a reload. Save them to a file.', [
        reason,
      ]);
    }
  }
}
