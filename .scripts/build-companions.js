// Builds the packages that stand beside rxgraph, each into a folder of dist/ that is ready to be packed.
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root, run } from './run.js';

// CI turns Angular's cache off, so the API report is the same everywhere.
if (!run('npx', ['ng', 'build', 'rxgraph-ui'], { CI: 'true' })) fail('rxgraph-ui does not build.');

rmSync(join(root, 'dist/rxgraph-server'), { recursive: true, force: true });
if (!run('npx', ['tsc', '-p', 'projects/rxgraph-server/tsconfig.lib.json']))
  fail('rxgraph-server does not build.');
copyFileSync(
  join(root, 'projects/rxgraph-server/package.json'),
  join(root, 'dist/rxgraph-server/package.json'),
);

for (const name of ['rxgraph-ui', 'rxgraph-server'])
  copyFileSync(join(root, 'LICENSE'), join(root, 'dist', name, 'LICENSE'));
