import { crc32 } from 'node:zlib';
import { RoomError } from '../client/room-error.js';

const VERSION = 1;
export const FILE_HEADER = Buffer.from([...Buffer.from('RXGROOM'), VERSION]);
/** The update's length, its checksum, and a checksum of those two, so that a damaged length is not taken for a torn end. */
const RECORD_HEADER_BYTES = 12;

export function encodeRecord(update: Uint8Array): Buffer {
  const header = Buffer.alloc(RECORD_HEADER_BYTES);
  header.writeUInt32BE(update.length, 0);
  header.writeUInt32BE(crc32(update), 4);
  header.writeUInt32BE(crc32(header.subarray(0, 8)), 8);
  return Buffer.concat([header, update]);
}

/** Reads a file's updates. A file with no `finishedSize` may end in a write that was cut short, which is left out. */
export function decodeFile(path: string, bytes: Buffer, finishedSize: number | undefined): Uint8Array[] {
  const damage = (what: string) =>
    new RoomError('damaged', `${path} ${what}. Restore it from a backup, or move it away to do without it.`);
  const updates: Uint8Array[] = [];
  const endAt = (offset: number, isCutShort: boolean) => {
    // After a power cut, a file may have its new length and zeros for its new content.
    const isTorn = isCutShort || bytes.subarray(offset).every((byte) => byte === 0);
    if (finishedSize === undefined && isTorn) return updates;
    throw damage(`is damaged at byte ${offset}`);
  };

  if (finishedSize !== undefined && bytes.length !== finishedSize)
    throw damage(`has ${bytes.length} bytes, and was written with ${finishedSize}`);
  const header = bytes.subarray(0, FILE_HEADER.length);
  if (!header.equals(FILE_HEADER)) {
    if (header.length === FILE_HEADER.length && header.subarray(0, -1).equals(FILE_HEADER.subarray(0, -1)))
      throw new RoomError(
        'damaged',
        `${path} has format ${header.at(-1)}, not ${VERSION}. Update rxgraph-server.`,
      );
    return endAt(0, header.equals(FILE_HEADER.subarray(0, header.length)));
  }
  for (let offset = header.length; offset < bytes.length;) {
    const start = offset + RECORD_HEADER_BYTES;
    if (start > bytes.length) return endAt(offset, true);
    if (crc32(bytes.subarray(offset, offset + 8)) !== bytes.readUInt32BE(offset + 8))
      return endAt(offset, false);
    const end = start + bytes.readUInt32BE(offset);
    if (end > bytes.length) return endAt(offset, true);
    const update = bytes.subarray(start, end);
    if (crc32(update) !== bytes.readUInt32BE(offset + 4)) return endAt(offset, false);
    updates.push(new Uint8Array(update));
    offset = end;
  }
  return updates;
}
