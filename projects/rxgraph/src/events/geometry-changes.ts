import { type Id, sameRect } from 'rxgraph/toolkit';
import { auditTime, defer, filter, map, merge, type Observable, type SchedulerLike, share, tap } from 'rxjs';
import type { Block } from '../model/entities';
import type { Change } from '../model/patch';
import type { BlockGeometry } from './graph-events';

/**
 * The latest geometry of the blocks that moved or were resized: once a frame, and at once on `flush$`.
 * It holds one entry a block, however long a frame is in coming.
 */
export function geometryChanges(
  changes$: Observable<Change>,
  flush$: Observable<unknown>,
  frames: SchedulerLike,
): Observable<BlockGeometry[]> {
  return defer(() => {
    const moved = new Map<Id, Block>();
    const collect = ({ blocks }: Change): void => {
      for (const { id, before, after } of blocks) {
        if (!after) moved.delete(id);
        else if (before && !sameRect(before, after)) moved.set(id, after);
      }
    };
    const take = (): BlockGeometry[] => {
      const blocks = Array.from(moved.values(), ({ id, x, y, width, height }) => ({
        id,
        x,
        y,
        width,
        height,
      }));
      moved.clear();
      return blocks;
    };
    const due = () => moved.size > 0;
    return merge(changes$.pipe(tap(collect), filter(due), auditTime(0, frames)), flush$).pipe(
      filter(due),
      map(take),
    );
  }).pipe(share());
}
