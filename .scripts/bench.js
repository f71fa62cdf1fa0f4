// Bundles the benchmark's runner, which is TypeScript, and starts it.
import { build } from 'esbuild';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchOptions } from './chromium.js';
import { ensureGraphviz } from './graphviz.js';
import { ensureBuilt } from './package.js';
import { root } from './run.js';

const outfile = join(root, '.cache/bench/run.js');
const entryPoints = [join(root, 'projects/bench/src/run.ts')];
await build({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
const { runBench } = await import(pathToFileURL(outfile).href);
const launch = await launchOptions('--disable-frame-rate-limit', '--disable-gpu-vsync');
await runBench({ root, launch, ensureBuilt, ensureGraphviz }, process.argv.slice(2));
