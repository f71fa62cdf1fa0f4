// Bundles the benchmark's runner, which is TypeScript, and starts it.
import { launchOptions } from './chromium.js';
import { ensureGraphviz } from './graphviz.js';
import { importTypeScript } from './import-typescript.js';
import { builtPackages } from './package.js';
import { root } from './run.js';

const { runBench } = await importTypeScript('projects/bench/src/run.ts');
const launch = await launchOptions('--disable-frame-rate-limit', '--disable-gpu-vsync');
await runBench({ root, launch, ensureBuilt: builtPackages, ensureGraphviz }, process.argv.slice(2));
