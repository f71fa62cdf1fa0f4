import { failure, fieldOf, open } from './io.fixture';

describe('a file with several graphs', () => {
  const graphOf = (id, more) => ({ nodes: [{ id }], links: [], ...more });
  const files = {
    DOT: ['graph one { a } digraph { b }', ['one', 'Graph 2']],
    GraphML: [
      '<graphml><graph id="one"><node id="a"/></graph><graph><node id="b"/></graph></graphml>',
      ['one', 'Graph 2'],
    ],
    'a JSON list': [
      [graphOf('a', { graph: { name: 'one' } }), graphOf('b')],
      ['one', 'Graph 2'],
    ],
    'a JSON object': [{ before: graphOf('a'), after: graphOf('b') }, ['before', 'after']],
    YAML: ['nodes: [a]\nlinks: []\n---\nnodes: [b]\nlinks: []\n', ['Graph 1', 'Graph 2']],
  };
  for (const [format, [file, pages]] of Object.entries(files)) {
    it(`lists them in ${format}, and opens the first or the one that is picked`, async () => {
      const read = async (page) => {
        const graph = await open(file, { page });
        return [graph.pages, graph.page, fieldOf(graph.blocks, 'id'), graph.warnings.length];
      };
      expect(await read(undefined)).toEqual([pages, 0, ['a'], 1]);
      expect(await read(1)).toEqual([pages, 1, ['b'], 0]);
      expect(await read(pages[1])).toEqual([pages, 1, ['b'], 0]);
      expect(await failure(file, { page: 2 })).toMatch(/^invalid-argument/);
    });
  }

  it('is the only kind that takes a page beyond the first', async () => {
    for (const file of ['from,to\na,b', 'graph { a }', '<graphml><graph/></graphml>', graphOf('a')]) {
      expect(await failure(file, { page: 0 })).toBe('no error');
      expect(await failure(file, { page: 1 })).toMatch(/^invalid-argument.*no graph 1, but 1 graph/);
    }
  });
});
