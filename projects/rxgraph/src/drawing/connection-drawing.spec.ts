import { Graph } from '../graph';
import { block, link } from '../graph.fixture';

function drawn(more, { blocks = [block('a'), block('b', 300, 0)], others = [], settings } = {}) {
  const graph = new Graph({
    blocks,
    connections: [link('a', 'b', { kind: 'straight', ...more }), ...others],
    settings,
  });
  const { items } = graph.toDrawings().find(({ id }) => id === 'a>b');
  const markers = items.filter(({ transform }) => transform);
  return {
    graph,
    lines: items.filter(({ type }) => type === 'path'),
    markers,
    tips: markers.map(({ transform }) => transform[4]),
  };
}

describe('a connection’s drawing', () => {
  it('has the marker that each end names, and leaves the other to `arrow`', () => {
    expect(drawn({}).tips).toEqual([300.5]);
    expect(drawn({ style: { sourceMarker: 'one' } }).tips).toEqual([99.5, 300.5]);
    expect(drawn({ style: { arrow: 'both', targetMarker: 'none' } }).tips).toEqual([99.5]);
    expect(drawn({ style: { arrow: 'none', targetMarker: 'many' } }).tips).toEqual([300.5]);
  });

  it('stops short of a hollow marker, and of the app’s own by its inset', () => {
    expect(drawn({ style: { targetMarker: 'hollow-arrow' } }).lines[0].path).toBe('M100 30L288.5 30');
    const { lines, markers } = drawn(
      { style: { sourceMarker: 'tick' } },
      { settings: { markers: { tick: { path: 'M0-4v8', inset: 20 } } } },
    );
    expect([lines[0].path, markers[0].items[0].path]).toEqual(['M119.5 30L300 30', 'M0-4v8']);
  });

  it('ends its marker at the edge of the port, whatever its size', () => {
    const tipAt = (style) =>
      drawn(
        { targetAnchorId: 1 },
        { blocks: [block('a'), block('b', 300, 0, { anchors: [{ id: 1, type: 'IN', style }] })] },
      ).tips[0];
    expect([undefined, { size: 20 }, { shape: 'none' }].map(tipAt)).toEqual([295.5, 290.5, 300.5]);
  });

  it('shows moving dashes standing still over a faint line', () => {
    const { lines } = drawn({ style: { animated: true } });
    expect(lines.map(({ dash, opacity }) => [dash, opacity])).toEqual([
      [undefined, 0.3],
      [[6, 4.5], undefined],
    ]);
  });

  it('hops over an upright line only under `lineJumps`, and only once for each', () => {
    const scene = {
      blocks: [block('a'), block('b', 300, 0), block('c', 150, -200), block('d', 150, 200)],
      others: [link('c', 'd', { kind: 'step' })],
    };
    expect(drawn({}, scene).lines[0].path).toBe('M100 30L300 30');
    const { lines, graph } = drawn({}, { ...scene, settings: { lineJumps: true } });
    expect(lines[0].path).toMatch(/^M100 30L195 30 .* 200 25 .* 205 30 300 30$/);
    expect(graph.toDrawings().find(({ id }) => id === 'c>d').items[0].path).toBe('M200 -140L200 200');
  });
});
