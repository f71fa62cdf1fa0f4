import { createStore, del, entries, get, promisifyRequest, set } from 'idb-keyval';
import type { Id, Kind } from 'rxgraph';
import type { Slice } from './slices';

/** The entities that differ from a document as it was opened, by id; `undefined` for one that was removed. */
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

/** How long to wait for a draft's lock, which a tab that is being reloaded may hold for a moment. */
const LOCK_TIMEOUT_MS = 300;

/** The drafts in IndexedDB. A tab locks the one that it works on, so no other takes it. */
export class DraftStore {
  private readonly drafts = createStore('rxgraph-studio-drafts', 'drafts');
  private readonly slices = createStore('rxgraph-studio-slices', 'slices');
  private readonly lockReleases = new Map<string, () => void>();

  /** Locks and returns the latest draft that no other tab has locked. */
  async lockLatest(): Promise<Draft | undefined> {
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
    this.lockReleases.get(id)?.();
    this.lockReleases.delete(id);
  }

  private lock(id: string): Promise<boolean> {
    // Locks need a secure context. Without them, two tabs may both open one draft.
    if (!navigator.locks || this.lockReleases.has(id)) return Promise.resolve(true);
    return new Promise((resolve) => {
      const hold = () => new Promise<void>((release) => (this.lockReleases.set(id, release), resolve(true)));
      navigator.locks
        .request(`draft ${id}`, { signal: AbortSignal.timeout(LOCK_TIMEOUT_MS) }, hold)
        .catch(() => resolve(false));
    });
  }
}
