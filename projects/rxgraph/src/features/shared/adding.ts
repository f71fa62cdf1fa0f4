import { centerOf, shift } from 'rxgraph/toolkit';
import type { Block, GraphCore, Id, NewBlock, Point } from '../../core-api';
import { COPY_OFFSET, snapped } from './grid';
import { frameAt } from './membership';

/** Adds a block centred on `at`, or in the middle of the view, as the user's edit, and selects it. Returns its id. */
export function addBlock(
  graph: GraphCore,
  block: NewBlock,
  at = vacantNearMiddle(graph, block),
): Id | undefined {
  const id = block.id ?? graph.createId('blocks');
  const place = snapped(graph, { x: at.x - block.width / 2, y: at.y - block.height / 2 });
  const add = [{ ...frameAt(graph, at), ...block, id, ...place }];
  if (!graph.perform({ blocks: { add } }, { action: 'add' })) return undefined;
  graph.selection.select({ blocks: [id] });
  return id;
}

/** So that adding twice does not put one block exactly on another. */
function vacantNearMiddle({ geometry, blocks, camera }: GraphCore, { width, height }: NewBlock): Point {
  const isTaken = ({ x, y }: Point) =>
    geometry.blocksIn({ x, y, width: 0, height: 0 }).some((id) => {
      const middle = centerOf(blocks.get(id) as Block);
      return (
        Math.abs(middle.x - x) < Math.min(width / 2, COPY_OFFSET / 2) &&
        Math.abs(middle.y - y) < Math.min(height / 2, COPY_OFFSET / 2)
      );
    });
  const { x, y } = centerOf(camera.visibleRect);
  let spot = { x: Math.round(x), y: Math.round(y) };
  for (let tries = 0; tries < 50 && isTaken(spot); tries++)
    spot = shift(spot, { x: COPY_OFFSET, y: COPY_OFFSET });
  return spot;
}
