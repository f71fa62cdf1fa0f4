// Weighs some small apps on the built package, dependencies included, minified and gzipped.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { builtPackages, manifest } from './package.js';
import { fail, root } from './run.js';

const showing = (imports, graph) => `import { ${imports} } from 'rxgraph'; ${graph}.attach(document.body);`;

/** Each app's source, its ceiling in kB of 1,000 bytes, and a string of some feature that it must not bundle. */
const APPS = {
  'Only GraphError': ["export { GraphError } from 'rxgraph';", 3, 'data-rxg-root'],
  'A GraphCore viewer': [
    showing('GraphCore', 'new GraphCore()'),
    114,
    'aria-live|nwse|writeText|data-rxg-unseen',
  ],
  'With keyboard and speech': [
    showing('GraphCore, keyboard, speech', 'new GraphCore({ layers: [keyboard(), speech()] })'),
    118,
    'nwse|writeText',
  ],
  'With HTML blocks': [
    showing('GraphCore, htmlBlocks', 'new GraphCore({ layers: [htmlBlocks({})] })'),
    138,
    'aria-live|nwse|writeText',
  ],
  'A Graph': [showing('Graph', 'new Graph()'), 134, 'minimap|"splice"|data-rxg-unseen'],
};

builtPackages();
const faults = [];
for (const [name, [contents, ceiling, unwanted]] of Object.entries(APPS)) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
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
  console.log(`${name}: ${size.toFixed(1)} kB gzipped, of at most ${ceiling}.`);
  if (size > ceiling)
    faults.push(`${name} is above its ceiling. Make it smaller, or raise that and say why in the commit.`);

  const strays = Object.keys(metafile.inputs).filter((file) =>
    /rxgraph-(?!toolkit)\w+\.mjs|d3-(scale|time)\//.test(file),
  );
  strays.push(...(outputFiles[0].text.match(unwanted) ?? []));
  if (strays.length) faults.push(`${name} bundles what it does not use: ${strays.join(', ')}.`);
}
if (faults.length) fail(faults.join('\n'));
