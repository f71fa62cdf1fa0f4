import { GraphError } from 'rxgraph';
import type { ReadContext, ReadResult } from './imported-graph';
import { listFirstFew, pluralise } from './text/fields';

/**
 * Picks one of the pages, fences or graphs of a file, by the `page` option. `fields` are for the reader's result.
 *
 * @param titles What the file calls each. One with no title is called by `noun` and its number.
 */
export function pickPage(
  titles: readonly (string | undefined)[],
  noun: 'page' | 'diagram' | 'graph' | 'workflow',
  { page, warn }: ReadContext,
): { index: number; fields: Pick<ReadResult, 'pages' | 'page'> } {
  const pages = titles.map(
    (title, i) => title?.trim() || `${noun[0].toUpperCase()}${noun.slice(1)} ${i + 1}`,
  );
  const index = typeof page === 'string' ? pages.indexOf(page) : (page ?? 0);
  if (pages[index] === undefined)
    throw new GraphError(
      'invalid-argument',
      `it has no ${noun} ${JSON.stringify(page)}, but ${pluralise(pages.length, noun)} (${listFirstFew(pages)}). Give the page option a name, or an index from 0.`,
    );
  if (pages.length < 2) return { index, fields: {} };
  if (page === undefined)
    warn(
      `The file has ${pluralise(pages.length, noun)}, and only the first was read. The page option picks another.`,
    );
  return { index, fields: { pages, page: index } };
}
