import type { Block, CoreLayer, Target } from 'rxgraph';
import {
  highlightLineage,
  isolate,
  type Lineage,
  type LineageOptions,
} from 'rxgraph/explore';
import type { Table, TableRow } from 'rxgraph/looks';
import { merge, tap } from 'rxjs';

const rowsOf = (block: Block<Table> | undefined): TableRow[] =>
  (block?.meta?.rows ?? []).map((row) =>
    typeof row === 'string' ? { text: row } : row,
  );

/**
 * A foreign key leads on to its table's own key, as a deletion would cascade.
 * Each row has a port on both sides.
 */
const lineage: Lineage<Table> = (block, input) => {
  const rows = rowsOf(block);
  const row = rows.find(({ anchors }) => anchors?.includes(input));
  return rows
    .filter((other) => other === row || (row?.key === 'foreign' && other.key === true))
    .flatMap(({ anchors = [] }) => anchors);
};

/** A click on a row highlights its lineage, and a double click isolates that. */
export function columnLineage(): CoreLayer<Table> {
  return {
    type: 'behavior',
    setup: (graph) => {
      const columnAt = (
        target: Target | undefined,
      ): LineageOptions<Table> | undefined => {
        if (target?.kind !== 'block' || target.part?.name !== 'row') return undefined;
        const row = rowsOf(graph.blocks.get(target.id))[target.part.index ?? -1];
        const around = row?.anchors?.map((anchorId) => ({
          blockId: target.id,
          anchorId,
        }));
        return around && { around, lineage, upstream: Infinity, downstream: Infinity };
      };
      return merge(
        graph.on('click').pipe(
          tap(({ detail }) => {
            const column = columnAt(detail.target);
            if (column) highlightLineage(graph, column);
            else graph.highlight.clear();
          }),
        ),
        graph.on('dblclick').pipe(
          tap(({ detail }) => {
            const column = columnAt(detail.target);
            if (column) isolate(graph, column);
          }),
        ),
      ).subscribe();
    },
  };
}
