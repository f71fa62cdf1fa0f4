import { createHash } from 'node:crypto';
import { open, readdir, rename, rm, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { syncFolder, unlessMissing } from './files.js';
import { LogFile } from './log-file.js';
import { decodeFile } from './log-format.js';
import type { RoomStore } from './room-store.js';

const LOG_NAME = /^[\da-f-]+\.(?:open|sealed|(\d+)\.log)$/;
/** The age at which a temporary file must be that of a compaction which died. */
const ABANDONED_MS = 3_600_000;

/**
 * The default store: a folder for each room, with checksummed logs in it. Several processes may share it without
 * locks, since each appends to a file of its own.
 */
export function folderStore(folder: string): Required<RoomStore> {
  if (typeof folder !== 'string' || !folder)
    throw new TypeError('Give the path of a folder to store rooms in.');
  const root = resolve(folder);
  /** The files that are between appends. One in use is taken out, so that no two appends share it. */
  const idle = new Map<string, LogFile[]>();

  /** The hash keeps names apart on any file system. The start is only for people to read. */
  function folderOf(name: string): string {
    const start = name.toLowerCase().replace(/[^a-z\d]+/g, '_');
    return join(
      root,
      `${start.slice(0, 24)}-${createHash('sha256').update(name).digest('hex').slice(0, 40)}`,
    );
  }

  return {
    load: async (name) => [...(await readLogs(folderOf(name))).values()].flat(),

    async append(name, update) {
      for (;;) {
        const file = idle.get(name)?.pop() ?? (await LogFile.create(folderOf(name), 'open'));
        if (await appendOrAbandon(file, update))
          return void idle.set(name, [...(idle.get(name) ?? []), file]);
      }
    },

    compact: (name, merge) => compact(folderOf(name), merge),

    async unload(name) {
      const files = idle.get(name) ?? [];
      idle.delete(name);
      for (const file of files) await file.finish();
    },
  };
}

async function appendOrAbandon(file: LogFile, update: Uint8Array): Promise<boolean> {
  let isStored = false;
  try {
    return (isStored = await file.append(update));
  } finally {
    if (!isStored) await file.abandon();
  }
}

async function namesIn(folder: string): Promise<string[]> {
  return (await unlessMissing(readdir(folder))) ?? [];
}

/** Lists the folder until that shows nothing new: a file that vanishes meanwhile has been renamed, or merged into a new one. */
async function readLogs(folder: string): Promise<Map<string, Uint8Array[]>> {
  const logs = new Map<string, Uint8Array[]>();
  for (;;) {
    const unread = (await namesIn(folder)).filter((name) => LOG_NAME.test(name) && !logs.has(name));
    if (!unread.length) return logs;
    for (const name of unread) logs.set(name, (await unlessMissing(readLog(folder, name))) ?? []);
  }
}

async function readLog(folder: string, name: string): Promise<Uint8Array[]> {
  const size = LOG_NAME.exec(name)?.[1];
  const path = join(folder, name);
  // Windows syncs only a file that is open for writing.
  const handle = await open(path, !size && process.platform === 'win32' ? 'r+' : 'r');
  try {
    const bytes = await handle.readFile();
    // What is loaded counts as stored, and its writer may have died before syncing it.
    if (!size) await handle.datasync();
    return decodeFile(path, bytes, size ? Number(size) : undefined);
  } finally {
    await handle.close();
  }
}

async function compact(folder: string, merge: (updates: readonly Uint8Array[]) => Uint8Array): Promise<void> {
  for (const name of await namesIn(folder)) {
    const path = join(folder, name);
    // Its writer looks for the old name after each append, and writes that update again elsewhere if the name is gone.
    if (name.endsWith('.open')) await unlessMissing(rename(path, path.replace(/open$/, 'sealed')));
    const modified = name.endsWith('.tmp') && (await unlessMissing(stat(path)))?.mtimeMs;
    if (modified && Date.now() - modified > ABANDONED_MS) await rm(path, { force: true });
  }
  const logs = await readLogs(folder);
  if (!logs.size) return;
  const merged = merge([...logs.values()].flat());
  const file = await LogFile.create(folder, 'tmp');
  if (!(await appendOrAbandon(file, merged)) || !(await file.finish())) return;
  await syncFolder(folder);
  for (const name of logs.keys()) if (!name.endsWith('.open')) await rm(join(folder, name), { force: true });
}
