import { type ErrorChannel, type EventBus, GraphError, type Id } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import type { GraphEvents } from '../events/graph-events';
import { type Kind, KINDS } from '../model/entities';
import type { EditAction, Patch } from '../model/patch';
import type { Settings } from '../model/settings';
import { type Words, wordsOf } from '../model/words';
import type { Store } from '../store/store';

/** The way in for edits made on the user's behalf: they are proposed, and their errors have no caller. */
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

  /** Whether anyone listens to proposals, and so whether a costly patch is worth making just to propose it. */
  get isWatched(): boolean {
    return this.events.observed('edit');
  }

  /** Returns whether the edit may go ahead. */
  propose(action: EditAction, patch: Patch): boolean {
    return this.events.propose('edit', { action, patch });
  }

  /** Proposes, applies and announces a command's patch. Returns whether it changed anything. */
  perform(action: EditAction, patch: Patch): boolean {
    const isEmpty = KINDS.every((kind) =>
      Object.values(patch[kind] ?? {}).every((list: unknown[]) => !list.length),
    );
    if (isEmpty || this.settings().readonly || !this.propose(action, patch)) return false;
    const change = this.attempt(() => this.store.apply(patch, 'command'));
    const changed = !!change && KINDS.some((kind) => change[kind].length);
    if (changed) this.announce((words) => words.edited(action));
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

  /** Asks one of the app's rules. One that throws is reported, and its answer is `undefined`. */
  ask<Argument, Answer>(
    name: string,
    rule: (argument: Argument) => Answer,
    argument: Argument,
  ): Answer | undefined {
    return this.errors.attempt(rule, name, () => rule(argument));
  }

  announce(say: (words: Words) => string): void {
    if (this.announcements.observed) this.announcements.next(say(wordsOf(this.settings())));
  }

  newId(kind: Kind): Id {
    const { createId } = this.settings();
    const random = () =>
      Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
    return (createId && this.ask('createId', createId, kind)) ?? `${kind[0]}-${random()}`;
  }

  destroy(): void {
    this.announcements.complete();
  }
}
