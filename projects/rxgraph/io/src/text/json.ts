import { GraphError } from 'rxgraph';

export type JsonObject = Readonly<Record<string, unknown>>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Parses JSON. A fault is reported with its line, which the browsers' own parsers do not all give. */
export async function parseJson(text: string): Promise<unknown> {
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
export function objectsIn(parent: JsonObject, field: string): JsonObject[] {
  const list = parent[field] ?? [];
  if (!Array.isArray(list))
    throw new GraphError('unreadable-file', `its "${field}" is not a list. Make it one.`);
  const stray = list.findIndex((item) => !isJsonObject(item));
  if (stray >= 0) throw new GraphError('unreadable-file', `${field}[${stray}] is not an object. Remove it.`);
  return list as JsonObject[];
}
