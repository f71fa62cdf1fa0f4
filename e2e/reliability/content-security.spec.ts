import { block, expect, link, test } from '../support/graph-page';

const POLICY =
  "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
const MARKUP = '"><img src=x onerror="window.hit=1"></text><script>window.hit=1</script>';
const COLOUR = 'red; background: url(/hit)" onload="window.hit=1';

test('under a strict policy with Trusted Types it all works, and data stays text', async ({ view, page }) => {
  await page.route('/harness.html', (route) =>
    route.fulfill({
      contentType: 'text/html',
      headers: { 'content-security-policy': POLICY },
      body: '<!doctype html><div id="host"></div><script src="/harness.js"></script>',
    }),
  );
  const style = { fill: COLOUR, stroke: 'url(/hit)', text: MARKUP };
  await view.open(
    {
      blocks: [
        block(MARKUP, 100, 100, { name: MARKUP, style, group: 'g' }),
        block('b', 400, 300, { style: { fill: '#ff0000' } }),
      ],
      connections: [link(MARKUP, 'b', { label: MARKUP, style: { stroke: COLOUR } })],
      groups: [{ id: 'g', name: MARKUP, style: { background: COLOUR } }],
    },
    {
      before: () => {
        window.violations = [];
        addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
          violations.push(violatedDirective),
        );
        document.querySelector('#host').style.cssText = 'width: 800px; height: 600px';
      },
    },
  );
  await view.run((id) => {
    const { htmlBlocks, minimap, rulers, zoomControls } = rxgraph;
    const template = (element, { name }) => void (element.textContent = name);
    for (const layer of [
      htmlBlocks((one) => (one.id === id ? template : undefined)),
      minimap(),
      rulers(),
      zoomControls(),
    ])
      graph.addLayer(layer);
  }, MARKUP);
  await view.drag([150, 150], [170, 200]);
  await view.press('ArrowRight', 'ArrowLeft');
  await expect(page.locator('[data-rxg-focus]')).toHaveAttribute('aria-label', /<img src=x/);
  expect(await view.colourAt([420, 320])).toBe('#ff0000');

  const { svg, png } = await page.evaluate(async () => ({
    svg: io.exportSvg(graph),
    png: (await io.exportPng(graph)).size,
  }));
  expect(png).toBeGreaterThan(1000);
  expect(svg).toContain('&#60;img');
  expect(svg).not.toMatch(/<img|<script|url\(\/|onload="/);
  expect(await page.evaluate(() => [violations, window.hit, document.images.length])).toEqual([
    [],
    undefined,
    0,
  ]);
});
