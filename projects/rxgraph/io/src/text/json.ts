import { GraphError } from 'rxgraph';
import type { Warn } from '../imported-graph';
import { checkLimit } from '../limits';
import { type Fields, isFields } from './fields';

/** Parses JSON. A fault is reported with its line, which the browsers' own parsers do not all give. */
export async function parseJson(text: string, warn: Warn): Promise<unknown> {
  checkNesting(text);
  try {
    return JSON.parse(text);
  } catch (cause) {
    // Python writes these where JSON has no number.
    const plain = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|\bNaN\b|-?\bInfinity\b/g, (token) =>
      token.startsWith('"') ? token : 'null',
    );
    if (plain !== text) {
      warn('NaN and Infinity are not JSON, and were read as null.');
      return parseJson(plain, warn);
    }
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

/** Data nested deeper than the stack allows would open, and then fail to be saved. */
function checkNesting(text: string): void {
  let depth = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') inString = !inString;
    else if (inString) i += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') checkLimit('nesting', ++depth);
    else if (character === '}' || character === ']') depth--;
  }
}
