import * as Y from 'yjs';

/** Throws unless an update can be read in full and is sound. Yjs applies an update bit by bit, and cannot take it back. */
export function decodeChecked(update: Uint8Array): ReturnType<typeof Y.decodeUpdate> {
  const decoded = Y.decodeUpdate(update);
  const isRange = (clock: number, length: number) => length > 0 && Number.isSafeInteger(clock + length);
  let last: Y.AbstractStruct | undefined;
  const clients = new Set<number>();
  for (const struct of decoded.structs) {
    const { client, clock } = struct.id;
    const follows = last?.id.client === client && last.id.clock + last.length === clock;
    const references = struct instanceof Y.Item ? [struct.origin, struct.rightOrigin, struct.parent] : [];
    const refersAhead = references.some(
      (id) => id instanceof Y.ID && id.client === client && id.clock >= clock,
    );
    if (!isRange(clock, struct.length) || refersAhead || (!follows && clients.has(client)))
      throw new Error(`Edit ${clock} of client ${client} is not sound.`);
    clients.add(client);
    last = struct;
  }
  for (const ranges of decoded.ds.clients.values())
    if (!ranges.every(({ clock, len }) => isRange(clock, len))) throw new Error('A deletion is not sound.');
  return decoded;
}

export function hasNewStructs(doc: Y.Doc, { structs }: ReturnType<typeof Y.decodeUpdate>): boolean {
  return structs.some(({ id, length }) => id.clock + length > Y.getState(doc.store, id.client));
}

/** Whether the document has everything in an update, deletions included. It costs what the update covers. */
export function addsNothing(doc: Y.Doc, update: Uint8Array): boolean {
  const decoded = decodeChecked(update);
  if (hasNewStructs(doc, decoded)) return false;
  for (const [client, ranges] of decoded.ds.clients) {
    const structs = doc.store.clients.get(client) ?? [];
    for (const { clock, len } of ranges) {
      if (clock + len > Y.getState(doc.store, client)) return false;
      for (let i = Y.findIndexSS(structs, clock); structs[i]?.id.clock < clock + len; i++)
        if (!structs[i].deleted) return false;
    }
  }
  return true;
}

/**
 * Forgets the edits that wait for others which the document lacks, and returns whether there were any. They have not
 * been stored or checked against the document, and would be applied later as a part of someone else's update.
 */
export function dropPending({ store }: Y.Doc): boolean {
  const hadPending = !!(store.pendingStructs ?? store.pendingDs);
  store.pendingStructs = store.pendingDs = null;
  return hadPending;
}

/** Joins updates into one, a few at a time: `mergeUpdates` is quadratic in their number. */
export function joinUpdates(updates: readonly Uint8Array[]): Uint8Array {
  if (updates.length <= 16) return Y.mergeUpdates([...updates]);
  const size = Math.ceil(updates.length / 16);
  const parts: Uint8Array[] = [];
  for (let i = 0; i < updates.length; i += size) parts.push(joinUpdates(updates.slice(i, i + size)));
  return Y.mergeUpdates(parts);
}

/** Applies stored updates, which come in any order. The largest is nearly all of most rooms, so it is not joined. */
export function applyStored(doc: Y.Doc, updates: readonly Uint8Array[]): void {
  if (!updates.length) return;
  const largest = updates.reduce((a, b) => (b.length > a.length ? b : a));
  const rest = updates.filter((update) => update !== largest);
  Y.applyUpdate(doc, largest);
  if (rest.length) Y.applyUpdate(doc, joinUpdates(rest));
}

/** One update with the same effect as these, and without the content that they delete. */
export function compactUpdates(updates: readonly Uint8Array[]): Uint8Array {
  const doc = new Y.Doc();
  doc.transact(() => applyStored(doc, updates));
  return Y.encodeStateAsUpdate(doc);
}
