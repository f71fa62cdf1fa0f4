import { block, expect, link, test } from '../support/graph-page';

const READABLE = 125;

for (const [theme, background, ink] of [
  ['dark', '#f5f5f5', '#14181f'],
  ['dark', 'white', '#14181f'],
  ['dark', '#ffffffa8', '#14181f'],
  ['light', '#30384a', '#ffffff'],
]) {
  test(`names and labels can be read on a group filled ${background} in the ${theme} theme`, async ({
    view,
  }) => {
    await view.open({
      blocks: [
        block('a', 100, 200, { group: 'inner' }),
        block('b', 500, 200, { group: 'middle' }),
        block('c', 100, 450, { group: 'shut' }),
      ],
      connections: [link('a', 'b', { label: 'Label' })],
      groups: [
        { id: 'outer', name: 'Outer', style: { background } },
        { id: 'middle', group: 'outer' },
        { id: 'inner', name: 'Inner', group: 'middle' },
        { id: 'shut', name: 'Collapsed', collapsed: true, style: { background } },
      ],
      settings: { theme, showGrid: false },
    });
    expect.soft(await view.contrastIn([44, 90], [90, 106]), 'outer').toBeGreaterThan(READABLE);
    expect.soft(await view.contrastIn([84, 158], [130, 174]), 'inner').toBeGreaterThan(READABLE);
    expect.soft(await view.contrastIn([96, 450], [160, 466]), 'collapsed').toBeGreaterThan(READABLE);
    expect.soft(await view.contrastIn([366, 234], [394, 246]), 'label').toBeGreaterThan(READABLE);
    const [beside, behind] = [await view.colourAt([380, 215]), await view.colourAt([380, 231])];
    expect
      .soft(Math.abs(parseInt(beside.slice(1, 3), 16) - parseInt(behind.slice(1, 3), 16)), 'box')
      .toBeLessThan(16);

    const exported = await view.run(() => {
      const svg = new DOMParser().parseFromString(io.exportSvg(graph), 'image/svg+xml');
      return Object.fromEntries(
        Array.from(svg.querySelectorAll('text'), (text) => [text.textContent, text.getAttribute('fill')]),
      );
    });
    expect
      .soft(exported)
      .toMatchObject({ Outer: expect.not.stringMatching(ink), Inner: ink, Collapsed: ink, Label: ink });

    await view.run(() => graph.groups.update({ id: 'outer', style: undefined }));
    expect(await view.contrastIn([84, 158], [130, 174]), 'with the fill gone').toBeGreaterThan(READABLE);
  });
}
