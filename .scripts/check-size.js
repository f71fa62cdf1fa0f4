// Weighs a vanilla editor on the core, dependencies included, minified and gzipped.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { builtPackages, manifest } from './package.js';
import { fail, root } from './run.js';

/** In kB of 1,000 bytes. The target is what the core of @gravity-ui/graph weighs; the ceiling only stops growth. */
const TARGET = 64;
const CEILING = 96;

builtPackages();
const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: ['e2e/install/apps/vanilla/main.ts'],
  alias: { rxgraph: manifest.exports['.'].default },
  // The workspace's `paths` lead to the source, and it is the built package that an app gets.
  tsconfigRaw: {},
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  write: false,
  metafile: true,
});

const size = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
const verdict = size > TARGET ? `missed by ${(size - TARGET).toFixed(1)} kB` : 'met';
console.log(
  `A vanilla editor is ${size.toFixed(1)} kB gzipped. Target: ${TARGET} kB, ${verdict}. Ceiling: ${CEILING} kB.`,
);
if (size > CEILING)
  fail('That is above the ceiling. Make the core smaller, or raise CEILING and say why in the commit.');

const strays = Object.keys(metafile.inputs).filter((file) =>
  /rxgraph-(?!toolkit)\w+\.mjs|d3-(scale|time)\//.test(file),
);
if (strays.length)
  fail(`The core brings in other entry points, or what only they need: ${strays.join(', ')}.`);
