import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** The commit of the latest release. */
export const RELEASED_COMMIT = 'e7bea608cd393c5320abf5a96ce70c257f44a13a';

/** Unpacks the released source of the library into the cache and returns its root, or `undefined` if git lacks that commit. */
export function unpackReleasedSource(root: string): string | undefined {
  const folder = join(root, '.cache/bench/released');
  const archive = join(folder, 'source.tar');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const git = spawnSync('git', ['archive', '--output', archive, RELEASED_COMMIT, 'projects/rxgraph/src'], {
    cwd: root,
  });
  if (git.status !== 0) return undefined;
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: folder });
  return folder;
}
