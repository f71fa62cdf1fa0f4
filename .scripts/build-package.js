// Builds all that the package ships: the entry points, the module for pages with no bundler, and `ng add`.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildBrowserModule } from './browser-module.js';
import { hideToolkit } from './hide-toolkit.js';
import { fail, root, run } from './run.js';

const SCHEMATICS = 'projects/rxgraph-schematics';

// First, because it empties dist/rxgraph. CI turns Angular's cache off, so the API report is the same everywhere.
if (!run('npx', ['ng', 'build', 'rxgraph'], { CI: 'true' })) fail('The library does not build.');

hideToolkit();
await buildBrowserModule();

if (!run('npx', ['tsc', '-p', SCHEMATICS])) fail('The schematics do not compile.');
for (const name of ['collection.json', 'schema.json']) {
  copyFileSync(join(root, SCHEMATICS, name), join(root, 'dist/rxgraph/schematics', name));
}
