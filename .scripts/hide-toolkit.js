import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

/**
 * Has the built entry points import the toolkit by a relative path. It is built as an entry point, so that they share one
 * copy, but the package does not export it, so no app can come to depend on it.
 */
export function hideToolkit() {
  for (const [folder, extension] of [
    ['fesm2022', 'mjs'],
    ['types', 'js'],
  ]) {
    for (const name of readdirSync(join(root, 'dist/rxgraph', folder)).filter(
      (name) => !name.endsWith('.map'),
    )) {
      const path = join(root, 'dist/rxgraph', folder, name);
      writeFileSync(
        path,
        readFileSync(path, 'utf8').replace(
          /'(rxgraph\/toolkit[/\w]*)'/g,
          (_, name) => `'./${name.replaceAll('/', '-')}.${extension}'`,
        ),
      );
    }
  }
}
