import { currentAndLater, type Id, type NotificationQueue, oneOrMany } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import type { Kind } from '../model/entities';
import { HIGHLIGHTED } from '../scene/flags';
import type { Scene } from '../scene/scene';
import { blockNode, isGroupNode, slotOfNode } from '../store/adjacency';
import { NONE } from '../store/id-index';

/** The highlighted entities. All other blocks and connections are dimmed. */
export interface Lit {
  /** The ids of the blocks that are not dimmed. */
  readonly blocks: ReadonlySet<Id>;
  /** The ids of the connections that are not dimmed. */
  readonly connections: ReadonlySet<Id>;
}

/** Highlights some blocks and connections by dimming the rest. It is no part of the document. */
export interface Highlight {
  /** What is highlighted; `undefined` while nothing is dimmed. */
  readonly lit: Lit | undefined;
  /** Emits `lit` now, on each new highlight, and when an edit has it worked out again. */
  readonly lit$: Observable<Lit | undefined>;
  /** Highlights these, replacing any highlight. Without `connections`, those between the blocks are highlighted. */
  set(ids: { readonly blocks?: Iterable<Id>; readonly connections?: Iterable<Id> }): void;
  /** Highlights these blocks and all that leads to them. It follows edits, and ends when the last of them is removed. */
  upstream(blockIds: Id | readonly Id[]): void;
  /** Highlights these blocks and all that they lead to. It follows edits as `upstream` does. */
  downstream(blockIds: Id | readonly Id[]): void;
  /** Ends the highlight, so that nothing is dimmed. */
  clear(): void;
}

type Slots = Record<keyof Lit, Set<number>>;

export class Highlighter implements Highlight {
  lit: Lit | undefined;

  private readonly changed = new Subject<void>();
  private find: () => Slots | undefined = () => undefined;
  private slots: Slots | undefined;

  readonly lit$ = currentAndLater(() => this.lit, this.changed);

  constructor(
    private readonly scene: Scene,
    private readonly notifications: NotificationQueue,
  ) {
    scene.store.edits$.subscribe({
      next: ({ change }) => {
        const rewires =
          change.connections.length || change.blocks.some(({ before, after }) => !before || !after);
        if (this.slots && rewires) this.show(this.find);
      },
      complete: () => this.changed.complete(),
    });
  }

  set({ blocks = [], connections }: Parameters<Highlight['set']>[0]): void {
    const [blockIds, connectionIds] = [[...blocks], connections && [...connections]];
    this.show(() => {
      const slots = {
        blocks: this.slotsOf('blocks', blockIds),
        connections: this.slotsOf('connections', connectionIds ?? []),
      };
      for (const slot of connectionIds ? [] : slots.blocks) {
        this.scene.store.adjacency.forEach(blockNode(slot), (connection, other) => {
          if (!isGroupNode(other) && slots.blocks.has(slotOfNode(other))) slots.connections.add(connection);
        });
      }
      return slots;
    });
  }

  upstream(blockIds: Id | readonly Id[]): void {
    this.show(() => this.trace(oneOrMany(blockIds), 'target'));
  }

  downstream(blockIds: Id | readonly Id[]): void {
    this.show(() => this.trace(oneOrMany(blockIds), 'source'));
  }

  clear(): void {
    this.show(() => undefined);
  }

  private slotsOf(kind: Kind, ids: readonly Id[]): Set<number> {
    return new Set(ids.map((id) => this.scene.store[kind].slotOf(id)).filter((slot) => slot !== NONE));
  }

  /** Follows each connection whose `near` end has been reached. */
  private trace(blockIds: readonly Id[], near: 'source' | 'target'): Slots | undefined {
    const { adjacency } = this.scene.store;
    const nodes = new Set(Array.from(this.slotsOf('blocks', blockIds), blockNode));
    const connections = new Set<number>();
    for (const node of nodes) {
      adjacency.forEach(node, (connection, other) => {
        if (other === NONE || adjacency[near](connection) !== node) return;
        connections.add(connection);
        nodes.add(other);
      });
    }
    const blocks = new Set([...nodes].filter((node) => !isGroupNode(node)).map(slotOfNode));
    return blocks.size ? { blocks, connections } : undefined;
  }

  private show(find: () => Slots | undefined): void {
    const { scene } = this;
    const [before, after] = [this.slots, find()];
    this.find = find;
    this.slots = after;
    if (!before && !after) return;
    for (const kind of ['blocks', 'connections'] as const) {
      scene.view.setFlag(
        kind,
        [...(before?.[kind] ?? [])].filter((slot) => !after?.[kind].has(slot)),
        HIGHLIGHTED,
        false,
      );
      scene.view.setFlag(kind, after?.[kind] ?? [], HIGHLIGHTED, true);
    }
    scene.view.setHighlighting(!!after);
    const idsOf = (kind: keyof Lit, slots: Slots) =>
      new Set(Array.from(slots[kind], (slot) => scene.store[kind].at(slot).id));
    this.lit = after && { blocks: idsOf('blocks', after), connections: idsOf('connections', after) };
    this.notifications.post(() => this.changed.next());
  }
}
