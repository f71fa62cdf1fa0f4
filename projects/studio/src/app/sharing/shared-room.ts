import { signal } from '@angular/core';
import type { Graph, LayerHandle } from 'rxgraph';
import { type JoinedRoom, joinRoom, type RoomStatus } from 'rxgraph-server/rooms/client';
import { collaborate, type Collaboration, type Peer } from 'rxgraph/yjs';
import { Subscription } from 'rxjs';
import { IndexeddbPersistence } from 'y-indexeddb';
import { Doc } from 'yjs';

/** A graph in a room: bound to a Yjs document that the server and this browser both keep. */
export class SharedRoom {
  readonly status = signal<RoomStatus>({ state: 'connecting' });
  readonly peers = signal<readonly Peer[]>([]);
  readonly following = signal<number | undefined>(undefined);
  /** What the person who shared it called the document; `undefined` until that has arrived. */
  readonly title = signal<string | undefined>(undefined);
  /** Resolves once the server's content has arrived. */
  readonly synced: Promise<void>;
  /** Resolves once this browser's copy has been read and brought up to date, and rejects if it cannot keep one. */
  readonly kept: Promise<unknown>;
  readonly collaboration: Collaboration;

  private readonly doc = new Doc();
  private readonly room: JoinedRoom;
  private readonly layer: LayerHandle;
  private readonly subscription = new Subscription();

  /** @param title Given to share what the graph holds as a new room, and left out to join one. */
  constructor(
    readonly id: string,
    graph: Graph,
    userName: string,
    title?: string,
  ) {
    const { doc, subscription } = this;
    const about = doc.getMap('studio');
    about.observe(() =>
      this.title.set(typeof about.get('title') === 'string' ? (about.get('title') as string) : undefined),
    );
    this.room = joinRoom({ url: '/rooms', name: id, doc });
    this.synced = this.room.synced;
    const existing = title === undefined ? 'discard' : 'publish';
    this.collaboration = collaborate({
      doc,
      awareness: this.room.awareness,
      user: { name: userName },
      existing,
    });
    try {
      this.layer = graph.addLayer(this.collaboration);
    } catch (error) {
      doc.destroy();
      throw error;
    }
    if (title !== undefined) about.set('title', title);
    const copy = new IndexeddbPersistence(`rxgraph-studio-room-${id}`, doc);
    // `whenSynced` never rejects, but a read does.
    this.kept = Promise.all([copy.get('probe'), copy.whenSynced]);
    subscription.add(this.room.status$.subscribe((status) => this.status.set(status)));
    subscription.add(this.collaboration.peers$.subscribe((peers) => this.peers.set(peers)));
    subscription.add(this.collaboration.following$.subscribe((id) => this.following.set(id)));
  }

  /** Resolves once the server has stored all that the graph holds now. */
  whenSaved(): Promise<void> {
    return this.room.whenSaved();
  }

  /** The graph keeps what it holds, and this browser keeps its copy for the next time that the link is opened. */
  leave(): void {
    this.subscription.unsubscribe();
    this.layer.remove();
    this.doc.destroy();
  }
}
