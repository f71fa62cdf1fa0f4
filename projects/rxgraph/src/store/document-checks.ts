import { GraphError } from 'rxgraph/toolkit';
import type { Entities, Kind } from '../model/entities';

/** The names that other libraries give their lists. */
const FOREIGN_LISTS: Readonly<Record<string, Kind>> = {
  nodes: 'blocks',
  vertices: 'blocks',
  elements: 'blocks',
  cells: 'blocks',
  nodeDataArray: 'blocks',
  edges: 'connections',
  links: 'connections',
  linkDataArray: 'connections',
};

/** Throws for a document of a later release: opening and saving it could lose what this one does not know. */
export function checkVersion({ format, version }: Entities & { format?: unknown; version?: unknown }): void {
  if (format === 'rxgraph' && Number(version) > 1)
    throw new GraphError(
      'newer-version',
      `the document is of version ${Number(version)}, and this release reads up to version 1. Upgrade rxgraph.`,
    );
}

/** The error to report if `entities` has another library's lists in place of ours. */
export function foreignListsIn(entities: Entities): GraphError | undefined {
  const names = Object.keys(FOREIGN_LISTS).filter(
    (name) => typeof entities[name as Kind] === 'object' && !entities[FOREIGN_LISTS[name]],
  );
  if (!names.length) return undefined;
  return new GraphError(
    'invalid-argument',
    `the graph does not read ${names.join(' or ')}. Give it blocks and connections, or convert the data with importGraph from rxgraph/io.`,
  );
}
