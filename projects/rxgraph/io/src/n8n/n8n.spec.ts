import { failure, fieldOf, open, wiring } from '../io.fixture';
import { crashesOf } from '../mutations.fixture';

describe('n8n', () => {
  const node = (name, type, x, more) => ({
    id: `id of ${name}`,
    name,
    type: `n8n-nodes-base.${type}`,
    typeVersion: 1,
    position: [x, 100],
    parameters: {},
    ...more,
  });
  const to = (name, index = 0, type = 'main') => [{ node: name, type, index }];
  const WORKFLOW = {
    name: 'Orders',
    nodes: [
      node('Start', 'manualTrigger', 0),
      node('Paid?', 'if', 200),
      node('Ask', 'agent', 400, { onError: 'continueErrorOutput' }),
      node('Model', 'lmChat', 600, { disabled: true }),
      node('Merge', 'merge', 800),
      node('Note', 'stickyNote', -50, {
        parameters: { content: '## Read **me**\n- [a](b)', width: 500, color: 4 },
      }),
    ],
    connections: {
      Start: { main: [to('Paid?')] },
      'Paid?': { main: [null, to('Ask')] },
      Ask: { main: [to('Merge'), to('Merge', 1)] },
      Model: { ai_languageModel: [to('Ask', 0, 'ai_languageModel')] },
    },
  };

  it('reads names, types, positions and connections', async () => {
    const read = await open(WORKFLOW);
    expect([read.format, read.meta, read.warnings]).toEqual(['n8n', { name: 'Orders' }, []]);
    expect(read.blocks[2]).toEqual(
      jasmine.objectContaining({ name: 'Paid?', is: 'n8n-nodes-base.if', x: 200, y: 100 }),
    );
    expect(wiring(read)).toEqual(['Start Paid?', 'Paid? Ask', 'Ask Merge', 'Ask Merge', 'Model Ask']);
    expect(read.blocks[4].style.opacity).toBe(0.5);
  });

  it('gives ports for branches, errors and sub-nodes', async () => {
    const { blocks, connections } = await open(WORKFLOW);
    const portsOf = ({ anchors }) =>
      anchors.map(({ id, label, side }) => [id, label, side].filter(Boolean).join(' ')).sort();
    expect(blocks.slice(1, 5).map(portsOf)).toEqual([
      ['out:main:0'],
      ['in:main:0', 'out:main:0 true', 'out:main:1 false'],
      ['in:ai_languageModel:0 model bottom', 'in:main:0', 'out:main:0', 'out:main:1 error'],
      ['out:ai_languageModel:0 top'],
    ]);
    expect([connections[1].sourceAnchorId, connections[3].targetAnchorId, connections[4].dashed]).toEqual([
      'out:main:1',
      'in:main:1',
      true,
    ]);
  });

  it("names a switch's outputs by its rules", async () => {
    const parameters = {
      rules: { values: [{ outputKey: 'new' }, {}] },
      options: { fallbackOutput: 'extra' },
    };
    const { blocks } = await open({ nodes: [node('S', 'switch', 0, { parameters })] });
    expect(fieldOf(blocks[0].anchors, 'label')).toEqual([undefined, 'new', '1', 'fallback']);
  });

  it('puts sticky notes behind the nodes, as plain text', async () => {
    const [{ name, width, height, style }] = (await open(WORKFLOW)).blocks;
    expect([name, width, height, style.fill]).toEqual(['Read me\n• a', 500, 160, '#22c55e26']);
    const long = node('Long', 'stickyNote', 0, { parameters: { content: 'word '.repeat(300) } });
    expect((await open({ nodes: [long] })).warnings).toEqual([
      jasmine.stringMatching(/not shown in 1 sticky note/),
    ]);
  });

  it('opens a copied selection, whose connections may lead out of it', async () => {
    const connections = { Start: { main: [to('id of Paid?')] }, 'Paid?': { main: [[], to('Ask')] } };
    const read = await open({
      meta: { instanceId: 'x' },
      nodes: WORKFLOW.nodes.slice(0, 2),
      connections,
      pinData: {},
    });
    expect([wiring(read), read.warnings]).toEqual([
      ['Start Paid?', 'Paid? Ask'],
      [jasmine.stringMatching(/not in the file/)],
    ]);
  });

  it('lists several workflows as pages, and finds one in a template', async () => {
    const list = [WORKFLOW, { name: 'Empty', nodes: [], connections: {} }];
    for (const file of [list, { data: list, nextCursor: null }]) {
      const { pages, blocks } = await open(file, { page: 'Empty' });
      expect([pages, blocks]).toEqual([['Orders', 'Empty'], []]);
    }
    expect((await open({ id: 7, workflow: WORKFLOW })).connections.length).toBe(5);
  });

  it('refuses connections of another form', async () => {
    for (const connections of [
      [{ from: 'Start', to: 'Ask' }],
      { Start: ['Ask'] },
      { Start: { main: 'Ask' } },
    ])
      expect(await failure({ ...WORKFLOW, connections })).toMatch(/^unreadable-file.*not in n8n's form/);
    expect(await failure({ ...WORKFLOW, connections: { Start: { main: [[{}]] } } })).toMatch(
      /^missing-field/,
    );
  });

  it('ends in a result or a GraphError, however it is damaged', async () => {
    const pieces = [
      '0',
      '-',
      '9e99',
      'null,',
      '[],',
      '{},',
      '"',
      '__proto__',
      '"main":1,',
      '"position":7,',
      '"name":{},',
    ];
    expect(await crashesOf([JSON.stringify(WORKFLOW), JSON.stringify([WORKFLOW])], pieces, 600)).toEqual([]);
  });
});
