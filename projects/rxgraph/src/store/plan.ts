import { checkFields, GraphError, type Id, listOf, show } from 'rxgraph/toolkit';
import { type Block, type Entities, type Group, KINDS, type StoredConnection } from '../model/entities';
import { MAX_GROUP_DEPTH } from '../model/limits';
import type { KindPatch, Origin, Patch } from '../model/patch';
import { blockNode, groupNode, isGroupNode, slotOfNode } from './adjacency';
import { withConnectionIds } from './connection-ids';
import type { ColumnsByKind, Contents } from './contents';
import { checkVersion } from './document-checks';
import { Draft } from './draft';

/** An edit worked out in full, with all that follows from it, before anything is written. */
export class Plan {
  readonly blocks: Draft<Block>;
  readonly connections: Draft<StoredConnection>;
  readonly groups: Draft<Group>;

  constructor(private readonly contents: Contents) {
    this.blocks = new Draft('block', contents.blocks);
    this.connections = new Draft('connection', contents.connections);
    this.groups = new Draft('group', contents.groups);
  }

  /** With `restores`, the patch reverses a change, so removing something takes nothing else with it. */
  patch(patch: Patch, skipsMissing: boolean, restores = false): this {
    checkFields('the patch', patch, KINDS);
    this.blocks.patch(patch.blocks, skipsMissing, restores);
    this.groups.patch(patch.groups, skipsMissing, restores);
    this.connections.patch(this.withIds(patch.connections), skipsMissing, restores);
    if (!restores) this.removeOrphanedConnections();
    if (!restores) this.releaseMembers();
    this.checkNesting();
    return this;
  }

  /** A list that is given is used exactly as it is. Removals cascade to a list that is left out, as in a patch. */
  replace(entities: Entities): this {
    if (typeof entities !== 'object' || !entities || Array.isArray(entities)) {
      checkFields('the argument of setEntities', entities, KINDS);
    }
    checkVersion(entities);
    const { blocks, connections, groups } = entities;
    if (blocks !== undefined) this.blocks.replace(blocks);
    if (groups !== undefined) this.groups.replace(groups);
    if (connections === undefined) this.removeOrphanedConnections();
    else this.connections.replace(withConnectionIds(listOf('connections', connections)));
    if (blocks === undefined) this.releaseMembers();
    this.checkNesting();
    return this;
  }

  /** What the tables need to write it. */
  columns(): ColumnsByKind {
    return {
      blocks: this.blocks.columns(),
      connections: this.connections.columns(),
      groups: this.groups.columns(),
    };
  }

  /** Leaves these blocks as they are, after a veto, and drops what made sense only with their update. */
  keepBlocks(ids: readonly Id[], origin: Origin): void {
    const [refused, stayedIn] = [new Set<Id | undefined>(), new Set<Id | undefined>()];
    for (const id of ids) {
      refused.add(this.blocks.get(id)?.group);
      stayedIn.add(this.contents.blocks.get(id)?.group);
      this.blocks.keep(id);
    }
    // The lists of a load or an input are the app's own, so they are used exactly as given.
    if (origin !== 'load' && origin !== 'input') this.dropEmptyNewGroups(refused);
    if (origin === 'command') this.keepRemovedGroups(stayedIn);
  }

  private dropEmptyNewGroups(candidates: Set<Id | undefined>): void {
    for (const id of candidates) {
      const group = this.groups.get(id);
      if (!group || this.contents.groups.get(id)) continue;
      const hasMember = [this.blocks, this.groups].some((draft) =>
        draft.changes().some(({ after }) => after?.group === id),
      );
      if (hasMember || this.contents.membersOf(group.id).size) continue;
      this.groups.remove(group.id);
      for (const { id: connectionId, after } of this.connections.changes())
        if (after?.sourceGroupId === id || after?.targetGroupId === id) this.connections.keep(connectionId);
      // Its parent is looked at again, even if it has been before.
      candidates.delete(group.group);
      candidates.add(group.group);
    }
  }

