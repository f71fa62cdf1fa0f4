import { Graph } from 'rxgraph';
import { block, link } from '../../../src/graph.fixture';
import { containsRect } from '../../../toolkit/src/geometry/rect';
import { fieldOf, open, wiring } from '../io.fixture';
import { VERSION_1 } from '../version-1.fixture';
import { exportGraph } from './export-graph';
import { exportPng } from './export-png';
import { exportSvg } from './export-svg';

describe('exporting', () => {
  const saved = JSON.parse(VERSION_1);
  const reopened = async (text) => JSON.parse(JSON.stringify(new Graph(await open(text))));
  const small = () =>
    new Graph({
      blocks: [
        block('a', 0, 0, { name: 'A', style: { fill: '#ff0000' } }),
        block('b', 300, 0, { name: 'B' }),
        block('c', 0, 200),
      ],
      connections: [link('a', 'b'), link('a', 'c')],
    });

  it('a document of version 1 opens whole', async () => {
    expect(await reopened(VERSION_1)).toEqual(saved);
  });

  for (const format of ['rxgraph', 'json-canvas', 'dot', 'graphml', 'drawio']) {
    it(`as ${format} gives a layout's waypoints back, at little more than their length`, async () => {
      const points = [
        { x: 150, y: 90.5, heading: 'right', auto: true },
        { x: 250, y: 90.5, heading: 'right', label: true, auto: true },
      ];
      const graph = small();
      const plain = await exportGraph(graph, format);
      graph.connections.update({ id: 'a>b', points });
      const text = await exportGraph(graph, format);
      expect((await reopened(text)).connections[0].points).toEqual(points);
      expect(text.length - plain.length).toBeLessThan(3 * JSON.stringify(points).length);
    });

    it(`as ${format} gives every field back`, async () => {
      const text = await exportGraph(new Graph(saved), format);
      expect([(await open(text)).format, await reopened(text)]).toEqual([format, saved]);
    });

    it(`as ${format} can take the selection alone`, async () => {
      const graph = small();
      graph.selection.blocks.select(['a', 'b']);
      expect(wiring(await open(await exportGraph(graph, format, { selection: true })))).toEqual(['a b']);
    });
  }

  for (const format of ['json-canvas', 'dot', 'graphml', 'drawio']) {
    it(`as ${format} keeps names as text for a tool that ignores the rxgraph attribute`, async () => {
      const text = (await exportGraph(new Graph(saved), format)).replaceAll('rxgraph', 'unknown');
      expect(fieldOf((await open(text)).blocks, 'name')).toContain(saved.blocks[0].name);
    });
  }

  it('lets a change made in another tool win over what the format could not hold', async () => {
    const canvas = JSON.parse(
      await exportGraph(new Graph({ blocks: [block('a', 0.25, 0.25)] }), 'json-canvas'),
    );
    canvas.nodes[0].x = 500;
    expect((await open(canvas)).blocks).toEqual([block('a', 500, 0.25)]);
  });

  it('as SVG gives shapes and text, with no markup or address from the data', () => {
    const graph = small();
    graph.blocks.update({
      id: 'b',
      name: '<script>x</script>',
      width: 300,
      style: { fill: 'url(#x)', stroke: '"><script/>' },
    });
    const text = exportSvg(graph, { padding: 10 });
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
    expect(svg.documentElement.getAttribute('viewBox')).toBe('-10 -10 620 280');
    expect([...svg.querySelectorAll('text')].map(({ textContent }) => textContent)).toEqual([
      'A',
      '<script>x</script>',
    ]);
    expect([
      svg.querySelectorAll('path').length,
      svg.querySelector('script, image, parsererror'),
      text.includes('url('),
    ]).toEqual([4, null, false]);
  });

  it('as PNG paints the graph or the selection, and keeps a huge one within bounds', async () => {
    const pictureContent = async (graph, options) => {
      const bitmap = await createImageBitmap(
        await exportPng(graph, { padding: 0, background: '#00ff00', ...options }),
      );
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
      context.drawImage(bitmap, 0, 0);
      return [bitmap.width, bitmap.height, context.getImageData(20, 20, 1, 1).data.join()];
    };
    const graph = small();
    expect(await pictureContent(graph)).toEqual([800, 520, '255,0,0,255']);
    graph.selection.blocks.select(['b', 'c']);
    expect(await pictureContent(graph, { selection: true, scale: 1 })).toEqual([400, 260, '0,255,0,255']);
    graph.blocks.add(block('far', 1e6, 0));
    expect((await pictureContent(graph))[0]).toBe(16384);
    await expectAsync(exportPng(new Graph())).toBeRejectedWithError(/nothing to draw/);
  });

  for (const scale of [2, 0.1]) {
    it(`shows no selection at scale ${scale}`, async () => {
      const graph = new Graph({
        blocks: [block('a', 0, 0, { group: 'g' }), block('b', 900, 0, { group: 'g' })],
        connections: [link('a', 'b', { label: 'to' })],
        groups: [{ id: 'g', style: { selectedBackground: '#000000' } }],
      });
      const pictures = async () => [
        exportSvg(graph),
        new Uint8Array(await (await exportPng(graph, { scale })).arrayBuffer()).join(),
      ];
      const plain = await pictures();
      graph.selection.select({ blocks: ['a', 'b'], connections: ['a>b'], groups: ['g'] });
      expect((await pictures()).map((picture, i) => picture === plain[i])).toEqual([true, true]);
    });
  }

  const OVERHANGS = {
    'a long label': { connections: [link('a', 'b', { label: 'a label that is far wider than its blocks' })] },
    'a group’s name': { groups: [{ id: 'g', name: 'Name' }] },
    'an anchor': {
      blocks: [block('a', 0, 0, { anchors: [{ id: 1, type: 'OUT', offset: { x: 220, y: 0 } }] })],
    },
  };
  for (const [name, more] of Object.entries(OVERHANGS)) {
    it(`holds all of ${name}`, () => {
      const graph = new Graph({ blocks: [block('a', 0, 0, { group: 'g' }), block('b', 0, 300)], ...more });
      const holder = Object.assign(document.createElement('div'), {
        innerHTML: exportSvg(graph, { padding: 1 }),
      });
      const svg = document.body.appendChild(holder).firstChild;
      const outside = [...svg.querySelectorAll('text, path[d*="a5 5"]')].map(
        (part) => !containsRect(svg.getBoundingClientRect(), part.getBoundingClientRect()),
      );
      holder.remove();
      expect(outside).toEqual([false]);
    });
  }
});
