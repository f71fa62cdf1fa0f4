import { type Id, isObject } from 'rxgraph/toolkit';
import type { Connection, StoredConnection } from '../model/entities';
import type { Patch } from '../model/patch';

const DIGITS = /* @__PURE__ */ Array.from('0123456789abcdefghjkmnpqrstvwxyz', (digit) => digit.charCodeAt(0));

/** Two independent 32-bit hashes, fed one value at a time. */
class EndsHash {
  private low = 0;
  private high = 0;

  /** Documents and apps store these ids, so the result must never change. */
  idOf(connection: Connection): string {
    this.low = 0x811c9dc5;
    this.high = 0x2545f491;
    this.add(connection.sourceBlockId);
    this.add(connection.sourceAnchorId);
    this.add(connection.sourceGroupId);
    this.add(connection.targetBlockId);
    this.add(connection.targetAnchorId);
    this.add(connection.targetGroupId);
    const { low, high } = this;
    // prettier-ignore
    return String.fromCharCode(
      0x63, 0x2d,
      DIGITS[low >>> 27], DIGITS[(low >>> 22) & 31], DIGITS[(low >>> 17) & 31], DIGITS[(low >>> 12) & 31], DIGITS[(low >>> 7) & 31],
      DIGITS[high >>> 27], DIGITS[(high >>> 22) & 31], DIGITS[(high >>> 17) & 31], DIGITS[(high >>> 12) & 31], DIGITS[(high >>> 7) & 31],
    );
  }

  private add(id: Id | undefined): void {
    const text = typeof id === 'string' ? id : typeof id === 'number' ? String(id) : '';
    for (let i = 0; i < text.length; i++) this.mix(text.charCodeAt(i));
    // No character has these codes, so the ends cannot run together, and 1 differs from '1'.
    this.mix(typeof id === 'string' ? 0x10000 : 0x20000);
  }

  private mix(code: number): void {
    this.low = Math.imul(this.low ^ code, 0x9e3779b1);
    this.low ^= this.low >>> 15;
    this.high = Math.imul(this.high ^ code, 0x85ebca6b);
    this.high ^= this.high >>> 13;
  }
}

// What is not even an object is left for validation to report.
const lacksId = (connection: Connection) => isObject(connection) && connection['id'] === undefined;

/** The patch, with an id from `newId` for each connection that it adds without one. */
export function withNewIds(patch: Patch, newId: () => Id): Patch {
  const added: unknown = patch?.connections?.add;
  if (!Array.isArray(added)) return patch;
  const add = added.map((one: Connection) => (lacksId(one) ? { ...one, id: newId() } : one));
  return { ...patch, connections: { ...patch.connections, add } };
}

/**
 * Gives each connection that lacks an id one that follows from its ends, so it is the same on every
 * load and survives edits to the rest of the list. Parallel connections are numbered in order.
 */
export function withConnectionIds<Meta>(
  connections: readonly Connection<Meta>[],
  isTaken: (id: Id) => boolean = () => false,
): readonly StoredConnection<Meta>[] {
  if (!connections.some(lacksId)) return connections as StoredConnection<Meta>[];

  const given = new Set<Id | undefined>();
  for (const connection of connections) if (!lacksId(connection)) given.add(connection?.id);
  const counts = new Map<string, number>();
  const hash = new EndsHash();

  return connections.map((connection) => {
    if (!lacksId(connection)) return connection as StoredConnection<Meta>;
    const stem = hash.idOf(connection);
    let count = counts.get(stem) ?? 0;
    let id: string;
    do id = ++count === 1 ? stem : `${stem}-${count}`;
    while (given.has(id) || isTaken(id));
    counts.set(stem, count);
    return 'id' in connection ? { ...connection, id } : { id, ...connection };
  });
}
