import { expect } from '@playwright/test';
import { AngularWorkspace } from './support/angular-workspace';
import { expectPainted, RED, test } from './support/browser';
import { tarball } from './support/sources';

let workspace: AngularWorkspace;

test.beforeAll(() => {
  workspace = new AngularWorkspace(tarball(), tarball('rxgraph-ui'));
  workspace.generate('classic', '--no-standalone', '--no-routing');
  workspace.generate('rendered', '--ssr');
  workspace.generate('viewer', '--no-routing');
});

function ngAddTwice(project: string): void {
  const state = () => [
    workspace.read('angular.json'),
    workspace.read('package.json'),
    workspace.hashes('projects'),
  ];
  workspace.ng('add', 'rxgraph', `--project=${project}`);
  const once = state();
  workspace.ng('add', 'rxgraph', `--project=${project}`);
  expect(state()).toEqual(once);
}

test('ng add lists the applications when it cannot tell which is meant', () => {
  expect(() => workspace.ng('add', 'rxgraph', '--project=other')).toThrow(
    'one of: classic, rendered, viewer',
  );
});

test('an NgModule app set up by ng add builds with no CommonJS warning, and paints', async ({
  page,
  open,
}) => {
  ngAddTwice('classic');
  expect(workspace.read('projects/classic/src/app/app-module.ts')).toContain('RxGraphModule.forRoot()');

  workspace.copyApp('classic', 'projects/classic/src');
  const module = 'projects/classic/src/app/app-module.ts';
  const withControls = workspace.read(module).replace('imports: [', 'imports: [RxgUiModule, ');
  workspace.write(module, `import { RxgUiModule } from 'rxgraph-ui';\n${withControls}`);
  expect(workspace.ng('build', 'classic')).not.toContain('is not ESM');

  await open(workspace.path('dist/classic/browser'));
  await expectPainted(page, RED);
  await expect(page.locator('[data-rxg-block=b]')).toHaveText('Load');
  await expect(page.locator('rxg-tags-input')).toContainText('nightly');
  await page.getByRole('button', { name: 'Open' }).click();
  await expect(page.locator('output')).toHaveText('3 blocks laid out');
});

test('an app that shows a GraphCore paints, and bundles no editor until it asks for one', async ({
  page,
  open,
}) => {
  // A cursor of resizing and a call of the clipboard, which minifying leaves as they are.
  const editorParts = () => {
    workspace.ng('build', 'viewer', '--output-hashing=none');
    const bundle = workspace.read('dist/viewer/browser/main.js');
    return ['nwse', 'writeText'].filter((part) => bundle.includes(part));
  };
  workspace.ng('add', 'rxgraph', '--project=viewer');
  workspace.copyApp('viewer', 'projects/viewer/src');
  expect(editorParts()).toEqual([]);
  await open(workspace.path('dist/viewer/browser'));
  await expectPainted(page, RED);

  const app = 'projects/viewer/src/app/app.ts';
  workspace.write(
    app,
    workspace.read(app).replaceAll('GraphCore', 'Graph').replaceAll('graph-core', 'graph'),
  );
  expect(editorParts()).toEqual(['nwse', 'writeText']);
});

test('a standalone app set up by ng add renders on a server, hydrates and comes alive', async ({ page }) => {
  ngAddTwice('rendered');
  expect(workspace.read('projects/rendered/src/app/app.config.ts')).toContain('provideRxGraph()');

  workspace.copyApp('rendered', 'projects/rendered/src');
  // Only a development build checks the server's DOM against the client's, and says what it hydrated.
  workspace.ng('build', 'rendered', '--configuration=development', '--no-source-map');
  const server = await workspace.start('dist/rendered/server/server.mjs');
  try {
    const hydration = page.waitForEvent('console', (message) => message.text().includes('Angular hydrated'));
    const html = await (await page.goto(server.url))!.text();
    expect(html).toMatch(/<rxg-graph.*<rxg-minimap.*<rxg-toolbar.*Remove<\/button>/s);
    expect(html).toMatch(/<rxg-timeline.*CSV.*nightly.*region.*Dp.*Two/s);
    expect((await hydration).text()).toMatch(/hydrated \d+ component.* 0 component\(s\) were skipped/);

    await expectPainted(page, RED);
    await expect(page.locator('[data-rxg-minimap]')).toBeVisible();
    const block = page.locator('[data-rxg-block=b]');
    await expect(block).toHaveText('Load');
    await block.click();
    await page.getByRole('button', { name: 'Remove', exact: true }).click();
    await expect(block).toHaveCount(0);
    await page.getByRole('combobox', { name: 'Format' }).click();
    await page.getByRole('option', { name: 'JSON' }).click();
    await expect(page.locator('rxg-select')).toContainText('JSON');
    await expect(page.locator('rxg-timeline canvas').first()).toBeVisible();
    expect(server.errors).toBe('');
  } finally {
    server.stop();
  }
});
