import { GraphError } from 'rxgraph';
import { checkLimit, limitOf } from '../limits';

/** A key, an item of a list, or a marker of a document. */
const UNINDENTED =
  /^(?:(?:"[^"]*"|'[^']*'|[\p{L}\p{N}_$<][\p{L}\p{N}_$<./ -]*):(?:\s|$)|-(?:\s|$)|---(?:\s|$)|\.\.\.$|%YAML )/u;

interface Extent {
  readonly size: number;
  readonly depth: number;
}

/** Whether text starts as a block of YAML does. Any text at all is valid YAML, so parsing it would not tell. */
export function looksLikeYaml(text: string): boolean {
  const lines = text.slice(0, 20_000).split(/\r\n?|\n/);
  if (text.length > 20_000 && lines.length > 1) lines.pop();
  const filled = lines.filter((line) => !/^\s*(#|$)/.test(line));
  const margin = filled[0]?.search(/\S/);
  const outer = filled.filter((line) => line.search(/\S/) <= margin).map((line) => line.trim());
  return (
    outer.every((line) => UNINDENTED.test(line) || /^[\]}]$/.test(line)) &&
    filled.some((line) => /:(\s|$)/.test(line))
  );
}

/** Parses YAML to what JSON could hold, so times stay text. Several documents give a list. */
export async function parseYaml(text: string): Promise<unknown> {
  checkLimit('yaml', text.length);
  const { CORE_SCHEMA, loadAll, mergeTag, YAMLException } = await import('js-yaml');
  let documents: unknown[];
  try {
    documents = loadAll(text, {
      schema: CORE_SCHEMA.withTags(mergeTag),
      // The library counts levels in its own way, so it only guards the stack, and the limit is checked below.
      maxDepth: 2 * limitOf('nesting'),
      maxTotalMergeKeys: 1_000_000,
    }).filter((document) => document !== null);
  } catch (cause) {
    const { reason, mark } =
      cause instanceof YAMLException ? cause : { reason: String(cause), mark: undefined };
    if (cause instanceof RangeError || reason.includes('maxDepth')) checkLimit('nesting', Infinity);
    if (reason.includes('maxTotalMergeKeys')) checkLimit('yaml', Infinity);
    throw new GraphError(
      'unreadable-file',
      `it is not valid YAML: ${reason}${mark ? ` on line ${mark.line + 1}` : ''}. Mend it there.`,
      { cause },
    );
  }
  const value = documents.length === 1 ? documents[0] : documents;
  extentOf(value, 1, new Map());
  return value;
}

/**
 * Checks the size and depth that a value would have with its aliases written out. An alias is one more reference to
 * the same object, which costs nothing until something copies or saves it. One inside itself is endlessly deep.
 */
function extentOf(value: unknown, level: number, known: Map<object, Extent>): Extent {
  if (typeof value !== 'object' || !value)
    return { size: typeof value === 'string' ? value.length : 1, depth: 0 };
  let extent = known.get(value);
  checkLimit('nesting', level + (extent ? extent.depth - 1 : 0));
  if (extent) return extent;
  let [size, depth] = [1, 0];
  if (!Array.isArray(value)) for (const key of Object.keys(value)) size += key.length;
  for (const child of Object.values(value)) {
    const inner = extentOf(child, level + 1, known);
    checkLimit('yaml', (size += Math.max(inner.size, 1)));
    depth = Math.max(depth, inner.depth);
  }
  known.set(value, (extent = { size, depth: depth + 1 }));
  return extent;
}
