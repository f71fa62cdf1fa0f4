import { pathToFileURL } from 'node:url';
import { root } from '../../../.scripts/run.js';
import { Folder } from './folder';

export const tarball = (name = 'rxgraph'): string => JSON.parse(process.env['INSTALL_TARBALLS']!)[name];

/** The URL of a new repository with the working tree in it, so that uncommitted work is tested too. */
export function gitUrl(): string {
  const repository = new Folder('repository');
  repository.run('git', 'init', '--bare');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap(
    (one) => ['-c', one],
  );
  const git = ['-C', root, `--git-dir=${repository.path()}`, `--work-tree=${root}`, ...settings];
  repository.run('git', ...git, 'add', '--all');
  repository.run('git', ...git, 'commit', '--no-verify', '--message=The working tree');
  return `git+${pathToFileURL(repository.path())}`;
}
