import { failure, fieldOf, open, wiring } from '../io.fixture';

describe('React Flow JSON', () => {
  const flow = {
    nodes: [
      {
        id: 'child',
        parentId: 'inner',
        position: { x: 1, y: 2 },
        measured: { width: 80, height: 30 },
        data: { label: 'Child', own: 1 },
        sourcePosition: 'bottom',
      },
      {
        id: 'inner',
        parentNode: 'outer',
        position: { x: 10, y: 20 },
        style: { width: 200, height: '100px' },
        data: {},
      },
      { id: 'outer', type: 'group', position: { x: 100, y: 200 }, data: {} },
      {
        id: 'free',
        position: { x: 900, y: 0 },
        data: { label: 'A name that needs some room' },
        style: { background: '#f00' },
      },
    ],
    edges: [
      {
        id: 'e',
        source: 'child',
        sourceHandle: 'h',
        target: 'free',
        targetHandle: null,
        type: 'smoothstep',
        animated: true,
        label: 'go',
      },
      { id: 'f', source: 'inner', target: 'child', targetHandle: 'h' },
    ],
  };

  it('has absolute positions, groups, fitted sizes, and handles as anchors', async () => {
    const { format, blocks, groups, connections } = await open(flow);
    expect([format, groups[0].rect, groups[0].group]).toEqual([
      'react-flow',
      { x: 110, y: 220, width: 200, height: 100 },
      'outer',
    ]);
    expect(blocks[0]).toEqual(
      jasmine.objectContaining({ name: 'Child', x: 111, y: 222, width: 80, height: 30, group: 'inner' }),
    );
    expect([blocks[0].meta.data.own, blocks[1].style, blocks[1].width > 180]).toEqual([
      1,
      { fill: '#f00' },
      true,
    ]);
    expect(blocks[0].anchors.map(({ id, type, side }) => [id, type, side])).toEqual([
      ['h', 'OUT', 'bottom'],
      ['h (target)', 'IN', undefined],
    ]);
    expect(connections).toEqual([
      jasmine.objectContaining({ sourceAnchorId: 'h', kind: 'step', dashed: true, label: 'go' }),
      jasmine.objectContaining({ sourceGroupId: 'inner', targetAnchorId: 'h (target)' }),
    ]);
  });

  it('is found under keys, and inside a string', async () => {
    for (const wrapped of [
      { name: 'Mine', data: { flow } },
      { name: 'Mine', flowData: JSON.stringify(flow) },
    ]) {
      const { blocks, meta } = await open(wrapped, { fileName: 'misleading.csv' });
      expect([blocks.length, meta]).toEqual([2, { name: 'Mine' }]);
    }
  });

  it('fails on a node that is its own ancestor', async () => {
    expect(
      await failure({
        nodes: ['ab', 'ba'].map(([id, parentId]) => ({ id, parentId, position: { x: 0, y: 0 } })),
      }),
    ).toContain('group-cycle');
  });
});

describe('Cytoscape JSON', () => {
  const nodes = [
    { data: { id: 'p' } },
    { data: { id: 1, parent: 'p', name: 'One' }, position: { x: 100, y: 100 } },
    { data: { id: 'b', name: 'Two' }, position: { x: 400, y: 100 } },
  ];
  const edges = [{ data: { id: 'b', source: 1, target: 'p', weight: 2 } }];

  it('reads the same in each of its shapes, with positions as middles', async () => {
    for (const json of [
      [...edges, ...nodes],
      { nodes, edges },
      { elements: { nodes, edges } },
      { elements: [...nodes, ...edges] },
    ]) {
      const graph = await open(json);
      const [{ name, x, width, group }] = graph.blocks;
      expect([graph.format, name, x + width / 2, group, wiring(graph), graph.connections[0].meta]).toEqual([
        'cytoscape',
        'One',
        100,
        'p',
        ['1 [p]'],
        { weight: 2 },
      ]);
    }
  });

  it('takes names from where the words are, says so, and can be told otherwise', async () => {
    const json = ['Ueno', 'Kanda'].map((station_name, id) => ({
      data: { id, name: `90${id}`, station_name },
    }));
    const [guessed, told] = [await open(json), await open(json, { nameField: 'name' })];
    expect([
      fieldOf(guessed.blocks, 'name'),
      guessed.warnings.length,
      fieldOf(told.blocks, 'name'),
      told.warnings,
    ]).toEqual([['Ueno', 'Kanda'], 1, ['900', '901'], []]);
  });
});

describe('node-link JSON', () => {
  it('matches ends by id, by index, by name, or as the objects that d3 leaves', async () => {
    const named = [{ name: 'a' }, { name: 'b' }];
    const cases = [
      [{ nodes: [{ id: '1' }, { id: '0' }], edges: [{ source: '0', target: 1 }] }, '0 1'],
      [{ nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: 1, target: 0 }] }, 'b a'],
      [{ nodes: named, links: [{ source: 'b', target: 'a' }] }, '1 0'],
      [{ nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: { id: 'a' }, target: { id: 'b' } }] }, 'a b'],
      [{ nodes: [{ id: [0, 1] }], links: [{ source: [0, 1], target: [0, 1] }] }, '(0, 1) (0, 1)'],
    ];
    for (const [json, expected] of cases) {
      const graph = await open(json);
      expect([graph.format, wiring(graph), graph.warnings.join()]).toEqual([
        'node-link',
        [expected],
        jasmine.stringMatching(/^(?!.*not drawn)/),
      ]);
    }
  });

  it('spreads points until their blocks clear each other, north up, unless told a scale', async () => {
    const json = {
      directed: false,
      nodes: [
        { id: 'south', pos: [80, 10] },
        { id: 'north', pos: [80, 11] },
      ],
      links: [],
    };
    const {
      blocks: [south, north],
      warnings,
    } = await open(json);
    expect([north.y + north.height < south.y, warnings]).toEqual([
      true,
      [jasmine.stringContaining('scale option')],
    ]);
    const { blocks } = await open(json, { scale: 1 });
    expect(blocks[0].y - blocks[1].y).toBe(1);
  });

  it('keeps a category in meta rather than making a group of it', async () => {
    const { blocks, groups } = await open({ nodes: [{ id: 'a', group: 1 }], links: [] });
    expect([blocks[0].meta, groups]).toEqual([{ group: 1 }, []]);
  });
});

describe("@gravity-ui/graph's JSON", () => {
  it('is taken as it is, with its groups made and its own fields in meta', async () => {
    const block = {
      id: 'a',
      is: 'Block',
      x: 0,
      y: 0,
      width: 9,
      height: 9,
      group: 'g',
      anchors: [{ id: 'o', blockId: 'a', type: 'OUT' }],
    };
    const graph = await open({
      blocks: [{ ...block, selected: true, settings: { a: 1 } }],
      connections: [{ sourceBlockId: 'a', targetBlockId: 'a', styles: { background: 'red' } }],
    });
    expect([graph.format, graph.blocks, graph.groups, graph.connections[0].style]).toEqual([
      'gravity',
      [{ ...block, meta: { settings: { a: 1 } } }],
      [{ id: 'g', name: 'g' }],
      { stroke: 'red' },
    ]);
  });
});

describe('any JSON', () => {
  it('is refused when it nests too deep', async () => {
    expect(await failure(`{"nodes": ${'['.repeat(1e6)}`)).toContain('too-large');
  });
});
