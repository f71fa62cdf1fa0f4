import { Graph } from '../graph';
import { block, collect, expectGraphError, idsOf, link } from '../graph.fixture';

describe('loading a document', () => {
  const [a, b] = [block('a'), block('b')];

  it('is one change when only the order differs, and so is undoing that', () => {
    const graph = new Graph({ blocks: [a, b], connections: [link('a', 'b')] });
    const saved = collect(graph.changes$, ({ reordered }) => [reordered, idsOf(graph.toJSON().blocks)]);
    const change = graph.setEntities({ blocks: [b, a], connections: [link('a', 'b')] });
    graph.setEntities({ blocks: [b, a] });
    graph.history.undo();
    expect(change).toEqual({
      origin: 'load',
      blocks: [],
      connections: [],
      groups: [],
      reordered: ['blocks'],
    });
    expect(saved).toEqual([
      [['blocks'], ['b', 'a']],
      [['blocks'], ['a', 'b']],
    ]);
  });

  it('refuses one of a later version, and leaves the graph as it was', () => {
    const later = { format: 'rxgraph', version: 2, blocks: [b] };
    const graph = new Graph({ blocks: [a] });
    expectGraphError(() => new Graph(later), 'newer-version', 'version 2', 'Upgrade');
    expectGraphError(() => graph.setEntities(later), 'newer-version');
    expect(graph.blocks.all()).toEqual([a]);
  });

  it('reports another library’s lists to whoever subscribes at once', () => {
    const graph = new Graph({ nodes: [a], edges: [] });
    const errors = collect(graph.errors$, ({ message }) => message);
    graph.setEntities({ blocks: [a], links: [] });
    graph.setEntities({ blocks: [a], connections: [], links: [] });
    expect(errors).toEqual([
      jasmine.stringMatching(/nodes or edges.*blocks and connections/),
      jasmine.stringMatching(/read links\./),
    ]);
  });

  it('logs that report if nobody does', async () => {
    const logged = spyOn(console, 'error');
    new Graph({ nodes: [a] });
    await Promise.resolve();
    expect(logged.calls.allArgs().map(([{ code }]) => code)).toEqual(['invalid-argument']);
  });
});
