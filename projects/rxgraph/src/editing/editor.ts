import { type ErrorChannel, type EventBus, GraphError, type Id, isObject } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import type { GraphEvents } from '../events/graph-events';
import type { Kind } from '../model/entities';
import { type EditAction, isEmptyChange, type Patch } from '../model/patch';
import type { Settings } from '../model/settings';
import { type Words, wordsOf } from '../model/words';
import type { Store } from '../store/store';

/** How `perform` names an edit. */
export interface PerformOptions {
  /** What the `edit` event calls it; `edit` by default. */
  readonly action?: EditAction;
  /** What a screen reader says once it is made. By default it is `words.edited(action)`. */
  readonly announcement?: string;
}

/** A malformed patch is not empty: it goes on to the store, which says what is wrong with it. */
function isEmptyPatch(patch: Patch): boolean {
  const hasNoEdits = (part: unknown) =>
    part === undefined ||
    (isObject(part) &&
      Object.values(part).every((list) => list === undefined || (Array.isArray(list) && !list.length)));
  return isObject(patch) && Object.values(patch).every(hasNoEdits);
}

export function randomId(kind: Kind): string {
  const parts = Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36));
  return `${kind[0]}-${parts.join('')}`;
}

/** The way in for edits made on the user's behalf: they obey `readonly`, are proposed, and their errors have no caller. */
export class Editor {
  private readonly announcements = new Subject<string>();

  /** What a screen reader should say. */
  readonly announcements$: Observable<string> = this.announcements.asObservable();

  constructor(
    private readonly store: Store,
    private readonly events: EventBus<GraphEvents>,
    private readonly settings: () => Settings,
    private readonly errors: ErrorChannel,
  ) {}

  get words(): Words {
    return wordsOf(this.settings());
  }

  /** Returns whether the user may make this edit. */
  allows(action: EditAction, patch: Patch): boolean {
    return !this.settings().readonly && this.events.propose('edit', { action, patch });
  }

  /** Proposes, applies and announces a patch. Returns whether it changed anything. */
  perform(patch: Patch, { action = 'edit', announcement }: PerformOptions = {}): boolean {
    if (isEmptyPatch(patch) || !this.allows(action, patch)) return false;
    const change = this.attempt(() => this.store.apply(patch, 'command'));
    const changed = !!change && !isEmptyChange(change);
    if (changed) this.announce(announcement ?? this.words.edited(action));
    return changed;
  }

  /** Runs an edit. If the graph refuses it, as it does a drag beyond the range of coordinates, that is reported. */
  attempt<T>(edit: () => T): T | undefined {
    try {
      return edit();
    } catch (error) {
      if (!(error instanceof GraphError)) throw error;
      if (error.code !== 'destroyed') this.errors.report(error);
      return undefined;
    }
  }

  announce(message: string): void {
    if (message) this.announcements.next(message);
  }

  createId(kind: Kind): Id {
    const { createId } = this.settings();
    return (createId && this.errors.attempt(createId, 'createId', () => createId(kind))) ?? randomId(kind);
  }

  destroy(): void {
    this.announcements.complete();
  }
}
