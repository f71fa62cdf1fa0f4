import { type GraphCore, type GraphDocument, GraphError, type Id, type StoredConnection } from 'rxgraph';
import { dotWriter } from '../dot/write-dot';
import { graphmlWriter } from '../graphml/write-graphml';
import { jsonCanvasWriter } from '../json-canvas/write-json-canvas';
import { readText } from '../read-text';
import { type Entity, ExportContext } from '../writing/export-context';
import { encode, extrasOf } from '../writing/extras';

/** The text formats that a graph can be written in. */
export type ExportFormat = 'rxgraph' | 'json-canvas' | 'dot' | 'graphml' | 'drawio' | 'mermaid';

/** What to export. */
export interface ExportOptions {
  /** Only the selected blocks and groups, and the connections among them. */
  readonly selection?: boolean;
}

const WRITERS = { 'json-canvas': jsonCanvasWriter, dot: dotWriter, graphml: graphmlWriter };

export function documentOf(graph: GraphCore, { selection }: ExportOptions): GraphDocument {
  return selection ? graph.selection.toJSON() : graph.toJSON();
}

/**
 * Writes a graph as the text of a file. What the format cannot express goes in an attribute named `rxgraph`, so
 * that `importGraph` gives the same graph back. Mermaid has no place for that, and keeps only what it can draw.
 */
export async function exportGraph(
  graph: GraphCore,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<string> {
  const document = documentOf(graph, options);
  if (format === 'rxgraph') return JSON.stringify(document);
  if (format === 'mermaid') return (await import('../mermaid/write-mermaid')).writeMermaid(document);
  if (format !== 'drawio' && !Object.hasOwn(WRITERS, format)) {
    throw new GraphError(
      'invalid-argument',
      `there is no export format ${JSON.stringify(format)}. Use rxgraph, mermaid, drawio, ${Object.keys(WRITERS).join(', ')}.`,
    );
  }
  const writer =
    format === 'drawio' ? (await import('../drawio/write-drawio')).drawioWriter : WRITERS[format];
  const context = new ExportContext(
    document,
    (id, isGroup) => writer.sanitiseId(id, isGroup),
    writer.sharesIds,
  );
  const fits = (c: StoredConnection) =>
    !!context.endOf(c, 'source') && !!context.endOf(c, 'target') && (writer.canWrite?.(c, context) ?? true);
  const connections = document.connections.filter(fits);
  const unsupportedConnections = document.connections.flatMap((connection, place) =>
    fits(connection) ? [] : { place, connection },
  );
  if (unsupportedConnections.length)
    context.unsupportedConnections = encode({ connections: unsupportedConnections });

  // Reading the output back shows exactly what the format loses, without a list to keep in step with the reader.
  const read = await readText(writer.write(context, connections), { format, warn: () => undefined });
  const compare = (originals: readonly Entity[], results: readonly { id?: Id }[]) => {
    const byId = new Map(results.map((result) => [result.id, result]));
    const keepsOrder = originals.every((entity, i) => results[i]?.id === context.idOf(entity));
    originals.forEach((entity, i) => {
      context.extras.set(
        entity,
        extrasOf(entity, byId.get(context.idOf(entity)) ?? {}, keepsOrder ? undefined : i),
      );
    });
  };
  compare(document.blocks, read.blocks);
  compare(document.groups, read.groups);
  compare(connections, read.connections);
  return writer.write(context, connections);
}
