import type { ReadContext, ReadResult } from '../imported-graph';
import { buildEntities } from '../parsed-graph/build-entities';
import type { ParsedEdge } from '../parsed-graph/parsed-graph';
import { pluralise, listFirstFew } from '../text/fields';
import { columnsOf } from './columns';
import { readTable } from './table';

/** Reads a table with an edge to a row. Ids stay text, so leading zeros do too. */
export async function readEdgeList(text: string, context: ReadContext): Promise<ReadResult> {
  const rows = await readTable(text, context);
  const { names, source, target, label, start, hasHeader } = columnsOf(rows, context);
  const header = hasHeader ? rows[start - 1]?.cells.join() : undefined;
  // Gephi says in a column of its own whether each edge has a direction.
  const type = names.findIndex((name) => name.toLowerCase() === 'type');
  const ids = new Set<string>();
  const edges: ParsedEdge[] = [];
  const skipped = rows.slice(0, hasHeader ? start - 1 : start).map(({ line }) => line);
  const missingEnd: number[] = [];

  for (const { cells, line } of rows.slice(start)) {
    const [from, to] = [cells[source], cells[target]];
    if ((!from && !to) || (from === names[source] && cells.join() === header)) {
      skipped.push(line);
      continue;
    }
    for (const id of [from, to]) if (id) ids.add(id);
    if (!from || !to) {
      missingEnd.push(line);
      continue;
    }
    const rest = cells.flatMap((cell, i): [string, unknown][] =>
      cell && i !== source && i !== target && i !== label
        ? [[names[i] ?? `column ${i + 1}`, valueOf(cell)]]
        : [],
    );
    edges.push({
      source: from,
      target: to,
      ...(label !== undefined && cells[label] && { label: cells[label] }),
      ...(cells[type]?.toLowerCase() === 'undirected' && { arrow: 'none' }),
      ...(rest.length > 0 && { meta: Object.fromEntries(rest) }),
    });
  }

  if (skipped.length)
    context.warn(`Skipped ${pluralise(skipped.length, 'line')} with no edge (${listFirstFew(skipped)}).`);
  if (missingEnd.length)
    context.warn(
      `One end is missing on ${pluralise(missingEnd.length, 'line')} (${listFirstFew(missingEnd)}). The other became a block with no connection.`,
    );
  return buildEntities({ nodes: Array.from(ids, (id) => ({ id })), edges }, context);
}

/** A number only where it would be written back the same, so that 007 and 1,5 stay as they are. */
function valueOf(cell: string): string | number {
  return String(Number(cell)) === cell && Number.isFinite(Number(cell)) ? Number(cell) : cell;
}
