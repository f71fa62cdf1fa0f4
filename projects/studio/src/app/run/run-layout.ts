import { type Connection, type Entities, Graph } from 'rxgraph';
import type { Layouts } from '../documents/layouts';
import type { Step } from './run';

const SIZE = { width: 170, height: 44 };
/** A layout this many times wider than it is high is wrapped into rows, like text. */
const MAX_ASPECT_RATIO = 14;
const ROW_GAP = 70;

export const linkId = (parent: string, child: string): string => JSON.stringify([parent, child]);

/** The steps as placed blocks, or `undefined` if the layout was cancelled. */
export async function layOutRun(steps: readonly Step[], layouts: Layouts): Promise<Entities | undefined> {
  const ids = new Set(steps.map(({ id }) => id));
  const connections = steps.flatMap(({ id, parents }) =>
    [...new Set(parents)]
      .filter((parent) => ids.has(parent))
      .map((parent): Connection => ({ id: linkId(parent, id), sourceBlockId: parent, targetBlockId: id })),
  );
  const blocks = steps.map(({ id, name }) => ({ id, name, x: 0, y: 0, ...SIZE }));
  const offscreen = new Graph({ blocks, connections, settings: { historyLimit: 0 } });
  if (!(await layouts.run(offscreen, { direction: 'right', spacing: 18 }))) return undefined;

  const { x: left, width, height } = offscreen.usableRect;
  if (width < height * MAX_ASPECT_RATIO || width < 3000) return offscreen.toJSON();
  const rowWidth = Math.sqrt(3 * width * (height + ROW_GAP));
  const rows = new Map<number, number>();
  const wrapped = offscreen.blocks
    .all()
    .toSorted((a, b) => a.x - b.x)
    .map((block) => {
      const row = Math.floor((block.x - left) / rowWidth);
      if (!rows.has(row)) rows.set(row, block.x);
      return { ...block, x: block.x - (rows.get(row) ?? 0), y: block.y + row * (height + ROW_GAP) };
    });
  return {
    blocks: wrapped,
    connections: connections.map((link) => ({
      ...link,
      kind: 'step',
      sourceSide: 'right',
      targetSide: 'left',
    })),
    groups: [],
  };
}
