import type { Frames } from 'rxgraph/toolkit';
import { filter, merge, type Observable, share, skipUntil, takeUntil } from 'rxjs';
import type { Change } from '../model/patch';

const resizesBlocks = ({ origin, blocks }: Change) =>
  origin === 'derived' &&
  blocks.some(
    ({ before, after }) =>
      before && after && (before.width !== after.width || before.height !== after.height),
  );

/**
 * Emits when a fit has to be made again, because its blocks have only now been measured. It ends once they have settled,
 * or on an edit after the first frames, so that a block which grows later does not move the camera.
 */
export function refits(changes$: Observable<Change>, frames: Frames): Observable<unknown> {
  const idle$ = frames.ended$.pipe(filter(() => !frames.busy));
  const measured$ = changes$.pipe(filter(resizesBlocks), share());
  const edited$ = changes$.pipe(filter(({ origin }) => origin !== 'derived'));
  return measured$.pipe(takeUntil(merge(idle$.pipe(skipUntil(measured$)), edited$.pipe(skipUntil(idle$)))));
}
