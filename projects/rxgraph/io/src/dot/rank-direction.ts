import type { StoredConnection } from 'rxgraph';
import { centerOf } from 'rxgraph/toolkit';
import type { ExportContext } from '../writing/export-context';

/** The `rankdir` that most connections between blocks agree with, so that `dot` lays the graph out the way it runs. */
export function rankDirectionOf(connections: readonly StoredConnection[], context: ExportContext): string {
  let [across, down] = [0, 0];
  for (const connection of connections) {
    const [source, target] = [context.endOf(connection, 'source'), context.endOf(connection, 'target')];
    if (!source || !target || context.isGroup(source) || context.isGroup(target)) continue;
    const [from, to] = [centerOf(source), centerOf(target)];
    across += Math.sign(to.x - from.x);
    down += Math.sign(to.y - from.y);
  }
  if (Math.abs(down) > Math.abs(across)) return down > 0 ? 'TB' : 'BT';
  return across < 0 ? 'RL' : 'LR';
}
