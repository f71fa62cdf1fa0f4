/** What the header of a relationship file for `neo4j-admin import` says. */
export interface Neo4jColumns {
  readonly ends: [source: number, target: number];
  /** The column of the relationship's type, if there is one. */
  readonly label: number | undefined;
  /** The ID space of each end, if they differ. The same id in two spaces is two nodes. */
  readonly idSpaces: readonly [source: string, target: string] | undefined;
}

/** Reads headers such as `:START_ID(Person),role,:END_ID(Movie),:TYPE`, and gives `undefined` for any other. */
export function neo4jColumnsOf(header: readonly string[]): Neo4jColumns | undefined {
  const [source, target, label] = [/:START_ID\b/i, /:END_ID\b/i, /:TYPE$/i].map((kind) =>
    header.findIndex((name) => kind.test(name)),
  );
  if (source < 0 || target < 0 || source === target) return undefined;
  const [from, to] = [source, target].map((i) => /_ID\(([^()]*)\)/i.exec(header[i])?.[1] ?? '');
  return {
    ends: [source, target],
    label: label < 0 ? undefined : label,
    idSpaces: from === to ? undefined : [from, to],
  };
}
