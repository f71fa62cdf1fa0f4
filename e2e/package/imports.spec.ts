import { expect, test } from '@playwright/test';
import { Linter } from 'eslint';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { importDirection } from '../../.scripts/import-direction.js';
import { root } from '../../.scripts/run.js';

test('lint keeps a feature to the public API of the core', () => {
  const faultsOf = (code) =>
    new Linter({ cwd: root }).verify(
      code,
      importDirection([]),
      `${root}projects/rxgraph/src/features/history/example.ts`,
    ).length;
  expect(
    faultsOf("import { GraphCore } from '../../core-api'; import { feature } from '../shared/feature';"),
  ).toBe(0);
  for (const code of [
    "import { Scene } from '../../scene/scene';",
    "import { GraphCore } from '../../graph-core';",
    "graph['runtime'].store;",
    'const { runtime } = graph;',
  ])
    expect(faultsOf(code), code).toBe(1);
});

test('lint keeps Yjs out of the gateway, and Node out of the client of rooms', () => {
  const faultsOf = (file, source) =>
    new Linter({ cwd: root }).verify(
      `import '${source}';`,
      importDirection([]),
      `${root}projects/rxgraph-server/src/${file}`,
    ).length;
  expect(faultsOf('rooms/room.ts', 'yjs') + faultsOf('rooms/room.ts', './client/protocol.js')).toBe(0);
  for (const [file, source] of [
    ['public-api.ts', 'yjs'],
    ['public-api.ts', './rooms/public-api.js'],
    ['rooms/room.ts', 'express'],
    ['rooms/client/join-room.ts', 'node:fs'],
    ['rooms/client/join-room.ts', '../room.js'],
  ])
    expect(faultsOf(file, source), `${file} imports ${source}`).toBe(1);
});

test('no source files import each other in a circle', () => {
  const files = readdirSync(`${root}projects`, { recursive: true })
    .filter((name) => /(?<!\.spec|\.fixture)\.ts$/.test(name))
    .map((name) => join(root, 'projects', name));
  const importsOf = (file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/from '(\..*?)(\.js)?'/g), ([, path]) =>
      join(dirname(file), `${path}.ts`),
    );
  const [visited, circles] = [new Set(), []];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push(path.slice(path.indexOf(file)).map((one) => relative(root, one)));
    if (visited.has(file) || !files.includes(file)) return;
    visited.add(file);
    for (const next of importsOf(file)) visit(next, [...path, file]);
  };
  for (const file of files) visit(file, []);
  expect([visited.size > 300, circles]).toEqual([true, []]);
});
