import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { manifest } from './package.js';
import { root } from './run.js';

const FOLDER = join(root, 'dist/rxgraph/browser');

/** Bundles the core with its dependencies into one ES module, and puts their licences beside it. */
export async function buildBrowserModule() {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [manifest.exports['.'].default],
    outfile: join(FOLDER, 'rxgraph.js'),
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    metafile: true,
    banner: {
      js: `/*! rxgraph ${manifest.version}, MIT. For the code bundled with it, see LICENSES.txt. */`,
    },
  });
  const bundled = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  writeFileSync(join(FOLDER, 'LICENSES.txt'), [...new Set(bundled)].sort().map(licenceOf).join('\n\n'));
}

function licenceOf(folder) {
  const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file, so it cannot be bundled.`);
  return `# ${folder.split('node_modules/').pop()}\n\n${readFileSync(join(root, folder, file), 'utf8')}`;
}
