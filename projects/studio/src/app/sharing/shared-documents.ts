import { inject, Injectable } from '@angular/core';
import type { Graph } from 'rxgraph';
import { filter, take } from 'rxjs';
import { Documents, FIT } from '../documents/documents';
import { Drafts } from '../documents/drafts';
import { fitReadably } from '../shell/fit-view';
import { Notices } from '../shell/notices';
import { linkedRoomId, linkTo } from './room-link';
import { Sharing } from './sharing';

/** Takes the open document into a room and out again, so that a draft or the room always keeps the work. */
@Injectable({ providedIn: 'root' })
export class SharedDocuments {
  private readonly documents = inject(Documents);
  private readonly drafts = inject(Drafts);
  private readonly notices = inject(Notices);
  private readonly sharing = inject(Sharing);

  /** Opens the shared graph that the page's address names, unless it is open. */
  async openLink(graph: Graph): Promise<void> {
    try {
      const id = linkedRoomId();
      if (id && id !== this.sharing.room()?.id && (await this.documents.openEmpty('Shared graph')))
        return await this.join(id, graph);
    } catch (error) {
      this.notices.error(error);
    }
    if (location.hash || this.sharing.room()) history.replaceState(null, '', linkTo(this.sharing.room()?.id));
  }

  /** Puts the open document in a new room. Its draft goes once this browser has a copy of the room. */
  async share(graph: Graph): Promise<void> {
    const { documents, sharing } = this;
    const room = await sharing
      .create(graph, documents.name())
      .catch((error: unknown) => this.notices.error(error));
    if (!room) return;
    documents.unsaved.set(false);
    void Promise.any([room.kept, room.whenSaved()]).then(
      () => sharing.room() === room && this.drafts.end(),
      () => undefined,
    );
  }

  /** Leaves the room, and goes on with what the graph holds. */
  keepOwnCopy(): void {
    const name = this.documents.name();
    this.sharing.leave();
    this.documents.continueAs(name);
  }

  private async join(id: string, graph: Graph): Promise<void> {
    const room = await this.sharing.join(id, graph);
    if (!room) return;
    const isOpen = () => this.sharing.room() === room;
    const arrival$ = graph.changes$.pipe(
      filter(({ isRemote }) => !!isRemote),
      take(1),
    );
    const fitting = arrival$.subscribe(() => isOpen() && fitReadably(graph, FIT));
    await Promise.allSettled([room.kept, room.synced]);
    fitting.unsubscribe();
    if (isOpen() && room.title() === undefined && room.status().state !== 'refused')
      this.notices.warn('There is no graph at this link yet.', [
        'Check the link. If it was shared offline, it appears once its author is back.',
      ]);
  }
}
