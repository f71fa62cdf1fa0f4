import { failure, fieldOf, open, wiring } from '../io.fixture';

describe('JSON as other tools write it', () => {
  const links = [{ source: 'a', target: 'b' }];
  const nodesWith = (more) => ['a', 'b'].map((id, i) => ({ id, ...more(i * 300) }));
  const nodeLinks = {
    'positions like those of React Flow': { nodes: nodesWith((x) => ({ position: { x, y: 0 } })), links },
    'types like those of JSON Canvas': { nodes: nodesWith((x) => ({ type: 'file', x, y: 0 })), links },
    'data like that of Cytoscape': { nodes: ['a', 'b'].map((key) => ({ key, data: {} })), edges: links },
    'nothing but links': links,
    'lists of neighbours': {
      directed: false,
      nodes: nodesWith(() => ({})),
      adjacency: [[{ id: 'b' }], [{ id: 'a' }]],
    },
  };
  for (const [what, json] of Object.entries(nodeLinks)) {
    it(`is node-link with ${what}`, async () => {
      const graph = await open(json);
      expect([graph.format, wiring(graph)]).toEqual(['node-link', ['a b']]);
    });
  }

  it('keeps in meta the fields that it has no use for', async () => {
    const { blocks, connections } = await open({
      nodes: [{ id: 'a', x: 3, height: 180 }],
      links: [{ source: 'a', target: 'a', from: 1990, to: 2000 }],
    });
    expect([blocks[0].meta, connections[0].meta]).toEqual([
      { x: 3, height: 180 },
      { from: 1990, to: 2000 },
    ]);
  });

  it("finds names in graphology's attributes", async () => {
    const { blocks } = await open({ nodes: [{ key: 'a', attributes: { label: 'A' } }], edges: [] });
    expect(fieldOf(blocks, 'name')).toEqual(['A']);
  });

  it("reads Python's NaN as null, and says so", async () => {
    const { blocks, warnings } = await open(
      '{"nodes": [{"id": "NaN", "age": NaN, "low": -Infinity}], "links": []}',
    );
    expect([blocks[0].id, blocks[0].meta, warnings]).toEqual([
      'NaN',
      { age: null, low: null },
      [jasmine.stringContaining('NaN')],
    ]);
  });

  it('points to the encoding where a code page breaks the syntax', async () => {
    const bytes = Uint8Array.from('{"nodes": ["\x95\x5c"], "links": []}', (sign) => sign.charCodeAt(0));
    expect(await failure(bytes)).toContain('encoding option');
    expect((await open(bytes, { encoding: 'shift_jis' })).blocks[0].id).toBe('表');
  });

  it("reads React Flow's single list of elements", async () => {
    const graph = await open({ elements: [...links, ...nodesWith((x) => ({ position: { x, y: 0 } }))] });
    expect([graph.format, wiring(graph)]).toEqual(['react-flow', ['a b']]);
  });

  it('places a React Flow node by its origin, in a parent with a number for an id', async () => {
    const position = { x: 100, y: 100 };
    const { blocks } = await open({
      nodes: [
        { id: 1, position },
        { id: 2, parentId: 1, position, origin: [0.5, 1], width: 80, height: 40 },
      ],
    });
    expect(blocks).toEqual([jasmine.objectContaining({ x: 160, y: 160, group: 1 })]);
  });

  it('takes a Cytoscape node with no id, and keeps its state', async () => {
    const { blocks } = await open([{ data: { name: 'A' }, locked: true }]);
    expect([blocks[0].name, blocks[0].meta.locked]).toEqual(['A', true]);
  });

  it('fits a block of @gravity-ui/graph that has no size to its name', async () => {
    const { blocks } = await open({
      blocks: ['a', 'a much longer name'].map((name) => ({ id: name, name, x: 0, y: 0 })),
    });
    expect(blocks[1].width).toBeGreaterThan(blocks[0].width);
  });
});
