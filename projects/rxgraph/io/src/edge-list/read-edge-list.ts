import type { ReadContext, ReadResult } from '../imported-graph';
import { pickPage } from '../pages';
import { buildEntities } from '../parsed-graph/build-entities';
import type { ParsedEdge } from '../parsed-graph/parsed-graph';
import { pluralise, listFirstFew } from '../text/fields';
import { columnsOf } from './columns';
import { checkEntityCount } from './count-entities';
import { NodeIds } from './node-ids';
import { refuseOtherText, refuseProse } from './other-text';
import { readTable } from './table';

/** Reads a table with an edge to a row. Ids stay text, so leading zeros do too. */
export async function readEdgeList(text: string, context: ReadContext): Promise<ReadResult> {
  refuseOtherText(text, context);
  pickPage([undefined], 'graph', context);
  await checkEntityCount(text, context);
  const { rows, delimiter } = await readTable(text, context);
  refuseProse(rows, delimiter, context);
  const columns = columnsOf(rows, context);
  const { names, source, target, label, start, hasHeader } = columns;
  const header = hasHeader ? rows[start - 1]?.cells.join() : undefined;
  // Gephi says in a column of its own whether each edge has a direction.
  const type = names.findIndex((name) => name.toLowerCase() === 'type');
  const ids = new NodeIds(rows, columns);
  const edges: ParsedEdge[] = [];
  const skipped = rows.slice(0, hasHeader ? start - 1 : start).map(({ line }) => line);
  const missingEnd: number[] = [];
  const tooLong: number[] = [];

  for (const { cells, line } of rows.slice(start)) {
    if ((!cells[source] && !cells[target]) || (cells[source] === names[source] && cells.join() === header)) {
      skipped.push(line);
      continue;
    }
    const from = cells[source] && ids.idOf(cells[source], 0);
    const to = cells[target] && ids.idOf(cells[target], 1);
    if (cells.length > names.length && cells.slice(names.length).some(Boolean)) tooLong.push(line);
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
  if (tooLong.length)
    context.warn(
      `There are more cells than columns on ${pluralise(tooLong.length, 'line')} (${listFirstFew(tooLong)}). Each line gave one edge, with the rest in its meta.`,
    );
  ids.warn(context.warn);
  return buildEntities({ nodes: Array.from(ids.all, (id) => ({ id })), edges }, context);
}

/** A number only where it would be written back the same, so that 007 and 1,5 stay as they are. */
function valueOf(cell: string): string | number {
  return String(Number(cell)) === cell && Number.isFinite(Number(cell)) ? Number(cell) : cell;
}
