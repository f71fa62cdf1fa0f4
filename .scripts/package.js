import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root, run } from './run.js';

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Each entry point of `exports`: the name to import it by, and the path of its types. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, target]) => target.types)
  .map(([path, target]) => ({ name: manifest.name + path.slice(1), types: join(root, target.types) }));

/** Builds the package, unless SKIP_BUILD says that dist/ is fresh. */
export function ensureBuilt() {
  if (!process.env.SKIP_BUILD && !run('node', ['.scripts/build-package.js'])) process.exit(1);
}

/** Packs the package into a folder, and returns the path of the tarball. */
export function pack(folder) {
  ensureBuilt();
  if (!run('npm', ['pack', '--ignore-scripts', '--loglevel=error', '--pack-destination', folder])) {
    fail('The package could not be packed.');
  }
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}
