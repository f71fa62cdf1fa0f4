import type { Row } from './table';

/** Words that name a column far more often than a node. A plural counts too. */
const COLUMN_WORDS = new Set(
  `account actor airport ancestor artist assignee author blocker boss buyer callee caller category character child cited
  citing city class client company component consumer country course customer department dependency dependent depends
  descendant dest destination director downstream drug dst employee employer entity father film followed followee follower
  following friend from gene group id importer input item leader manager member mentee mentor module mother movie name neighbor
  neighbour node origin output owner package page paper parent person player predecessor prerequisite producer product project protein
  receiver recipient report reviewer seller sender service skill source src station student subcategory subordinate
  successor supervisor supplier tag target task teacher team to upstream user vertex who whom winner loser
  von nach quelle ziel mitarbeiter vorgesetzter de vers cible origine origen destino origem fuente empleado jefe van naar
  bron doel источник цель откуда куда 起点 终点 始点 終点`.split(/\s+/),
);
/** With fewer rows below it, a first row that shares no name with them could as well be an edge. */
const MIN_ROWS_TO_COMPARE = 6;

/** Whether a cell holds a number, with either decimal mark. */
export const isNumber = (cell: string) => /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(cell);

/** The words of a column's name, in lower case: `reportsTo` and `REPORTS_TO` have the same two. */
export const wordsOf = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

/**
 * Whether a first row names the columns, though not with the usual names of an edge's ends.
 *
 * @param sample The first of `rest`, which are all the rows below it.
 */
export function looksLikeHeader(
  head: readonly string[],
  sample: readonly (readonly string[])[],
  rest: readonly Row[],
): boolean {
  if (head.some(isNumber) || !sample.length) return false;
  const standsOut = (test: (cell: string) => boolean) =>
    head.some(
      (name, i) =>
        name &&
        !test(name) &&
        sample.some((cells) => cells[i]) &&
        sample.every((cells) => !cells[i] || test(cells[i])),
    );
  if (standsOut(isNumber)) return true;

  const names = new Set(head.filter(Boolean));
  const isRepeat = (cells: readonly string[]) => cells.every((cell, i) => cell === head[i]);
  if (rest.some(({ cells }) => cells.some((cell) => names.has(cell)) && !isRepeat(cells))) return false;
  if (hasColumnWords(head) && sample.filter(hasColumnWords).length * 2 < sample.length) return true;
  if (
    sample.length > 1 &&
    !head.some((name) => /[\d@/]/.test(name)) &&
    standsOut((cell) => /[\d@/]/.test(cell))
  )
    return true;
  return sample.length >= MIN_ROWS_TO_COMPARE && sharesNames(sample);
}

function hasColumnWords(cells: readonly string[]): boolean {
  const isColumnWord = (word: string) =>
    COLUMN_WORDS.has(word) || COLUMN_WORDS.has(word.replace(/ies$/, 'y').replace(/s$/, ''));
  return cells.filter((cell) => wordsOf(cell).some(isColumnWord)).length >= 2;
}

/** Whether nearly every row has a name that is in another row too, as the edges of a connected graph do. */
function sharesNames(rows: readonly (readonly string[])[]): boolean {
  const counts = new Map<string, number>();
  for (const cells of rows) for (const cell of new Set(cells)) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const isolated = rows.filter((cells) => cells.every((cell) => !cell || counts.get(cell) === 1));
  return isolated.length * 50 <= rows.length;
}
