import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

/**
 * Has the built entry points import the toolkit by a relative path. It is built as an entry point, so that they share one
 * copy, but the package does not export it, so no app can come to depend on it.
 */
export function hideToolkit() {
  for (const [folder, file] of [
    ['fesm2022', './rxgraph-toolkit.mjs'],
    ['types', './rxgraph-toolkit.js'],
  ]) {
    for (const name of readdirSync(join(root, 'dist/rxgraph', folder)).filter(
      (name) => !name.endsWith('.map'),
    )) {
      const path = join(root, 'dist/rxgraph', folder, name);
      writeFileSync(path, readFileSync(path, 'utf8').replaceAll("'rxgraph/toolkit'", `'${file}'`));
    }
  }
}
