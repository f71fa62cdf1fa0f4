import type { ReadResult, Warn } from '../imported-graph';
import { fieldsOf, listFirstFew } from '../text/fields';

const CONNECTION_KEY =
  /^(.*(edges|links|connections|relations|relationships|transitions|dependencies)|arcs|wires|arrows|lines|flows|adjacency|depends_?on|next|targets|neighbou?rs)$/i;
const END_PAIRS = [
  [/^(source|src)/i, /^(target|dst|dest)/i],
  [/^from/i, /^to/i],
  [/^start(_?node|_?id)/i, /^end(_?node|_?id)/i],
];
const SAMPLE = 100;

function looksLikeConnections([key, value]: [string, unknown]): boolean {
  const items: unknown[] = Array.isArray(value) ? value : Object.values(fieldsOf(value));
  const fields = Object.keys(fieldsOf(items[0]));
  return (
    items.length > 0 &&
    (CONNECTION_KEY.test(key) ||
      END_PAIRS.some((pair) => pair.every((end) => fields.some((field) => end.test(field)))))
  );
}

/** Warns if nodes came with no connections while a key that no reader took, of the graph or of a node, seems to hold them. */
export function warnOfUnreadConnections(result: ReadResult, graph: unknown, warn: Warn): void {
  if (result.connections.length || !result.blocks.length) return;
  const owners = [graph, result.meta, ...result.blocks.slice(0, SAMPLE).map(({ meta }) => meta)];
  const keys = new Set(
    owners
      .flatMap((owner) => Object.entries(fieldsOf(owner)).filter(looksLikeConnections))
      .map(([key]) => key),
  );
  if (keys.size)
    warn(
      `No connections were found, but ${listFirstFew([...keys])} may hold them in a form that is not read. List them under "edges", each with a source and a target.`,
    );
}
