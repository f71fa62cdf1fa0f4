import { GraphError } from 'rxgraph';
import type { ReadContext } from '../imported-graph';
import { isNumber, looksLikeHeader, wordsOf } from './header';
import { type Neo4jColumns, neo4jColumnsOf } from './neo4j-columns';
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
  /** For Neo4j: the ID space of each end, if they differ. */
  readonly idSpaces: Neo4jColumns['idSpaces'];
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

/** Finds the header, if there is one, and the columns that hold the ends. */
export function columnsOf(rows: readonly Row[], context: ReadContext): Columns {
  const top = rows.slice(0, MAX_PREAMBLE);
  const byName = [context.source, context.target]
    .filter((column) => typeof column === 'string')
    .map(normaliseName);
  const isHeader = ({ cells }: Row) =>
    byName.length ? byName.every((name) => cells.map(normaliseName).includes(name)) : !!namedEnds(cells);
  const width = usualWidth(rows.slice(0, SAMPLE));
  // A flowchart may have an edge from "start" to "end", and then those names are in other rows too.
  const isEdge = (row: Row, i: number) =>
    !byName.length &&
    (i > 0 ? top[i - 1].cells.length === row.cells.length : /^start$/i.test(row.cells[0])) &&
    row.cells.every((name) =>
      rows.slice(0, SAMPLE).some(({ cells }) => cells.includes(name) && cells.join() !== row.cells.join()),
    );
  const named = context.header === false ? -1 : top.findIndex((row, i) => isHeader(row) && !isEdge(row, i));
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
  const hasHeader = named >= 0 || (context.header ?? looksLikeHeader(head, body, rows.slice(first + 1)));
  const names = Array.from({ length: Math.max(width, head.length) }, (_, i) => {
    const name = (hasHeader && head[i]) || `column ${i + 1}`;
    return hasHeader && head.slice(0, i).includes(name) ? `${name} (column ${i + 1})` : name;
  });
  const sample = hasHeader ? body : [head, ...body];

  if (context.source === undefined && context.target === undefined && named < 0)
    refuseOtherTables(head, body);

  const neo4j = hasHeader ? neo4jColumnsOf(head) : undefined;
  const known = hasHeader ? namedEnds(head) : undefined;
  const chosen = [context.source, context.target].map((column) =>
    column === undefined ? undefined : indexOf(column, names),
  );
  const likely = known ?? (hasHeader ? endsByWord(head) : undefined) ?? likeliestEnds(sample, names.length);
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
    ? (neo4j?.label ?? others.find((i) => LABEL.test(normaliseName(names[i])) || names[i] === '_type'))
    : textColumns.length === 1
      ? textColumns[0]
      : undefined;
  const idSpaces = source === neo4j?.ends[0] && target === neo4j.ends[1] ? neo4j.idSpaces : undefined;
  return { names, source, target, label, start: first + (hasHeader ? 1 : 0), hasHeader, idSpaces };
}

/** Whether a row has the usual names of an edge's two ends. */
export function hasNamedEnds(cells: readonly string[]): boolean {
  return !!namedEnds(cells);
}

function refuseOtherTables(head: readonly string[], body: readonly (readonly string[])[]): void {
  const hasNamedRows =
    head.length > 3 &&
    body.length === head.length - 1 &&
    body.every(
      ([name, ...values], i) => name === head[i + 1] && values.every((value) => isNumber(value || '0')),
    );
  const isSquareOfBits =
    head.length > 2 &&
    body.length === head.length - 1 &&
    [head, ...body].every(
      (cells) => cells.length === head.length && cells.every((cell) => /^[01](\.0+)?$/.test(cell)),
    );
  if (hasNamedRows || isSquareOfBits)
    throw new GraphError('unknown-format', 'it is an adjacency matrix. Save it with one edge to a row.');

  const names = head.map(normaliseName);
  const isOfGephi =
    names[0] === 'id' && names[1] === 'label' && !names.some((name) => /parent|manager|.id$/.test(name));
  if (isOfGephi || head.some((name) => /:ID(\(|$)/.test(name)))
    throw new GraphError(
      'unknown-format',
      'it is a table of nodes. Open the table of edges, or give the source and target options.',
    );
}

/** The ends in a header such as `from_user,amount,to_account`, where only a word of each name says which it is. */
function endsByWord(head: readonly string[]): [number, number] | undefined {
  const words = head.map(wordsOf).map((own) => (own.some((word) => NOT_AN_END.test(word)) ? [] : own));
  for (const ends of ENDS) {
    const [source, target] = ends.map((end) => words.findIndex((own) => own.includes(end)));
    if (source >= 0 && target >= 0 && source !== target) return [source, target];
  }
  return undefined;
}

function namedEnds(cells: readonly string[]): [number, number] | undefined {
  const neo4j = neo4jColumnsOf(cells);
  if (neo4j) return neo4j.ends;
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

/** The two columns that share most values: what is an end in one row is usually the other end in another. */
function likeliestEnds(rows: readonly (readonly string[])[], width: number): [number, number] {
  const columns = Array.from(
    { length: Math.min(width, 40) },
    (_, i) => new Set(rows.map((cells) => cells[i]).filter(Boolean)),
  );
  const textColumns = [...columns.keys()].filter((i) => ![...columns[i]].every(isNumber));
  let best: [number, number] = textColumns.length === 2 ? [textColumns[0], textColumns[1]] : [0, 1];
  // The middle of a triple is its relation, which has the fewest values.
  if (width === 3 && textColumns.length === 3 && columns[1].size < Math.min(columns[0].size, columns[2].size))
    best = [0, 2];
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
