import { type LayerGraph, LOWER_BORDER, UPPER_BORDER } from './layer-graph';

/**
 * Sorts items by their keys, with the members of each group together between its borders. `items` must have both borders
 * of every group that any of them is in. The key of an upper border, which this sets, is that of its whole group.
 *
 * @param keyOfGroup Gives a group's key, or `undefined` for the mean of its members'.
 */
export function sortWithinGroups(
  { kinds, groups, owners }: LayerGraph,
  items: Int32Array,
  keys: Float64Array,
  keyOfGroup: (group: number) => number | undefined = () => undefined,
): void {
  const members = new Map<number, number[]>([[-1, []]]);
  for (const item of items) if (kinds[item] === UPPER_BORDER) members.set(item, []);
  for (const item of items) if (kinds[item] !== LOWER_BORDER) members.get(groups[item])?.push(item);
  // A group comes before the groups in it, so from the last to the first each finds its members' keys set.
  for (const [group, list] of [...members].sort(([a], [b]) => b - a)) {
    list.sort((a, b) => keys[b] - keys[a] || b - a);
    if (group >= 0)
      keys[group] = keyOfGroup(group) ?? list.reduce((sum, item) => sum + keys[item], 0) / (list.length || 1);
  }
  const stack = members.get(-1) as number[];
  for (let at = 0; stack.length; at++) {
    const item = (items[at] = stack.pop() as number);
    if (kinds[item] !== UPPER_BORDER) continue;
    stack.push(owners[item]);
    for (const member of members.get(item) as number[]) stack.push(member);
  }
}