  private keepRemovedGroups(candidates: Set<Id | undefined>): void {
    const kept: Id[] = [];
    for (const id of candidates) {
      const group = this.contents.groups.get(id);
      if (!group || this.groups.get(id)) continue;
      this.groups.keep(group.id);
      kept.push(group.id);
      candidates.add(group.group);
    }
    const exists = (blockId: Id | undefined, groupId: Id | undefined) =>
      this.blocks.get(blockId) ?? this.groups.get(groupId);
    for (const c of kept.flatMap((id) => this.contents.connectionsOf('groups', id)))
      if (exists(c.sourceBlockId, c.sourceGroupId) && exists(c.targetBlockId, c.targetGroupId))
        this.connections.keep(c.id);
  }

  private withIds(patch: Patch['connections']): KindPatch<StoredConnection> | undefined {
    if (!patch?.add) return patch as KindPatch<StoredConnection> | undefined;
    const removed = new Set(listOf('connections.remove', patch.remove));
    const isTaken = (id: Id) => !removed.has(id) && !!this.contents.connections.get(id);
    return { ...patch, add: withConnectionIds(listOf('connections.add', patch.add), isTaken) };
  }

  private removeOrphanedConnections(): void {
    const { adjacency } = this.contents;
    const { connections } = this;
    const removeAt = (node: number, id: Id) =>
      adjacency.forEach(node, (slot) => {
        // As it will be: this very patch may give it another end.
        const c = connections.at(slot);
        if (!c) return;
        const endsHere = isGroupNode(node)
          ? c.sourceGroupId === id || c.targetGroupId === id
          : c.sourceBlockId === id || c.targetBlockId === id;
        if (endsHere) connections.removeAt(slot);
      });
    this.blocks.forEachRemoved((slot, id) => removeAt(blockNode(slot), id));
    this.groups.forEachRemoved((slot, id) => removeAt(groupNode(slot), id));
  }

  /** The members of a removed group move to its nearest ancestor that is not removed. */
  private releaseMembers(): void {
    const { blocks, groups } = this.contents;
    for (const { id, before, after } of this.groups.changes()) {
      if (after) continue;
      let newParent = before?.group;
      while (groups.get(newParent) && !this.groups.get(newParent)) newParent = groups.get(newParent)?.group;
      for (const node of this.contents.membersOf(id)) {
        const [draft, table] = isGroupNode(node) ? [this.groups, groups] : [this.blocks, blocks];
        const member = draft.get(table.at(slotOfNode(node)).id);
        if (member?.group === id) draft.update({ id: member.id, group: newParent });
      }
    }
  }

  checkNesting(): void {
    for (const { id, before, after } of this.groups.changes()) {
      if (!after || (before && before.group === after.group)) continue;
      const chain = [id];
      for (let parent = this.groups.get(after.group); parent; parent = this.groups.get(parent.group)) {
        if (chain.includes(parent.id)) {
          const cycle = [...chain.slice(chain.indexOf(parent.id)), parent.id].map(show).join(' in ');
          throw new GraphError(
            'group-cycle',
            `group ${show(parent.id)} is inside itself (${cycle}). Clear the group field of one of them.`,
          );
        }
        if (chain.push(parent.id) > MAX_GROUP_DEPTH) this.failTooDeep(id);
      }
      if (chain.length + this.depthBelow(id, chain.length) > MAX_GROUP_DEPTH) this.failTooDeep(id);
    }
  }

  /** How many levels of stored groups stay inside this one. Those that move in are checked on their own. */
  private depthBelow(id: Id, level: number): number {
    let depth = 0;
    if (level > MAX_GROUP_DEPTH) return depth;
    for (const node of this.contents.membersOf(id)) {
      const child = isGroupNode(node) && this.groups.get(this.contents.groups.at(slotOfNode(node)).id);
      if (child && child.group === id) depth = Math.max(depth, 1 + this.depthBelow(child.id, level + 1));
    }
    return depth;
  }

  private failTooDeep(id: Id): never {
    throw new GraphError(
      'invalid-field',
      `group ${show(id)} has a group that nests more than ${MAX_GROUP_DEPTH} deep. Flatten some of the levels.`,
    );
  }
}
