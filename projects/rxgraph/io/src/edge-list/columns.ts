import { GraphError } from 'rxgraph';
import type { ReadContext } from '../imported-graph';
import { type Row, usualWidth } from './table';

export interface Columns {
  readonly names: readonly string[];
  readonly source: number;
  readonly target: number;
  readonly label: number | undefined;
  /** The index of the first row of data. */
  readonly start: number;
  /** Whether the row before that one names the columns. */
  readonly hasHeader: boolean;
}

const ENDS = [
  'source target',
  'from to',
  'src dst',
  'src dest',
  'src tgt',
  'source destination',
  'source dest',
  'origin destination',
  'origin dest',
  'parent child',
  'head tail',
  'subject object',
  'start end',
  'sender receiver',
  'sender recipient',
  'node1 node2',
  'nodea nodeb',
  'id1 id2',
].map((pair) => pair.split(' '));
const LABEL = /^(label|relation|relationship|predicate|interaction)$/;
/** As in "start time", which says when an edge begins and not where. */
const NOT_AN_END = /^(date|time|year|day|ts$|at$)/;
const SAMPLE = 5000;
/** How far down a header may be, under titles and the like. */
const MAX_PREAMBLE = 12;

const normaliseName = (name: string) => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
const isNumber = (cell: string) => /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(cell);

/** Finds the header, if there is one, and the columns that hold the ends. */
export function columnsOf(rows: readonly Row[], context: ReadContext): Columns {
  const top = rows.slice(0, MAX_PREAMBLE);
  const byName = [context.source, context.target]
    .filter((column) => typeof column === 'string')
    .map(normaliseName);
  const isHeader = ({ cells }: Row) =>
    byName.length ? byName.every((name) => cells.map(normaliseName).includes(name)) : !!namedEnds(cells);
  const width = usualWidth(rows.slice(0, SAMPLE));
  const named = context.header === false ? -1 : top.findIndex(isHeader);
  const first =
    named >= 0
      ? named
      : Math.max(
          top.findIndex(({ cells }) => cells.filter(Boolean).length >= 2 && cells.length >= width),
          0,
        );

  const body = rows.slice(first + 1, SAMPLE).map(({ cells }) => cells);
  const head = rows[first]?.cells ?? [];
  const guessedHeader = named < 0 && context.header === undefined;
  const hasHeader = named >= 0 || (context.header ?? looksLikeHeader(head, body));
  const names = Array.from({ length: Math.max(width, head.length) }, (_, i) => {
    const name = (hasHeader && head[i]) || `column ${i + 1}`;
    return hasHeader && head.slice(0, i).includes(name) ? `${name} (column ${i + 1})` : name;
  });
  const sample = hasHeader ? body : [head, ...body];

  if (
    head.length > 3 &&
    body.length === head.length - 1 &&
    body.every(
      ([name, ...values], i) => name === head[i + 1] && values.every((value) => isNumber(value || '0')),
    )
  ) {
    throw new GraphError('unknown-format', 'it is an adjacency matrix. Save it with one edge to a row.');
  }

  const known = hasHeader ? namedEnds(head) : undefined;
  const chosen = [context.source, context.target].map((column) =>
    column === undefined ? undefined : indexOf(column, names),
  );
  const likely = known ?? likeliestEnds(sample, names.length);
  const source = chosen[0] ?? (likely[0] === chosen[1] ? likely[1] : likely[0]);
  const target = chosen[1] ?? (likely[1] === source ? likely[0] : likely[1]);
  if (guessedHeader)
    context.warn(
      `The first row was read as ${hasHeader ? 'a header' : 'an edge, not a header'}. Give the header option to change that.`,
    );
  if (!known && chosen.includes(undefined) && names.length > 2) {
    context.warn(
      `Edges were read from "${names[source]}" to "${names[target]}". Give the source and target options to change that.`,
    );
  }

  const others = [...names.keys()].filter((i) => i !== source && i !== target);
  const textColumns = others.filter(
    (i) => !sample.every((cells) => isNumber(cells[i] || '0') || cells[i].startsWith('{')),
  );
  const label = hasHeader
    ? others.find((i) => LABEL.test(normaliseName(names[i])))
    : textColumns.length === 1
      ? textColumns[0]
      : undefined;
  return { names, source, target, label, start: first + (hasHeader ? 1 : 0), hasHeader };
}

function namedEnds(cells: readonly string[]): [number, number] | undefined {
  const names = cells.map(normaliseName);
  // An exact name first, so that "source" wins over "source type"; then the likes of "source id" and "from airport".
  for (const fits of [
    (name: string, end: string) => name === end,
    (name: string, end: string) => name === `${end}id`,
    (name: string, end: string) => name.startsWith(end) && !NOT_AN_END.test(name.slice(end.length)),
  ]) {
    for (const [from, to] of ENDS) {
      const [source, target] = [from, to].map((end) => names.findIndex((name) => fits(name, end)));
      if (
        source >= 0 &&
        target >= 0 &&
        source !== target &&
        names[source].slice(from.length) === names[target].slice(to.length)
      )
        return [source, target];
    }
  }
  return undefined;
}

/** Whether the first row has no numbers, and has text above a column of numbers. */
function looksLikeHeader(head: readonly string[], body: readonly (readonly string[])[]): boolean {
  const overNumbers = (name: string, i: number) =>
    !!name && body.some((cells) => cells[i]) && body.every((cells) => isNumber(cells[i] || '0'));
  return !head.some(isNumber) && head.some(overNumbers);
}

/** The two columns that share most values: what is an end in one row is usually the other end in another. */
function likeliestEnds(rows: readonly (readonly string[])[], width: number): [number, number] {
  const columns = Array.from(
    { length: Math.min(width, 40) },
    (_, i) => new Set(rows.map((cells) => cells[i]).filter(Boolean)),
  );
  const textColumns = [...columns.keys()].filter((i) => ![...columns[i]].every(isNumber));
  let best: [number, number] = textColumns.length === 2 ? [textColumns[0], textColumns[1]] : [0, 1];
  const shared = ([a, b]: readonly number[]) =>
    [...(columns[a] ?? [])].filter((value) => columns[b]?.has(value)).length;
  let maxShared = shared(best);
  for (let a = 0; a < columns.length; a++) {
    for (let b = a + 1; b < columns.length; b++) {
      // Small numbers such as weights match ids by chance, so another pair must be clearly better.
      if (shared([a, b]) > 2 * maxShared) [best, maxShared] = [[a, b], shared([a, b])];
    }
  }
  return best;
}

function indexOf(column: string | number, names: readonly string[]): number {
  const index = typeof column === 'number' ? column : names.map(normaliseName).indexOf(normaliseName(column));
  if (index in names) return index;
  throw new GraphError(
    'invalid-argument',
    `it has no column ${JSON.stringify(column)}. Its columns are ${names.join(', ')}.`,
  );
}
