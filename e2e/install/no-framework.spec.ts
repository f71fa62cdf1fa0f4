import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { build } from 'esbuild';
import { root } from '../../.scripts/run.js';
import { BLUE, expectPainted, RED, test } from './support/browser';
import { Folder } from './support/folder';
import { gitUrl, tarball } from './support/sources';

const TSC = join(root, 'node_modules/typescript/bin/tsc');
const STRICT = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022'];

function install(source: string): Folder {
  const app = new Folder('app');
  app.write('package.json', JSON.stringify({ private: true, type: 'module' }));
  app.run('npm', 'install', source);
  return app;
}

for (const [name, source] of Object.entries({ 'the tarball': tarball, 'a git URL': gitUrl })) {
  test.describe(`installed from ${name}`, () => {
    let app: Folder;
    test.beforeAll(() => {
      app = install(source());
    });

    test('a typed, bundled page paints with no Angular installed', async ({ page, open }) => {
      expect(existsSync(app.path('node_modules/@angular'))).toBe(false);
      app.copyApp('vanilla', 'vanilla');
      app.run('node', TSC, ...STRICT, 'vanilla/main.ts');
      await build({
        entryPoints: [app.path('vanilla/main.ts')],
        outdir: app.path('vanilla'),
        bundle: true,
        format: 'esm',
      });

      await open(app.path('vanilla'));
      await expectPainted(page, RED, BLUE);
    });

    test('a page with no bundler paints from one file', async ({ page, open }) => {
      app.copyApp('no-bundler', 'site');
      copyFileSync(
        app.path('node_modules/rxgraph/dist/rxgraph/browser/rxgraph.js'),
        app.path('site/rxgraph.js'),
      );

      await open(app.path('site'));
      await expectPainted(page, RED, BLUE);
    });

    test('plain Node reads a file, lays it out and finds a block', () => {
      app.copyApp('node', 'node');
      expect(app.run('node', 'node/main.js').trim()).toBe('["b"]');
    });

    test('plain Node writes the columns of a table as SVG', () => {
      app.copyApp('node', 'node');
      expect(app.run('node', 'node/looks.js').trim()).toBe('users id uuid');
    });

    test('plain Node loads the readers and the community search on demand, and isolates', () => {
      app.copyApp('node', 'node');
      expect(app.run('node', 'node/explore.js').trim()).toBe('xyz true');
    });

    if (source === tarball) {
      test('Yjs is installed only on request, and plain Node then shares a graph', () => {
        const shared = install(tarball());
        expect(existsSync(shared.path('node_modules/yjs'))).toBe(false);
        shared.run('npm', 'install', 'yjs@13');
        shared.copyApp('node', 'node');
        expect(shared.run('node', 'node/together.js').trim()).toBe('Shared');
      });

      test('a Playwright test type-checks against the page object, and loads it', () => {
        const tests = install(tarball());
        const { version } = JSON.parse(
          readFileSync(`${root}node_modules/@playwright/test/package.json`, 'utf8'),
        );
        expect(existsSync(tests.path('node_modules/@playwright'))).toBe(false);
        tests.run('npm', 'install', `@playwright/test@${version}`, '@types/node@20');
        tests.copyApp('playwright', 'tests');
        tests.run('node', TSC, ...STRICT, 'tests/graph.spec.ts');
        expect(tests.run('npx', 'playwright', 'test', '--list')).toContain('a block is dragged');
      });
    }

    if (source === gitUrl) {
      // So that what the Angular apps show of the tarball holds for a git URL too.
      test('its files are those of the tarball', () => {
        expect(app.hashes('node_modules/rxgraph')).toEqual(install(tarball()).hashes('node_modules/rxgraph'));
      });
    }
  });
}
