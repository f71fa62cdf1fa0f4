import { Graph } from '../graph';
import { block, collect, expectGraphError, link } from '../graph.fixture';

describe('showAt', () => {
  const make = () =>
    new Graph({
      blocks: [block('a', 0, 0, { group: 'g' }), block('b', 400, 0)],
      connections: [link('a', 'b', { kind: 'straight', points: [{ x: 250, y: 30 }] })],
      groups: [{ id: 'g' }],
    });
  const xOf = (graph, id) => graph.geometry.boundsOf('blocks', id).x;

  it('moves what is shown, and leaves the document alone', () => {
    const graph = make();
    const [before, changes] = [graph.toJSON(), collect(graph.changes$)];
    const shown = graph.showAt({
      blocks: [{ id: 'a', x: -500, y: 0 }],
      connections: [{ id: 'a>b', points: undefined }],
    });
    expect(graph.hitTest({ x: -450, y: 30 }).map(({ id }) => id)).toEqual(['a', 'g']);
    expect(graph.geometry.pathOf('a>b').points.map(({ x }) => x)).toEqual([-400, 400]);
    expect([graph.toJSON(), changes, graph.history.canUndo]).toEqual([before, [], false]);
    shown.end();
    shown.update({ blocks: [{ id: 'a', x: 9, y: 0 }] });
    expect(graph.geometry.pathOf('a>b').points.map(({ x }) => x)).toEqual([100, 250, 400]);
    expect(graph.geometry.boundsOf('groups', 'g').x).toBe(-20);
  });

  it('follows other edits, and gives way to a move', () => {
    const graph = make();
    const places = { blocks: [{ id: 'a', x: -500, y: 0 }] };
    const shown = graph.showAt(places);
    graph.blocks.update({ id: 'a', width: 70 });
    expect(graph.geometry.boundsOf('blocks', 'a')).toEqual({ x: -500, y: 0, width: 70, height: 60 });
    graph.blocks.update({ id: 'a', x: 33 });
    shown.update(places);
    expect(xOf(graph, 'a')).toBe(33);
  });

  it('shows the latest of two, and the other when that ends', () => {
    const graph = make();
    const [, second] = [1, 2].map((x) => graph.showAt({ blocks: [{ id: 'b', x, y: 0 }] }));
    expect(xOf(graph, 'b')).toBe(2);
    second.end();
    expect(xOf(graph, 'b')).toBe(1);
  });

  it('refuses a place that is no number', () => {
    expectGraphError(() => make().showAt({ blocks: [{ id: 'a', x: NaN, y: 0 }] }), 'invalid-geometry', '"a"');
  });
});
