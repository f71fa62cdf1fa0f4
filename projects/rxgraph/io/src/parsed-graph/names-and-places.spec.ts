import { fieldOf, open, wiring } from '../io.fixture';

const data = (fields) =>
  Object.entries(fields)
    .map(([key, value]) => `<data key="${key}">${value}</data>`)
    .join('');
const graphml = (nodes, own = {}) =>
  `<graphml><graph>${data(own)}${nodes.map((fields, i) => `<node id="n${i}">${data(fields)}</node>`).join('')}</graph></graphml>`;
const namesIn = async (content, options) => fieldOf((await open(content, options)).blocks, 'name');

describe('a name in two Unicode forms', () => {
  const [composed, decomposed] = ['Jos\u00e9', 'Jose\u0301'];

  it('is one block in an edge list, spelled as it first was', async () => {
    const graph = await open(`from,to\n${decomposed},a\nb,${composed}`);
    expect([wiring(graph), graph.blocks.length, graph.warnings]).toEqual([
      [`${decomposed} a`, `b ${decomposed}`],
      3,
      [jasmine.stringContaining('Unicode')],
    ]);
  });

  it('is two nodes in DOT, as in Graphviz, with a warning', async () => {
    const { blocks, warnings } = await open(`digraph { ${composed} -> ${decomposed} }`);
    expect([blocks.length, warnings]).toEqual([2, [jasmine.stringContaining('Unicode')]]);
  });

  it('joins an edge to its node', async () => {
    const graph = await open({
      nodes: [{ id: composed }],
      links: [{ source: decomposed, target: composed }],
    });
    expect([wiring(graph), graph.warnings]).toEqual([[`${composed} ${composed}`], []]);
  });
});

describe('the name of a node', () => {
  const mixed = [{ name: 'Keanu' }, { title: 'The Matrix' }, { companyName: 'Warner' }];
  const formats = {
    GraphML: graphml,
    'node-link': (nodes) => ({ nodes: nodes.map((node, i) => ({ id: `n${i}`, ...node })), links: [] }),
    Cytoscape: (nodes) => nodes.map((node, i) => ({ data: { id: `n${i}`, ...node } })),
  };
  for (const [format, fileOf] of Object.entries(formats)) {
    it(`is chosen node by node in ${format}, unless nameField is given`, async () => {
      expect(await namesIn(fileOf([...mixed, {}]))).toEqual(['Keanu', 'The Matrix', 'Warner', 'n3']);
      expect(await namesIn(fileOf(mixed), { nameField: 'title' })).toEqual(['n0', 'The Matrix', 'n2']);
    });

    it(`is not a label that holds a type in ${format}`, async () => {
      const nodes = [
        { label: 'Person', name: 'Ann' },
        { label: 'Person', name: 'Bo' },
        { label: 'Film', title: 'Up' },
      ];
      expect(await namesIn(fileOf(nodes))).toEqual(['Ann', 'Bo', 'Up']);
    });
  }

  const flow = (...nodes) => ({
    nodes: nodes.map(([type, data], i) => ({ id: `n${i}`, type, position: { x: i * 200, y: 0 }, data })),
    edges: [],
  });

  it("is React Flow's data.name where data.label is the type", async () => {
    expect(
      await namesIn(flow(['llm', { label: 'LLM', name: 'Summarise' }], ['x', { label: 'Send', name: 'n2' }])),
    ).toEqual(['Summarise', 'Send']);
    const tasks = flow(
      ['x', { label: 'Task', name: 'Fetch' }],
      ['x', { label: 'Task', name: 'Parse' }],
      ['x', { label: 'End', name: 'Done' }],
    );
    expect(await namesIn(tasks)).toEqual(['Fetch', 'Parse', 'Done']);
  });

  it("is React Flow's data.label where data.name is a name in code", async () => {
    expect(await namesIn(flow(['x', { label: 'Loop', type: 'Loop', name: 'loopAgentflow' }]))).toEqual([
      'Loop',
    ]);
  });
});

describe('a map', () => {
  const cities = [
    { x: 10.75, y: 59.91 },
    { x: 12.5, y: 41.9 },
  ];
  const firstIsAbove = async (content, options) => {
    const { blocks } = await open(content, options);
    return blocks[0].y < blocks[1].y;
  };

  it('has north up where its numbers could be degrees, with a warning, unless yAxis says otherwise', async () => {
    expect([
      await firstIsAbove(graphml(cities)),
      await firstIsAbove(graphml(cities), { yAxis: 'down' }),
    ]).toEqual([true, false]);
    expect((await open(graphml(cities))).warnings).toContain(jasmine.stringContaining('yAxis'));
  });

  it('has north up where it has a crs, or a latitude that is its y', async () => {
    const metres = [
      { x: 500_000, y: 6_600_000 },
      { x: 500_100, y: 6_599_000 },
    ];
    const nodes = cities.map((city, id) => ({ id, ...city, lat: city.y }));
    expect(await firstIsAbove(graphml(metres, { crs: 'epsg:32632' }))).toBeTrue();
    expect(await firstIsAbove({ nodes, links: [] })).toBeTrue();
  });

  it('is not assumed for pixels, nor for a small layout from d3', async () => {
    expect(
      await firstIsAbove(
        graphml([
          { x: 0, y: 0 },
          { x: 100, y: 80 },
        ]),
      ),
    ).toBeTrue();
    expect(await firstIsAbove({ nodes: cities, links: [] })).toBeFalse();
  });
});
