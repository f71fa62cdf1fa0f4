import { test as base } from '../support/graph-page';
import { defineCards } from './cards';

export { block, expect, link } from '../support/graph-page';

/** Runs in the page. `counted` is a template that notes each block it renders in `rendered`. */
function defineHelpers() {
  window.rendered = [];
  window.counted = (element, first, state) => {
    const update = ({ name, id, meta }, { selected }) => {
      element.innerHTML = `<div style="height: 100%; background: ${selected ? '#ff00ff' : (meta?.colour ?? '#2563eb')}">
        <div data-rxg-name style="height: ${meta?.height ?? 30}px">${name ?? id}</div></div>`;
    };
    rendered.push(first.id);
    update(first, state);
    return { update };
  };
  const flat = (items) => items.flatMap((item) => (item.type === 'group' ? flat(item.items) : item));
  window.itemsOf = (id) => flat(graph.geometry.drawingOf(id).items);
  window.textsOf = (id) => itemsOf(id).flatMap(({ text, maxScale }) => (text && !maxScale ? text : []));
  window.start = (blocks, templates, { scale = 0.5, connections, ...settings } = {}) => {
    window.graph = new rxgraph.Graph({
      blocks,
      connections,
      settings: { traceHtml: true, showGrid: false, ...settings },
    });
    window.layer = graph.addLayer(rxgraph.htmlBlocks(templates));
    graph.camera.set({ x: 0, y: 0, scale });
    graph.attach(document.querySelector('#host'));
  };
}

/** The harness with no graph yet, and with `start(blocks, templates, settings)` to make one. */
export const test = base.extend({
  view: async ({ view, page }, use) => {
    await page.goto('/harness.html');
    await page.evaluate(defineCards);
    await page.evaluate(defineHelpers);
    await use(view);
  },
});

export function zoom(view, scale) {
  return view.run((scale) => graph.camera.set({ x: 0, y: 0, scale }), scale);
}
