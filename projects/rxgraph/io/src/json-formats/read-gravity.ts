import type { Block, Connection, Group } from 'rxgraph';
import type { ReadResult } from '../imported-graph';
import { sizeToFit } from '../parsed-graph/placement';
import { omitUndefined, type Fields, fieldsOf, textOf, unlessEmpty, without } from '../text/fields';
import { objectsIn } from '../text/json';

const BLOCK_FIELDS = ['id', 'is', 'name', 'x', 'y', 'width', 'height', 'anchors', 'group', 'style'];
const CONNECTION_FIELDS = [
  'id',
  'sourceBlockId',
  'sourceAnchorId',
  'targetBlockId',
  'targetAnchorId',
  'label',
  'dashed',
  'points',
  'style',
];

export function isGravity({ blocks }: Fields): boolean {
  return Array.isArray(blocks) && (!blocks.length || 'x' in fieldsOf(blocks[0]));
}

/** Reads the `{ blocks, connections }` of `@gravity-ui/graph`, whose entities are nearly ours. */
export function readGravity(json: Fields): ReadResult {
  const blocks = objectsIn(json, 'blocks').map(
    (block) => ({ ...sizeToFit(textOf(block['name']) ?? ''), ...split(block, BLOCK_FIELDS) }) as Block,
  );
  const connections = objectsIn(json, 'connections').map((connection): Connection => {
    const stroke = textOf(fieldsOf(connection['styles'])['background']);
    return { ...(stroke && { style: { stroke } }), ...split(connection, CONNECTION_FIELDS) };
  });
  // In that format, a group exists as soon as a block refers to it.
  const listed = objectsIn(json, 'groups') as unknown as Group[];
  const named = new Set(blocks.flatMap(({ group }) => group ?? []));
  for (const { id } of listed) named.delete(id);
  const groups = [...listed, ...Array.from(named, (id) => ({ id, name: String(id) }))];
  return omitUndefined({
    blocks,
    connections,
    groups,
    meta: unlessEmpty(without(json, 'blocks', 'connections', 'groups')),
  });
}

/** Keeps the known fields, and moves the others in beside what `meta` holds. */
function split(entity: Fields, known: readonly string[]): Fields {
  const own = Object.entries(entity).filter(([field, value]) => known.includes(field) && value !== null);
  const rest = unlessEmpty(without(entity, ...known, 'meta', 'selected'));
  return omitUndefined({
    ...Object.fromEntries(own),
    meta: rest ? { ...rest, ...fieldsOf(entity['meta']) } : (entity['meta'] ?? undefined),
  });
}
