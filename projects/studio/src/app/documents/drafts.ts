import { inject, Injectable, signal } from '@angular/core';
import type { Change, Entities, Graph, Patch } from 'rxgraph';
import { auditTime, Subject } from 'rxjs';
import { Notices } from '../shell/notices';
import { type Draft, DraftShelf, type Edits } from './draft-shelf';
import { KINDS, type Slice, slicesOf } from './slices';

interface Work {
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
  readonly behind = signal(false);

  private readonly notices = inject(Notices);
  private readonly shelf = new DraftShelf();
  private readonly due = new Subject<void>();
  private work: Work | undefined;
  private revision = 0;
  private warned: Work | undefined;
  /** Writes go one after another, so that a draft never comes back after it was discarded. */
  private queue = Promise.resolve();

  constructor() {
    this.due
      .pipe(auditTime(WRITE_EVERY_MS))
      .subscribe(() => this.enqueue(this.work, (work) => this.write(work)));
  }

  /** The work that an earlier visit left unsaved. Where storage is shut off there is none. */
  async find(): Promise<{ draft: Draft; slices: AsyncIterable<Slice> } | undefined> {
    const draft = await this.shelf.adopt().catch(() => undefined);
    return draft && { draft, slices: this.shelf.read(draft) };
  }

  /** Forgets the work so far, and starts from the graph as it is. */
  begin(name: string, graph: Graph): void {
    const edits = { blocks: new Map(), connections: new Map(), groups: new Map() };
    const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
    this.switchTo({ id, name, edits, base: graph.toJSON() });
  }

  /** Goes on with a draft whose slices are in the graph. Returns the patch that makes its edits again. */
  resume({ id, name, edits, slices }: Draft): Patch {
    this.switchTo({ id, name, edits, base: slices });
    const again = (edited: Edits['blocks']) => ({
      remove: [...edited.keys()],
      add: [...edited.values()].filter(Boolean),
    });
    return Object.fromEntries(KINDS.map((kind) => [kind, again(edits[kind])]));
  }

  note(change: Change): void {
    for (const kind of KINDS) for (const { id, after } of change[kind]) this.work?.edits[kind].set(id, after);
    if (change.origin === 'derived') return;
    this.revision++;
    this.behind.set(true);
    this.due.next();
  }

  private switchTo(work: Work): void {
    this.enqueue(this.work, ({ id }) => this.shelf.discard(id).catch(() => undefined));
    this.work = work;
    this.behind.set(false);
  }

  private enqueue(work: Work | undefined, task: (work: Work) => Promise<void>): void {
    if (work) this.queue = this.queue.then(() => task(work));
  }

  private async write(work: Work): Promise<void> {
    if (work !== this.work || !this.behind()) return;
    const { id, name, edits } = work;
    try {
      if (typeof work.base !== 'number') {
        const slices = slicesOf(work.base);
        await this.shelf.writeSlices(id, slices);
        work.base = slices.length;
      }
      const { revision } = this;
      await this.shelf.write({ version: 1, id, name, edits, slices: work.base, time: Date.now() });
      if (revision === this.revision) this.behind.set(false);
    } catch (error) {
      if (this.warned === work) return;
      this.warned = work;
      const reason = error instanceof Error ? error.message || error.name : String(error);
      this.notices.warn('This browser cannot keep your changes across a reload. Save them to a file.', [
        reason,
      ]);
    }
  }
}
