import type { Change, EntityChange } from '../model/patch';
import type { Contents } from '../store/contents';

/** Whether a change removes most blocks or connections or, if it brings whole lists, alters most of them. */
export function replacesDocument(change: Change, contents: Contents): boolean {
  const bringsLists = change.origin === 'load' || change.origin === 'input';
  return (['blocks', 'connections'] as const).some((kind) => {
    const entries: readonly EntityChange<unknown>[] = change[kind];
    let [replaced, formerSize] = [0, contents[kind].size];
    for (const { before, after } of entries) {
      formerSize += +!after - +!before;
      if (before && (bringsLists || !after)) replaced++;
    }
    return replaced > formerSize / 2;
  });
}
