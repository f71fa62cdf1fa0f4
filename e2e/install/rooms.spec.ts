import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { root } from '../../.scripts/run.js';
import { Folder } from './support/folder';
import { tarball } from './support/sources';

test('the libraries of rooms are installed only on request, and rooms then work with no Express or Redis', () => {
  const app = new Folder('rooms');
  app.write('package.json', JSON.stringify({ private: true, type: 'module' }));
  app.run('npm', 'install', tarball('rxgraph-server'));
  const installed = (names) => names.filter((name) => existsSync(app.path('node_modules', name)));
  expect(installed(['yjs', '@hocuspocus', 'ws'])).toEqual([]);

  const peers = ['yjs', 'y-protocols', '@hocuspocus/server@3', '@hocuspocus/provider@3', 'ws', 'rxjs@7'];
  app.run('npm', 'install', ...peers, '@types/node@20');
  expect(installed(['express', 'ioredis'])).toEqual([]);
  app.copyApp('rooms', '.');
  const strict = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  app.run('node', join(root, 'node_modules/typescript/bin/tsc'), ...strict, 'main.ts');
  expect(app.run('node', 'main.js')).toMatch(/^stored twice\n.*npm install ioredis/);
});
