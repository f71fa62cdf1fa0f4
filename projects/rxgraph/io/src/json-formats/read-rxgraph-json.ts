import { GraphError } from 'rxgraph';
import type { ReadContext, ReadResult } from '../imported-graph';
import type { Fields } from '../text/fields';
import { objectsIn } from '../text/json';

const VERSION = 1;
const FIELDS = ['format', 'version', 'blocks', 'connections', 'groups'];

export function isRxgraphJson(json: Fields): boolean {
  return json['format'] === 'rxgraph';
}

/** Reads what `graph.toJSON()` gives. */
export function readRxgraphJson(json: Fields, { warn }: ReadContext): ReadResult {
  const { version } = json;
  if (typeof version === 'number' && version > VERSION) {
    throw new GraphError(
      'newer-version',
      `it is of version ${version}, and this release reads up to version ${VERSION}. Upgrade rxgraph.`,
    );
  }
  if (version !== VERSION)
    throw new GraphError(
      'unreadable-file',
      `its version is ${JSON.stringify(version)}. Give it "version": ${VERSION}.`,
    );
  for (const field of Object.keys(json))
    if (!FIELDS.includes(field))
      warn(`The top-level field "${field}" is not part of the format and was left out.`);
  return {
    blocks: objectsIn(json, 'blocks'),
    connections: objectsIn(json, 'connections'),
    groups: objectsIn(json, 'groups'),
  } as unknown as ReadResult;
}
