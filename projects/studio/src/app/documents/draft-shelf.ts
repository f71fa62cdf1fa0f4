import { createStore, del, entries, get, promisifyRequest, set } from 'idb-keyval';
import type { Id, Kind } from 'rxgraph';
import type { Slice } from './slices';

/** The entities that differ from a document as it was opened, by id; `undefined` for one that is gone. */
export type Edits = Record<Kind, Map<Id, object | undefined>>;

/** Unsaved work: the document as it was opened, which is stored once and in slices, and the edits since. */
export interface Draft {
  readonly version: 1;
  readonly id: string;
  readonly name: string;
  readonly time: number;
  readonly slices: number;
  readonly edits: Edits;
}

/** A tab that is being reloaded may hold its draft for a moment yet. */
const HANDOVER_MS = 300;

/** The drafts in IndexedDB. A tab locks the one that it works on, so no other takes it. */
export class DraftShelf {
  private readonly drafts = createStore('rxgraph-studio-drafts', 'drafts');
  private readonly slices = createStore('rxgraph-studio-slices', 'slices');
  private readonly held = new Map<string, () => void>();

  /** The latest draft that no open tab has. It is then this tab's. */
  async adopt(): Promise<Draft | undefined> {
    const drafts = (await entries<string, Draft>(this.drafts)).map(([, draft]) => draft);
    for (const draft of drafts.filter(({ version }) => version === 1).sort((a, b) => b.time - a.time))
      if (await this.lock(draft.id)) return draft;
    return undefined;
  }

  async *read({ id, name, slices }: Draft): AsyncGenerator<Slice> {
    for (let i = 0; i < slices; i++) {
      const slice = await get<Slice>([id, i], this.slices);
      if (!slice)
        throw new Error(`A part of your unsaved work on ${name} is missing from this browser's storage.`);
      yield slice;
    }
  }

  async writeSlices(id: string, slices: readonly Slice[]): Promise<void> {
    await this.lock(id);
    for (const [i, slice] of slices.entries()) await set([id, i], slice, this.slices);
  }

  write(draft: Draft): Promise<void> {
    return set(draft.id, draft, this.drafts);
  }

  async discard(id: string): Promise<void> {
    await del(id, this.drafts);
    await this.slices('readwrite', (store) =>
      promisifyRequest(store.delete(IDBKeyRange.bound([id, 0], [id, Infinity]))),
    );
    this.held.get(id)?.();
    this.held.delete(id);
  }

  private lock(id: string): Promise<boolean> {
    // Locks need a secure context. Without them, two tabs may both open one draft.
    if (!navigator.locks || this.held.has(id)) return Promise.resolve(true);
    return new Promise((resolve) => {
      const hold = () => new Promise<void>((release) => (this.held.set(id, release), resolve(true)));
      navigator.locks
        .request(`draft ${id}`, { signal: AbortSignal.timeout(HANDOVER_MS) }, hold)
        .catch(() => resolve(false));
    });
  }
}
