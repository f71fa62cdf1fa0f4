import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { root } from '../../.scripts/run.js';
import { Folder } from './support/folder';
import { tarball } from './support/sources';

test('rxgraph-server installs with no Angular, is typed from its schema, and answers', () => {
  const app = new Folder('gateway');
  app.write('package.json', JSON.stringify({ private: true, type: 'module' }));
  app.run('npm', 'install', tarball('rxgraph-server'), 'express@5', 'rxjs@7', '@types/node@20');
  expect(existsSync(app.path('node_modules/@angular'))).toBe(false);

  app.copyApp('gateway', '.');
  const strict = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
  app.run('node', join(root, 'node_modules/typescript/bin/tsc'), ...strict, 'main.ts');
  expect(app.run('node', 'main.js')).toContain('<title>User 1, User 2</title>');
});
