import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root, run } from './run.js';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const manifest = manifestIn(root);

/** Builds the packages, unless SKIP_BUILD says that dist/ is fresh, and describes them. The first is rxgraph. */
export function builtPackages() {
  if (!process.env.SKIP_BUILD && !run('npm', ['run', 'build:packages'])) process.exit(1);
  return [root, join(root, 'dist/rxgraph-ui'), join(root, 'dist/rxgraph-server')].map((folder) => {
    const { name, version, exports } = manifestIn(folder);
    const entryPoints = Object.entries(exports)
      .filter(([, target]) => target.types)
      .map(([path, target]) => ({ name: name + path.slice(1), types: join(folder, target.types) }));
    return { name, version, folder, entryPoints };
  });
}

/** Packs each package into a folder, and returns the paths of the tarballs by the names of the packages. */
export function pack(into) {
  const tarballs = {};
  for (const { name, version, folder } of builtPackages()) {
    if (!run('npm', ['pack', folder, '--ignore-scripts', '--loglevel=error', '--pack-destination', into]))
      fail(`${name} could not be packed.`);
    tarballs[name] = join(into, `${name}-${version}.tgz`);
  }
  return tarballs;
}
