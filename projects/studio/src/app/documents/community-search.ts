import { inject, Injectable, signal } from '@angular/core';
import type { Graph } from 'rxgraph';
import type { Communities } from 'rxgraph/explore';
import { finalize, lastValueFrom, Subject, takeUntil } from 'rxjs';
import { loads } from '../shell/from-graph';
import { Notices } from '../shell/notices';
import { coarseCommunities } from './coarse-communities';

/** Runs one search for communities at a time, in a worker. */
@Injectable({ providedIn: 'root' })
export class CommunitySearch {
  readonly running = signal(false);

  private readonly notices = inject(Notices);
  private readonly cancelled = new Subject<void>();

  /** Resolves to `undefined` if it was cancelled or another document opened, and also, with a notice, if there are none. */
  async run(graph: Graph): Promise<Communities | undefined> {
    this.cancel();
    this.running.set(true);
    const found$ = coarseCommunities(graph).pipe(
      takeUntil(this.cancelled),
      takeUntil(loads(graph)),
      finalize(() => this.running.set(false)),
    );
    const found = await lastValueFrom(found$, { defaultValue: undefined });
    if (!found || found.all.length) return found;
    this.notices.warn('There are no communities', ['No two blocks are connected.']);
    return undefined;
  }

  cancel(): void {
    this.cancelled.next();
  }
}
