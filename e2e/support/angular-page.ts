import { build } from 'esbuild';
import { root } from '../../.scripts/run.js';

/** Runs an app from `e2e/angular/` on the built package. It is compiled in the page. */
export async function openAngularApp(page, name, { zoned = false, before } = {}) {
  const { outputFiles } = await build({
    entryPoints: [`${root}e2e/angular/${name}.ts`],
    bundle: true,
    write: false,
    // With no tsconfig, `rxgraph` is the built package.
    tsconfigRaw: {},
    alias: {
      rxgraph: `${root}dist/rxgraph/fesm2022/rxgraph.mjs`,
      'rxgraph-ui': `${root}dist/rxgraph-ui/fesm2022/rxgraph-ui.mjs`,
      'rxgraph/angular': `${root}dist/rxgraph/fesm2022/rxgraph-angular.mjs`,
    },
    ignoreAnnotations: true,
  });
  await page.setContent('<!doctype html><test-app></test-app>');
  if (before) await page.evaluate(before);
  if (zoned) await page.addScriptTag({ path: `${root}node_modules/zone.js/bundles/zone.umd.js` });
  await page.addScriptTag({ content: outputFiles[0].text });
}
