import { GraphError } from 'rxgraph';
import type { ImportOptions, ReadContext } from '../imported-graph';
import { checkLimit } from '../limits';
import { pluralise, listFirstFew } from '../text/fields';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** Where two fit equally well the earlier wins: a file with semicolons often has commas in its numbers. */
const DELIMITERS = ['\t', ';', ',', '|', ' '];
/** Ctrl+Z, with which DOS programs end a file. */
const END_OF_FILE = /\cZ$/;
const COMMENT = /^(#|%|\/\/|```)/;
/** A comment marker alone, which is what `preprocess` leaves of a comment line. */
const COMMENT_MARKER = /^(#|%|\/\/|```)+$/;

/**
 * The rows of a delimited file, trimmed, without blank rows and comments.
 *
 * @param isPart Whether the text is only the start of a file, and so may end inside quotes.
 */
export async function readTable(
  source: string,
  context: ReadContext,
  isPart = false,
): Promise<{ rows: Row[]; delimiter: string }> {
  const { default: Papa } = await import('papaparse');
  const declared = /^"?sep=(.)"?\r?\n/i.exec(source);
  // The declaration is blanked rather than cut, so that lines keep their numbers.
  const text = (declared ? `\n${source.slice(declared[0].length)}` : source)
    .replace(/\r\n?/g, '\n')
    .replace(END_OF_FILE, '');

  // Counted before parsing, which takes seconds at this size.
  let lines = 0;
  for (const filled = /[^\n]+/g; filled.test(text);) checkLimit('entities', ++lines);

  const parse = (part: string, delimiter: string, strict: boolean): Row[] => {
    const config = { delimiter, newline: '\n' } as const;
    let { data, errors } = Papa.parse<string[]>(preprocess(part, delimiter), config);
    // TSV proper has no quoting, so there a quote that does not pair up is a character like any other.
    if (delimiter === '\t' && errors.some(({ type }) => type === 'Quotes')) {
      ({ data, errors } = Papa.parse<string[]>(part.replace(/^(#|%|\/\/) .*$/gm, '$1'), {
        ...config,
        fastMode: true,
      }));
      if (strict) context.warn('The quotes do not pair up, so they were read as part of the names.');
    }
    let line = 1;
    const rows = data.map((cells) => {
      const row = { cells: cells.map((cell) => cell.trim()), line };
      for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
      line++;
      return row;
    });
    const broken = errors.find(({ type }) => type === 'Quotes');
    if (strict && broken) {
      throw new GraphError(
        'unreadable-file',
        `a quote on line ${rows[broken.row ?? 0]?.line} is not closed as it should be. Double each quote inside a quoted cell.`,
      );
    }
    // A quote left open swallows the rest, which then says nothing about the separator.
    if (rows.length > 1 && errors.some(({ code }) => code === 'MissingQuotes')) rows.pop();
    return rows.filter(({ cells }) => cells.some(Boolean));
  };

  const delimiter =
    context.delimiter ??
    declared?.[1] ??
    guessDelimiter((candidate) => parse(text.slice(0, 50_000), candidate, false), context);
  const rows = parse(text, delimiter, !isPart);
  const width = usualWidth(rows.slice(0, 500).filter(({ cells }) => !COMMENT.test(cells[0])));
  // "#a,#b" is a row of hashtags, and "#,from,to" a header.
  const isComment = ({ cells }: Row) =>
    COMMENT.test(cells[0]) &&
    (cells.filter(Boolean).length < 2 ||
      (COMMENT_MARKER.test(cells[0]) ? cells.length !== width : cells.length < width));
  const comments = rows.filter(isComment).map(({ line }) => line);
  if (comments.length)
    context.warn(`Skipped ${pluralise(comments.length, 'comment line')} (${listFirstFew(comments)}).`);
  const kept = rows.filter((row) => !isComment(row));
  const commentLike = kept.filter(
    ({ cells }) => COMMENT.test(cells[0]) && !COMMENT_MARKER.test(cells[0]) && !COMMENT.test(cells[1]),
  );
  if (commentLike.length && commentLike.length * 2 < kept.length) {
    const lines = listFirstFew(commentLike.map(({ line }) => line));
    context.warn(
      `Read ${pluralise(commentLike.length, 'line')} as data, though starting like a comment (${lines}).`,
    );
  }
  return { rows: kept, delimiter };
}

/** Removes what would confuse the parser: the text of comments, and spaces before a quote. Quoted cells are kept. */
function preprocess(text: string, delimiter: string): string {
  const gap = delimiter.replace(/[^\w\s]/g, '\\$&');
  const parts = [
    String.raw`(?<=^|${gap})${delimiter === ' ' ? '' : ' *'}("[^"]*(?:""[^"]*)*")`,
    String.raw`^(#+|%+|//+) .*$`,
    // networkx ends each line with a dictionary, which has spaces of its own.
    ...(delimiter === ' ' ? [String.raw`(?<= )(\{(?:'.*)?\}) *$`] : []),
  ];
  const tidied = text.replace(
    new RegExp(parts.join('|'), 'gm'),
    (_, quoted?: string, mark?: string, dictionary?: string) =>
      quoted ?? mark ?? `"${dictionary?.replaceAll('"', '""')}"`,
  );
  return delimiter === ' ' ? tidied.replace(/("[^"\n]*")|^ +| +$|( ) +/gm, '$1$2') : tidied;
}

export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || b - a)[0]?.[0] ?? 2;
}

/** Whether the options or the file's name say that the text is a table. */
export const isNamedAsTable = ({ format, fileName = '' }: ImportOptions) =>
  format === 'edge-list' || /\.(csv|tsv|tab|edges|edgelist|el)$/i.test(fileName);

/** The delimiter that splits most rows into the same number of cells. */
function guessDelimiter(sampleWith: (delimiter: string) => Row[], context: ReadContext): string {
  const isTable = isNamedAsTable(context);
  const shares = DELIMITERS.map((delimiter) => {
    const rows = sampleWith(delimiter).filter(({ cells }) => !COMMENT_MARKER.test(cells[0]));
    const width = usualWidth(rows);
    const share = rows.filter(({ cells }) => cells.length === width).length / rows.length;
    // Prose has spaces and commas too, so unless the name or format says it is a table, the test is stricter.
    if (width < 2 || (!isTable && (share < 0.6 || (delimiter === ' ' && (rows.length < 2 || width > 4)))))
      return 0;
    return delimiter === ' ' ? share * 0.4 : share;
  });
  const best = Math.max(...shares);
  if (!(best > 0)) {
    const fault = isTable
      ? 'it has only one column, and an edge list needs two'
      : 'it is text, but of no known format, and its lines do not split into the same columns';
    throw new GraphError(
      'unknown-format',
      `${fault}. Give JSON, DOT, GraphML, or a CSV or TSV list of edges.`,
    );
  }
  const delimiter = DELIMITERS[shares.indexOf(best)];
  if (shares.filter((share) => share === best).length > 1)
    context.warn(
      `Columns were split at ${JSON.stringify(delimiter)}. Give the delimiter option to change that.`,
    );
  return delimiter;
}
