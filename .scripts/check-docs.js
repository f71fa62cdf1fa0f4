// Compiles every TypeScript example in the README and docs/, each as a module of its own, templates and all.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fail, root, run } from './run.js';

const folder = join(root, '.cache/docs');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
for (const page of pages) {
  const text = readFileSync(join(root, page), 'utf8');
  for (const { 1: extension, 2: code, index } of text.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
    const line = text.slice(0, index).split('\n').length;
    writeFileSync(
      join(folder, `${basename(page, '.md')}-line-${line}.${extension}`),
      `${code}\nexport {};\n`,
    );
  }
}

// Examples may take these for granted.
writeFileSync(
  join(folder, 'given.d.ts'),
  "declare const graph: import('rxgraph').Graph;\ndeclare const host: HTMLElement;\n",
);
writeFileSync(
  join(folder, 'tsconfig.json'),
  JSON.stringify({
    extends: '../../tsconfig.json',
    compilerOptions: { types: ['jasmine', 'node'], jsx: 'react-jsx' },
    include: ['*.ts', '*.tsx'],
    exclude: [],
  }),
);
if (!run('npx', ['ngc', '-p', '.cache/docs/tsconfig.json', '--noEmit']))
  fail('An example in the docs does not compile.');
