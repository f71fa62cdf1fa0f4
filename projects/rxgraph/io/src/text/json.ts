import { GraphError } from 'rxgraph';
import type { Warn } from '../imported-graph';
import { type Fields, isFields } from './fields';
import { checkJsonLimits } from './json-limits';

/** The patterns match strings too, so that what is in them is passed over. */
const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"?`;
const COMMENT = new RegExp(String.raw`${STRING}|(//.*|/\*[^]*?(?:\*/|$))`, 'g');
const NOT_JSON = new RegExp(String.raw`${STRING}|(,(?=\s*[}\]]))|(\bNaN\b|-?\bInfinity\b)`, 'g');

/**
 * Parses JSON, which may have comments and trailing commas. A fault is reported with its line, which the browsers' own
 * parsers do not all give.
 *
 * @param isGraph Whether the limit of nodes and edges applies.
 */
export async function parseJson(text: string, warn: Warn, isGraph = true): Promise<unknown> {
  checkJsonLimits(text, isGraph);
  try {
    return JSON.parse(text);
  } catch {
    return parseStrictly(asStrictJson(text, warn));
  }
}

/** What is removed leaves spaces, so that a fault keeps its line and column. */
function asStrictJson(text: string, warn: Warn): string {
  let hasNonNumber = false;
  const strict = text
    .replace(COMMENT, (all, comment?: string) => comment?.replace(/[^\r\n]/g, ' ') ?? all)
    .replace(NOT_JSON, (all, comma?: string, nonNumber?: string) => {
      hasNonNumber ||= !!nonNumber;
      return comma ? ' ' : nonNumber ? 'null' : all;
    });
  // Python writes these where JSON has no number.
  if (hasNonNumber) warn('NaN and Infinity are not JSON, and were read as null.');
  return strict;
}

async function parseStrictly(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { printParseErrorCode, visit } = await import('jsonc-parser');
    let fault = cause instanceof Error ? cause.message : String(cause);
    try {
      visit(
        text,
        {
          onError: (code, offset, _length, line, column) => {
            const what = printParseErrorCode(code)
              .replace(/\B[A-Z]/g, ' $&')
              .toLowerCase();
            const where = offset >= text.trimEnd().length ? 'it ends early' : `column ${column + 1}`;
            fault = `${what} on line ${line + 1} (${where})`;
            throw new Error(fault);
          },
        },
        { disallowComments: true },
      );
    } catch {
      // Thrown above, to stop at the first fault.
    }
    throw new GraphError('unreadable-file', `it is not valid JSON: ${fault}. Mend it there.`, { cause });
  }
}

/** The objects in a list that may be absent. */
export function objectsIn(parent: Fields, field: string): Fields[] {
  const list = parent[field] ?? [];
  if (!Array.isArray(list))
    throw new GraphError('unreadable-file', `its "${field}" is not a list. Make it one.`);
  const stray = list.findIndex((item) => !isFields(item));
  if (stray >= 0) throw new GraphError('unreadable-file', `${field}[${stray}] is not an object. Remove it.`);
  return list as Fields[];
}
