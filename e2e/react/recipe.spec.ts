// The component in docs/react.md, as it is printed there, on React's development build.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { GraphDriver } from 'rxgraph/playwright';
import { root } from '../../.scripts/run.js';
import { test as base, expect, PATIENT } from '../support/graph-page';

async function bundle() {
  const [, contents] = /^```tsx\n(.*?)^```/ms.exec(readFileSync(`${root}docs/react.md`, 'utf8'));
  const recipe = {
    name: 'recipe',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^recipe$/ }, () => ({ path: `${root}docs/react.md` }));
      onLoad({ filter: /react\.md$/ }, () => ({ contents, loader: 'tsx' }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [`${root}e2e/react/app.jsx`],
    bundle: true,
    write: false,
    jsx: 'automatic',
    plugins: [recipe],
  });
  return outputFiles[0].text;
}

const test = base.extend({
  graph: async ({ page }, use) => {
    await page.setContent('<!doctype html><div id="app"></div>');
    await page.addScriptTag({ content: await bundle() });
    await use(new GraphDriver(page, PATIENT));
  },
});

const card = (page, id) => page.locator(`[data-rxg-block="${id}"]`);
const mounted = (page) => page.evaluate(() => window.mounted);

test('a block has context and state, and follows edits, the selection and a drag', async ({
  graph,
  page,
}) => {
  const [button, heading] = ['button', 'heading'].map((role) => card(page, 'a').getByRole(role));
  await expect(button).toHaveText('0 metres');
  await button.click();
  await page.getByText('Use feet').click();
  await expect(button).toHaveText('1 feet');

  await graph.click({ block: 'b' });
  await graph.evaluate(({ blocks }) => blocks.update({ id: 'a', name: 'Renamed' }));
  await expect(heading).toHaveText('Renamed');
  await graph.click({ block: 'a' });
  await expect(heading).toHaveText('Renamed, selected');

  const { x, y } = await button.boundingBox();
  await graph.dragBy({ block: 'a' }, { x: 30, y: 200 });
  expect(await button.boundingBox()).toMatchObject({ x: x + 30, y: y + 200 });
  await expect(button).toHaveText('1 feet');
});

test('zooming out unmounts the blocks, and zooming in fills them within the frame', async ({
  graph,
  page,
}) => {
  await expect.poll(() => mounted(page)).toBe(2);
  await graph.zoomTo(0.4);
  await expect.poll(() => mounted(page)).toBe(0);

  const firstTexts = await graph.evaluate(
    ({ camera }) =>
      new Promise((resolve) => {
        // It is told right after the frame that adds the elements, before the browser paints them.
        new MutationObserver(() => {
          const elements = [...document.querySelectorAll('[data-rxg-block]')];
          if (elements.length) resolve(elements.map((element) => element.textContent));
        }).observe(document.body, { childList: true, subtree: true });
        camera.set({ scale: 1 });
      }),
  );
  expect(firstTexts).not.toContain('');
});

test('unmounting destroys the graph and its blocks, and mounting again makes one graph', async ({
  graph,
  page,
}) => {
  await expect.poll(() => mounted(page)).toBe(2);
  await graph.evaluate(({ changes$ }) => void changes$.subscribe({ complete: () => (window.ended = true) }));
  await page.getByText('Toggle').click();
  await expect.poll(() => page.evaluate(() => [window.mounted, window.ended])).toEqual([0, true]);
  await page.getByText('Toggle').click();
  await expect.poll(() => mounted(page)).toBe(2);
  await expect(page.locator('[data-rxg-root]')).toHaveCount(1);
});
