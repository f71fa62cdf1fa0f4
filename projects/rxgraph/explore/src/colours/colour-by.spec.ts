import { Graph, htmlBlocks } from 'rxgraph';
import { block, collect, expectGraphError, link, seeded } from '../../../src/graph.fixture';
import { colourBy } from './colour-by';
import { colourLegend } from './colour-legend';
import { coloursOf } from './colours-of';

const blocksWith = (values) => values.map((meta, id) => block(id, id * 150, 0, { meta }));
const coloured = (values, options) =>
  new Graph({ blocks: blocksWith(values), layers: [colourBy(({ meta }) => meta, options)] });
const legendOf = (graph) => coloursOf(graph).legend;
const rowsOf = (graph) => legendOf(graph).entries.map(({ value, count }) => [value, count]);
const colourOf = (graph, wanted) => legendOf(graph).entries.find(({ value }) => value === wanted)?.colour;

describe('colourBy', () => {
  it('lists categories, the commonest first, and counts the blocks with no value', () => {
    const graph = coloured(['a', 'b', 'b', null, '', NaN, true]);
    expect(rowsOf(graph)).toEqual([
      ['b', 2],
      ['a', 1],
      [true, 1],
    ]);
    expect(legendOf(graph).missing).toBe(3);
    expect(graph.history.canUndo).toBeFalse();
  });

  it('gives the rarest categories one colour, until one of them is clearly commoner', () => {
    const graph = coloured([...'aabbccddeeffgghhiijjxy']);
    expect([
      new Set(legendOf(graph).entries.map(({ colour }) => colour)).size,
      legendOf(graph).other.count,
    ]).toEqual([10, 2]);
    graph.blocks.add([100, 101].map((id) => block(id, 0, 0, { meta: 'x' })));
    expect(colourOf(graph, 'x')).toBeUndefined();
    graph.blocks.add(block(102, 0, 0, { meta: 'x' }));
    expect([rowsOf(graph)[0], legendOf(graph).other.count]).toEqual([['x', 4], 3]);
  });

  it('keeps the colour of a category that goes and comes back, and takes the colours it is given', () => {
    const graph = coloured(['a', 'b', 1], { colours: { 1: 'crimson' } });
    const before = colourOf(graph, 'a');
    graph.blocks.update({ id: 0, meta: 'c' });
    graph.blocks.update({ id: 1, meta: 'a' });
    expect([colourOf(graph, 'a'), colourOf(graph, 1)]).toEqual([before, 'crimson']);
  });

  it('divides numbers into round steps, which grow with them', () => {
    const graph = coloured([0.1, 0.3, 0.35]);
    expect(legendOf(graph).entries.map(({ value }) => value)).toEqual([0.1, 0.15, 0.2, 0.25, 0.3, 0.35]);
    graph.blocks.update({ id: 2, meta: 2 });
    expect(rowsOf(graph)).toEqual([
      [0, 2],
      [0.5, 0],
      [1, 0],
      [1.5, 0],
      [2, 1],
    ]);
    graph.blocks.update({ id: 2, meta: 'text' });
    expect(legendOf(graph).scale).toBe('categories');
  });

  it('takes a log scale for numbers that are mostly small', () => {
    const graph = coloured([0, ...Array(20).fill(1), 4, 250]);
    expect(legendOf(graph).scale).toBe('log');
    expect(rowsOf(graph)).toEqual([
      [0, 1],
      [1, 20],
      [3, 1],
      [10, 0],
      [30, 0],
      [100, 1],
    ]);
  });

  it('has each number in a step that holds it, whatever the numbers and the edits', () => {
    const numbers = [0, -3, 1, 7, 0.3, 1e-9, 1000, 1e15, 1e15 + 1, -1e308, 1e308, 5e-324];
    for (const scale of [undefined, 'linear', 'log']) {
      const random = seeded(3);
      const graph = coloured([1, 1, 1], { scale });
      for (let i = 0; i < 300; i++) {
        graph.blocks.update({ id: random(3), meta: numbers[random(numbers.length)] });
        const values = graph.blocks.all().map(({ meta }) => meta);
        const { entries } = legendOf(graph);
        const counts = entries.map(
          ({ value, below }) => values.filter((one) => one >= value && one < below).length,
        );
        expect(entries.map(({ count }) => count)).toEqual(counts);
        expect(counts.reduce((a, b) => a + b)).toBe(3);
      }
    }
  });

  it('asks only about the blocks that an edit touches', () => {
    const graph = new Graph({ blocks: blocksWith([1, 2, 3, 4]) });
    const degree = jasmine.createSpy().and.callFake(({ id }) => String(graph.connectionsOf(id).length));
    graph.addLayer(colourBy(degree));
    degree.calls.reset();
    graph.connections.add(link(0, 1));
    expect([degree.calls.count(), rowsOf(graph)]).toEqual([
      2,
      [
        ['0', 2],
        ['1', 2],
      ],
    ]);
  });

  it('streams the legend as layers and values change, until the graph is destroyed', () => {
    const graph = new Graph({ blocks: blocksWith(['a']) });
    const seen = collect(coloursOf(graph).legend$, (legend) => legend?.entries[0].value);
    const layer = graph.addLayer(colourBy(({ meta }) => meta));
    graph.blocks.update({ id: 0, x: 5 });
    graph.blocks.update({ id: 0, meta: 'b' });
    layer.remove();
    expect(seen).toEqual([undefined, 'a', 'b', undefined]);
    const subscription = coloursOf(graph).legend$.subscribe();
    graph.destroy();
    expect(subscription.closed).toBeTrue();
  });

  it('refuses bad arguments, and reports a bad value once', () => {
    expectGraphError(() => colourBy('status'), 'invalid-argument', 'function');
    expectGraphError(() => colourBy(() => 1, { scale: 'ramp' }), 'invalid-argument', '"ramp"');
    expectGraphError(() => colourBy(() => 1, { colours: { a: 'bleu' } }), 'invalid-argument', '"bleu"');
    expectGraphError(() => colourLegend({ position: 'top' }), 'invalid-argument', '"top"');
    const graph = new Graph({ blocks: blocksWith([{}, {}]) });
    const errors = collect(graph.errors$);
    graph.addLayer(colourBy(({ meta }) => meta));
    expect([errors.length, legendOf(graph).missing]).toEqual([1, 2]);
  });

  describe('on a page', () => {
    const [RED, GREEN] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)'];
    let host, graph, layer;
    const colourAt = async (point, scale) => {
      graph.camera.set({ x: 20, y: 20, scale });
      await graph.whenSettled();
      const { x, y } = graph.camera.toScreen(point);
      const canvas = host.querySelector('canvas').getContext('2d');
      const pixel = canvas.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1).data;
      return `rgb(${pixel.slice(0, 3).join(', ')})`;
    };
    beforeEach(() => {
      host = document.body.appendChild(document.createElement('div'));
      host.style.cssText = 'width: 600px; height: 300px';
      graph = new Graph({ blocks: blocksWith(['bad', 'good']) });
      graph.attach(host);
      layer = graph.addLayer(
        colourBy(({ meta }) => meta, { title: 'State', colours: { bad: RED, good: GREEN } }),
      );
    });
    afterEach(() => (graph.destroy(), host.remove()));

    for (const scale of [1, 0.15, 0.08])
      it(`paints a block at scale ${scale}, follows an edit, and stops when it is removed`, async () => {
        const at = () => colourAt({ x: 50, y: 30 }, scale);
        expect(await at()).toBe(RED);
        graph.blocks.update({ id: 0, meta: 'good' });
        expect([await at(), graph.geometry.colourOf(0)]).toEqual([GREEN, 'rgb(0 128 0)']);
        layer.remove();
        expect(await at()).not.toBe(GREEN);
        expect(graph.geometry.colourOf(0)).toBeUndefined();
      });

    it('draws a ring round a look', async () => {
      graph.updateSettings({ looks: { '*': { draw: () => ({ items: [] }) } } });
      expect(await colourAt({ x: 50, y: -2 }, 1)).toBe(RED);
    });

    it('outlines an HTML block, and leaves its own style as it was', async () => {
      graph.addLayer(htmlBlocks({ '*': (element) => void (element.style.borderRadius = '2px') }));
      await graph.whenSettled();
      const style = getComputedStyle(graph.htmlElements.get('blocks', 0));
      expect([style.outlineStyle, style.outlineColor]).toEqual(['solid', RED]);
      layer.remove();
      await graph.whenSettled();
      expect([style.outlineStyle, style.borderRadius]).toEqual(['none', '2px']);
    });

    it('shows a legend while there are colours', async () => {
      graph.addLayer(colourLegend());
      graph.blocks.add(block('plain'));
      await graph.whenSettled();
      const panel = host.querySelector('[data-rxg-legend]');
      const rows = Array.from(panel.querySelectorAll('li'), ({ textContent }) => textContent);
      expect([panel.firstChild.textContent, ...rows]).toEqual(['State', 'bad 1', 'good 1', 'No value 1']);
      layer.remove();
      await graph.whenSettled();
      expect(panel.hidden).toBeTrue();
    });
  });
});
