// Checks each packed tarball's manifest, and that its types resolve as its code does.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pack } from './package.js';
import { fail, root, run } from './run.js';

const folder = join(root, '.cache/package');
mkdirSync(folder, { recursive: true });

const passed = Object.values(pack(folder)).flatMap((tarball) => [
  run('npx', ['publint', 'run', tarball, '--strict']),
  run('npx', [
    'attw',
    tarball,
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    '--format',
    'table-flipped',
  ]),
]);
if (passed.includes(false)) fail('The packages have the faults listed above.');
