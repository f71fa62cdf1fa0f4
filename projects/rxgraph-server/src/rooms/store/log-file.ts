import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { makeFolder, syncFolder, unlessMissing } from './files.js';
import { encodeRecord, FILE_HEADER } from './log-format.js';

/** A file that only this process appends to. */
export class LogFile {
  private size = 0;

  private constructor(
    private readonly path: string,
    private readonly handle: FileHandle,
  ) {}

  static async create(folder: string, extension: 'open' | 'tmp'): Promise<LogFile> {
    await makeFolder(folder);
    const path = join(folder, `${randomUUID()}.${extension}`);
    return new LogFile(path, await open(path, 'ax', 0o600));
  }

  /** Returns false if a compaction has taken the file, and so may have read it without this update. */
  async append(update: Uint8Array): Promise<boolean> {
    const isFirst = this.size === 0;
    const bytes = isFirst ? Buffer.concat([FILE_HEADER, encodeRecord(update)]) : encodeRecord(update);
    await this.handle.appendFile(bytes);
    this.size += bytes.length;
    await this.handle.datasync();
    if (isFirst) await syncFolder(dirname(this.path));
    return !!(await unlessMissing(stat(this.path)));
  }

  /** Puts the file's size in its name, so that from now on a missing end counts as damage. */
  async finish(): Promise<boolean> {
    await this.handle.close();
    const finished = this.path.replace(/\w+$/, `${this.size}.log`);
    return !!(await unlessMissing(rename(this.path, finished).then(() => true)));
  }

  /** Gives up on a file that may end in half a record. One without a whole record is removed, lest a full disk fill with them. */
  async abandon(): Promise<void> {
    await this.handle.close().catch(() => undefined);
    if (this.size === 0) await rm(this.path, { force: true }).catch(() => undefined);
  }
}
