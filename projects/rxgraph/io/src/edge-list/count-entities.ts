import { GraphError } from 'rxgraph';
import type { ReadContext } from '../imported-graph';
import { exceedsLimit } from '../limits';
import { EntityCounter } from '../text/entity-counter';
import { columnsOf } from './columns';
import { readTable } from './table';

const SAMPLE_LENGTH = 100_000;

/** Refuses a table with too many nodes and edges before it is parsed, which would take gigabytes. */
export async function checkEntityCount(text: string, context: ReadContext): Promise<void> {
  if (!exceedsLimit('entities', text.length)) return;
  const layout = await layoutOf(text.slice(0, SAMPLE_LENGTH), { ...context, warn: () => undefined });
  if (!layout) return;
  const { delimiter, source, target, firstRow } = layout;
  const counter = new EntityCounter(text);
  const comment = /(?:#|%|\/\/)+ /y;
  let [row, column, ends, start, isQuoted] = [0, 0, 0, 0, false];

  for (let at = 0; at <= text.length; at++) {
    const character = text[at];
    if (character === '"' && (isQuoted || at === start || text[at - 1] === '"')) isQuoted = !isQuoted;
    const endsRow = character === '\n' || character === '\r' || at === text.length;
    if (isQuoted || !(endsRow || character === delimiter)) continue;
    if (column === 0) comment.lastIndex = start;
    if (column === 0 && comment.test(text)) column = Infinity;
    if (at > start && row >= firstRow && (column === source || column === target)) {
      const quote = text[start] === '"' ? 1 : 0;
      counter.addNode(start + quote, at - quote);
      if (++ends === 2) counter.addEdge();
    }
    if (at > start || delimiter !== ' ') column++;
    if (endsRow) {
      if (character !== '\r' || text[at + 1] !== '\n') row++;
      column = ends = 0;
    }
    start = at + 1;
    while (delimiter !== ' ' && text[start] === ' ') start++;
  }
}

async function layoutOf(sample: string, context: ReadContext) {
  try {
    const { rows, delimiter } = await readTable(sample, context, true);
    const { source, target, start } = columnsOf(rows, context);
    return { delimiter, source, target, firstRow: (rows[start]?.line ?? 1) - 1 };
  } catch (error) {
    // Reading the whole file will report the fault.
    if (error instanceof GraphError) return undefined;
    throw error;
  }
}
