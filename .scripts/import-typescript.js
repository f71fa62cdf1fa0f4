import { build } from 'esbuild';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './run.js';

/** Bundles a TypeScript file of the workspace into `.cache/`, and imports it. */
export async function importTypeScript(file) {
  // Test workers bundle the same file at the same time, and none may read what another is still writing.
  const suffix = process.env.TEST_PARALLEL_INDEX ?? '';
  const outfile = join(root, '.cache', file.replace(/\.ts$/, `${suffix}.js`));
  await build({
    entryPoints: [join(root, file)],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return import(pathToFileURL(outfile).href);
}
