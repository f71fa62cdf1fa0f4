import { type ErrorChannel, type Id, isId, isObject, show } from 'rxgraph/toolkit';
import type { Block } from '../model/entities';
import type { Origin } from '../model/patch';
import type { BlockGrouping } from '../model/settings';
import type { Plan } from './plan';

/** Whether `groupBlocks` must be asked about this edit. */
export function changesGrouping({ blocks }: Plan, origin: Origin): boolean {
  // A reversal brings back the groups that there were, and its plan does not know the order that it restores.
  if (origin === 'history' || origin === 'cancel') return false;
  return blocks.ids().length + blocks.toBack.length + blocks.toFront.length > 0;
}

/** The group that `groupBlocks` gives each block, by block id. `undefined` if it fails, which is reported. */
export function askGrouping(
  groupBlocks: BlockGrouping<unknown>,
  blocks: readonly Block[],
  errors: ErrorChannel,
): Map<Id, Id> | undefined {
  return errors.attempt(groupBlocks, 'groupBlocks', () => {
    const groupOf = new Map<Id, Id>();
    for (const [group, members] of entriesOf(groupBlocks(blocks))) {
      if (group === undefined || members === undefined) continue;
      if (!isId(group)) throw new Error(`it named a group ${show(group)}. Give a string or a finite number.`);
      if (!Array.isArray(members) || !members.every(isObject))
        throw new Error(`it gave group ${show(group)} ${show(members)}. Give an array of blocks.`);
      for (const member of members) {
        const id = member['id'] as Id;
        if ((groupOf.get(id) ?? group) !== group)
          throw new Error(
            `it put block ${show(id)} in ${show(groupOf.get(id))} and in ${show(group)}. Give a block one group.`,
          );
        groupOf.set(id, group);
      }
    }
    return groupOf;
  });
}

function entriesOf(groups: unknown): Iterable<readonly [unknown, unknown]> {
  if (groups instanceof Map) return groups;
  if (isObject(groups) && !Array.isArray(groups) && !(groups instanceof Promise))
    return Object.entries(groups);
  throw new Error(`it gave ${show(groups)}. Return a Map or an object, with the blocks of each group.`);
}
