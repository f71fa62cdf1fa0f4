import type { Id } from 'rxgraph/toolkit';
import type { Block, Group, Kind } from '../model/entities';
import { isGroupNode, slotOfNode } from '../store/adjacency';
import type { Contents } from '../store/contents';
import { NONE } from '../store/id-index';
import type { Edit } from '../store/store';
import { type Flags, FOLDED } from './flags';
import type { Nesting } from './nesting';

/** What folded groups hide. It stays in the index and is left out of each answer, so that folding on a zoom moves nothing. */
export class Folds {
  private folded: ReadonlySet<Id> = new Set();

  constructor(
    private readonly contents: Contents,
    private readonly nesting: Nesting,
    private readonly flags: Record<Kind, Flags>,
  ) {}

  get groups(): ReadonlySet<Id> {
    return this.folded;
  }

  /** Returns whether these are other groups than before. */
  set(groups: ReadonlySet<Id>): boolean {
    const former = this.folded;
    const changed = [...former, ...groups].filter((id) => former.has(id) !== groups.has(id));
    this.folded = groups;
    for (const id of changed) this.markMembers(id);
    return changed.length > 0;
  }

  hides(kind: Kind, slot: number): boolean {
    if (!this.folded.size || slot === NONE) return false;
    if (kind !== 'connections') return this.flags[kind].has(slot, FOLDED);
    const { adjacency } = this.contents;
    return this.hidesNode(adjacency.source(slot)) || this.hidesNode(adjacency.target(slot));
  }

  shown(kind: Kind, slots: number[]): number[] {
    return this.folded.size ? slots.filter((slot) => !this.hides(kind, slot)) : slots;
  }

  /** Returns whether the edit put anything into another group. */
  follow({ change, slots }: Edit): boolean {
    if (!this.folded.size) return false;
    let regroups = false;
    for (const kind of ['groups', 'blocks'] as const) {
      change[kind].forEach(({ id, before, after }, i) => {
        const [from, to] = [before?.group, after?.group];
        if (after) this.flags[kind].set(slots[kind][i], FOLDED, this.isInside(after));
        // Members may name a group before it is added, and after it is removed.
        if (kind === 'groups' && (from !== to || !before || !after)) this.markMembers(id);
        regroups ||= from !== to;
      });
    }
    return regroups;
  }

  private hidesNode(node: number): boolean {
    return node !== NONE && this.flags[isGroupNode(node) ? 'groups' : 'blocks'].has(slotOfNode(node), FOLDED);
  }

  private isInside(entity: Block | Group): boolean {
    return this.nesting.ancestorsOf(entity).some((slot) => this.folded.has(this.contents.groups.at(slot).id));
  }

  private markMembers(groupId: Id): void {
    const group = this.contents.groups.get(groupId);
    const isHidden = !!group && (this.folded.has(groupId) || this.isInside(group));
    for (const node of this.contents.membersOf(groupId)) {
      this.flags[isGroupNode(node) ? 'groups' : 'blocks'].set(slotOfNode(node), FOLDED, isHidden);
      if (isGroupNode(node)) this.markMembers(this.nesting.entityOf(node).id);
    }
  }
}
