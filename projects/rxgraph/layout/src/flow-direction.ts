import type { GraphCore } from 'rxgraph';
import type { Direction } from './problem';

/** So many connections tell as much as all. */
const MAX_SAMPLE = 2000;

/** The way that most connections run on screen, wholly past their source; `right` if none does. */
export function flowDirectionOf({ blocks, connections }: GraphCore): Direction {
  const votes = { right: 0, down: 0, left: 0, up: 0 };
  for (const { sourceBlockId, targetBlockId } of connections.all().slice(0, MAX_SAMPLE)) {
    const [from, to] = [blocks.get(sourceBlockId), blocks.get(targetBlockId)];
    if (!from || !to) continue;
    if (to.x >= from.x + from.width) votes.right++;
    if (to.y >= from.y + from.height) votes.down++;
    if (to.x + to.width <= from.x) votes.left++;
    if (to.y + to.height <= from.y) votes.up++;
  }
  return (Object.keys(votes) as Direction[]).reduce((best, other) =>
    votes[other] > votes[best] ? other : best,
  );
}
