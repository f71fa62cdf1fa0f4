import { block, expect, test } from '../support/graph-page';

const named = (id, more = {}) => ({ id, name: `The group ${id}`, ...more });
const inGroup = block('a', 200, 250, { group: 'g' });

const CASES = {
  'a selected group': [[inGroup], [named('g')], { groups: ['g'] }],
  'the group round a block': [[inGroup], [named('g')], { blocks: ['a'] }],
  'nested groups': [
    [inGroup],
    [named('g', { group: 'h' }), named('h', { group: 'i' }), named('i')],
    { blocks: ['a'] },
  ],
  'a group below, with no room above': [
    [block('b', 200, 10), block('a', 200, 160, { group: 'g' })],
    [named('g')],
    { blocks: ['b'] },
  ],
  'a collapsed group above': [
    [block('b', 200, 300), inGroup],
    [named('g', { collapsed: true })],
    { blocks: ['b'] },
  ],
  'a group that fills the view': [
    [],
    [named('g', { rect: { x: 250, y: 40, width: 300, height: 900 } })],
    { groups: ['g'] },
  ],
};

for (const [title, [blocks, groups, selection]] of Object.entries(CASES)) {
  test(`the toolbar keeps off the name of ${title}`, async ({ view, page }) => {
    await view.open({ blocks, groups });
    await view.run((selection) => {
      const content = document.createElement('div');
      content.style.cssText = 'width: 220px; height: 40px';
      graph.addLayer(rxgraph.selectionToolbar(content));
      graph.selection.select(selection);
    }, selection);

    for (const scale of [1, 0.5, 1.5]) {
      await view.run((scale) => graph.camera.set({ x: 0, y: 0, scale }), scale);
      const toolbar = page.locator('[data-rxg-toolbar]');
      await expect(toolbar).toBeInViewport({ ratio: 1 });
      const { x, y, width, height } = await toolbar.boundingBox();
      for (const { id, collapsed } of groups) {
        const frame = await view.run((id) => graph.geometry.boundsOf('groups', id), id);
        const nameY = frame.y + (collapsed ? 14 : -28);
        const [left, top] = await view.toClient([frame.x, nameY]);
        const [right, bottom] = await view.toClient([frame.x + 100, nameY + 28]);
        const covers = x < right && left < x + width && y < bottom && top < y + height;
        expect(covers, `${id} at scale ${scale}`).toBe(false);
      }
    }
  });
}
