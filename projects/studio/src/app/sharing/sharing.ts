import { computed, inject, Injectable, signal } from '@angular/core';
import type { Graph } from 'rxgraph';
import { Notices } from '../shell/notices';
import { linkTo, newRoomId } from './room-link';
import type { SharedRoom } from './shared-room';

const NAME_KEY = 'rxgraph-studio-name';
/** More would pass the size that the server allows a room. */
const MAX_SHARED_BLOCKS = 250_000;

/** The room that the editor's graph is in, if any. Yjs is loaded with the first. */
@Injectable({ providedIn: 'root' })
export class Sharing {
  readonly room = signal<SharedRoom | undefined>(undefined);
  readonly userName = signal(storedName() ?? `Guest ${10 + Math.floor(Math.random() * 90)}`);
  /** Whether there are edits that the server may not have. */
  readonly isUnsent = computed(() => !!this.room() && this.room()?.status().state !== 'saved');

  private readonly notices = inject(Notices);
  private hasLocalCopy = false;
  /** Counts the times that a room was left, so that one which is still loading can tell that it is not wanted. */
  private departures = 0;

  /** Whether a reload would lose edits. */
  get hasPendingEdits(): boolean {
    return this.isUnsent() && !this.hasLocalCopy;
  }

  /** Puts what the graph holds in a new room. */
  async create(graph: Graph, title: string): Promise<SharedRoom | undefined> {
    if (graph.blocks.size > MAX_SHARED_BLOCKS)
      throw new Error(
        `A shared graph holds up to ${MAX_SHARED_BLOCKS.toLocaleString('en')} blocks. Save this one to a file.`,
      );
    return this.enter(newRoomId(), graph, title);
  }

  /** Gives the graph the content of a room, in place of its own. */
  join(id: string, graph: Graph): Promise<SharedRoom | undefined> {
    return this.enter(id, graph);
  }

  leave(): void {
    const room = this.room();
    this.departures++;
    this.room.set(undefined);
    room?.leave();
    if (room) history.replaceState(null, '', linkTo(undefined));
  }

  rename(name: string): void {
    this.userName.set(name);
    this.room()?.collaboration.setUser({ name });
    try {
      localStorage.setItem(NAME_KEY, name);
    } catch {
      // With storage disabled, the name lasts as long as the page.
    }
  }

  private async enter(id: string, graph: Graph, title?: string): Promise<SharedRoom | undefined> {
    const departures = ++this.departures;
    const { SharedRoom } = await import('./shared-room');
    if (departures !== this.departures) return undefined;
    this.rename(this.userName());
    const room = new SharedRoom(id, graph, this.userName(), title);
    this.room.set(room);
    history.replaceState(null, '', linkTo(id));
    this.hasLocalCopy = false;
    room.kept.then(
      () => (this.hasLocalCopy = true),
      () =>
        this.notices.warn('This browser cannot keep a copy of the shared graph.', [
          'Edits that you make offline will not survive a reload.',
        ]),
    );
    return room;
  }
}

function storedName(): string | undefined {
  try {
    return localStorage.getItem(NAME_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}
