import { build } from 'esbuild';
import { basename, join } from 'node:path';

/** Bundles a file of the benchmark, given from this folder, to run as a process of its own. Returns the bundle's path. */
export async function bundleForNode(root: string, file: string): Promise<string> {
  const outfile = join(root, '.cache/bench', `${basename(file, '.ts')}.js`);
  await build({
    entryPoints: [join(root, 'projects/bench/src', file)],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return outfile;
}
