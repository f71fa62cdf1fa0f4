import { type Graph, type GraphDocument, GraphError, type Id, type StoredConnection } from 'rxgraph';
import { dotWriter } from '../dot/write-dot';
import { graphmlWriter } from '../graphml/write-graphml';
import { jsonCanvasWriter } from '../json-canvas/write-json-canvas';
import { readText } from '../read-text';
import { type Entity, Manuscript } from './manuscript';
import { encode, remainderOf } from './remainder';

/** The text formats that a graph can be written in. */
export type ExportFormat = 'rxgraph' | 'json-canvas' | 'dot' | 'graphml';

/** What to export. */
export interface ExportOptions {
  /** Only the selected blocks and groups, and the connections among them. */
  readonly selection?: boolean;
}

const WRITERS = { 'json-canvas': jsonCanvasWriter, dot: dotWriter, graphml: graphmlWriter };

export function documentOf(graph: Graph, { selection }: ExportOptions): GraphDocument {
  return selection ? graph.selection.toJSON() : graph.toJSON();
}

/**
 * A graph as the text of a file. Other tools get all that the format can say. The rest goes in an attribute
 * named `rxgraph`, so that `importGraph` gives the same graph back.
 */
export async function exportGraph(
  graph: Graph,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<string> {
  const document = documentOf(graph, options);
  if (format === 'rxgraph') return JSON.stringify(document);
  if (!Object.hasOwn(WRITERS, format)) {
    throw new GraphError(
      'invalid-argument',
      `there is no export format ${JSON.stringify(format)}. Use rxgraph, ${Object.keys(WRITERS).join(', ')}.`,
    );
  }
  const writer = WRITERS[format];
  const manuscript = new Manuscript(document, (id, isGroup) => writer.spell(id, isGroup));
  const fits = (c: StoredConnection) =>
    !!manuscript.endOf(c, 'source') &&
    !!manuscript.endOf(c, 'target') &&
    (writer.holds?.(c, manuscript) ?? true);
  const connections = document.connections.filter(fits);
  const unwritten = document.connections.flatMap((connection, place) =>
    fits(connection) ? [] : { place, connection },
  );
  if (unwritten.length) manuscript.unwritten = encode({ connections: unwritten });

  // What the format loses is found by reading it back, so the two can never disagree.
  const read = await readText(writer.write(manuscript, connections), { format, warn: () => undefined });
  const compare = (originals: readonly Entity[], results: readonly { id?: Id }[]) => {
    const byId = new Map(results.map((result) => [result.id, result]));
    const keepsOrder = originals.every((entity, i) => results[i]?.id === manuscript.idOf(entity));
    originals.forEach((entity, i) => {
      manuscript.remainders.set(
        entity,
        remainderOf(entity, byId.get(manuscript.idOf(entity)) ?? {}, keepsOrder ? undefined : i),
      );
    });
  };
  compare(document.blocks, read.blocks);
  compare(document.groups, read.groups);
  compare(connections, read.connections);
  return writer.write(manuscript, connections);
}
