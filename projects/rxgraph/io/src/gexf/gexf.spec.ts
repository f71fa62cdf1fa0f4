import { failure, fieldOf, open, wiring } from '../io.fixture';
import { crashesOf } from '../mutations.fixture';

describe('GEXF', () => {
  const gexf = (content, attributes = '') =>
    `<?xml version="1.0"?>\n<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
    <meta lastmodifieddate="2020-01-02"><creator>Ann</creator></meta><graph ${attributes}>${content}</graph></gexf>`;
  const values = (entries) =>
    `<attvalues>${Object.entries(entries)
      .map(([id, value]) => `<attvalue for="${id}" value="${value}"/>`)
      .join('')}</attvalues>`;

  const DATA = gexf(`
    <attributes class="node">
      <attribute id="0" title="age" type="integer"/><attribute id="1" title="big" type="long"/>
      <attribute id="2" title="frog" type="boolean"><default>true</default></attribute>
      <attribute id="3" title="tags" type="liststring"/><attribute id="4" title="marks" type="listdouble"/>
    </attributes>
    <attributes class="edge"><attribute id="0" title="since" type="string"/></attributes>
    <nodes>
      <node id="a" label="A">${values({ 0: 7, 1: '9007199254740993', 2: false, 3: "[x, 'y, z']", 4: '[1, 2.5]' })}</node>
      <node id="b">${values({ 3: 'x|y, z', 4: '[]' })}</node>
    </nodes>
    <edges><edge source="a" target="b" label="knows" weight="2.5" kind="k">${values({ 0: '007' })}</edge></edges>`);
  const VIZ = gexf(`
    <nodes>
      <node id="a"><viz:position x="0" y="500"/><viz:size value="10"/><viz:color r="255" g="0" b="0" a="0.5"/></node>
      <node id="b"><viz:position x="900" y="0"/><viz:size value="30"/><viz:color hex="#00ff00"/><viz:shape value="diamond"/></node>
    </nodes>
    <edges><edge source="a" target="b"><viz:color hex="#0000ff"/><viz:thickness value="3"/><viz:shape value="dotted"/></edge></edges>`);
  const HIERARCHY = gexf(`
    <nodes>
      <node id="top"><nodes><node id="a"/></nodes><edges><edge source="a" target="b"/></edges></node>
      <node id="b" pid="side"/><node id="side" label="Side" pid="top"/>
      <node id="c"><parents><parent for="side"/><parent for="top"/></parents></node>
    </nodes>`);

  it('reads typed values, defaults and lists', async () => {
    const { format, blocks, connections, meta, warnings } = await open(DATA);
    expect([format, fieldOf(blocks, 'name'), meta, warnings]).toEqual([
      'gexf',
      ['A', 'b'],
      { lastmodifieddate: '2020-01-02', creator: 'Ann' },
      [],
    ]);
    expect(fieldOf(blocks, 'meta')).toEqual([
      { age: 7, big: '9007199254740993', frog: false, tags: ['x', 'y, z'], marks: [1, 2.5] },
      { frog: true, tags: ['x', 'y, z'], marks: [] },
    ]);
    expect([connections[0].label, connections[0].meta]).toEqual([
      'knows',
      { weight: 2.5, kind: 'k', since: '007' },
    ]);
    expect((await open(DATA, { nameField: 'age' })).blocks[0].name).toBe('7');
  });

  it('keeps positions with north up, sizes in proportion, colours and shapes', async () => {
    const { blocks, connections } = await open(VIZ);
    const [a, b] = blocks;
    expect(blocks.map(({ x, y, width, height }) => [x + width / 2, y + height / 2])).toEqual([
      [0, -500],
      [900, 0],
    ]);
    expect(b.width / a.width).toBeCloseTo(3, 1);
    expect(blocks.map(({ style }) => `${style.shape} ${style.fill}`)).toEqual([
      'ellipse #ff000080',
      'diamond #00ff00',
    ]);
    expect(connections[0].style).toEqual({ stroke: '#0000ff', width: 3, dash: 'dotted', arrow: 'none' });
  });

  it("takes an edge's type over the graph's", async () => {
    const edges = ['', 'type="undirected"', 'type="mutual"'].map(
      (type) => `<edge source="a" target="a" ${type}/>`,
    );
    const read = await open(
      gexf(`<nodes><node id="a"/></nodes><edges>${edges.join('')}</edges>`, 'defaultedgetype="directed"'),
    );
    expect(read.connections.map(({ style }) => style?.arrow)).toEqual([undefined, 'none', 'both']);
  });

  it('makes groups of nested nodes, pid and parents', async () => {
    const read = await open(HIERARCHY);
    expect([fieldOf(read.groups, 'name'), fieldOf(read.blocks, 'group'), wiring(read)]).toEqual([
      ['top', 'Side'],
      ['top', 'side', 'side'],
      ['a b'],
    ]);
    expect(read.warnings).toEqual([jasmine.stringMatching(/several parents.*"c"/)]);
  });

  it('keeps the times of a dynamic graph in meta, and warns', async () => {
    const node = `<node id="a" start="1"><attvalues><attvalue for="n" value="x" end="2"/><attvalue for="n" value="y" start="2"/></attvalues></node>`;
    const { blocks, warnings } = await open(gexf(`<nodes>${node}</nodes>`));
    expect(blocks[0].meta).toEqual({
      start: '1',
      n: [
        { value: 'x', end: '2' },
        { value: 'y', start: '2' },
      ],
    });
    expect(warnings).toEqual([jasmine.stringMatching(/changes over time/)]);
  });

  it('says what is wrong, and where', async () => {
    expect(await failure(gexf('<edges><edge source="a"/></edges>'))).toMatch(
      /^missing-field.*line 3 has no target/,
    );
    expect(await failure('<gexf/>')).toMatch(/^unreadable-file.*no <graph>/);
    expect(await failure('<graphml/>', { format: 'gexf' })).toMatch(/^unknown-format.*not GEXF/);
  });

  it('ends in a result or a GraphError, however it is damaged', async () => {
    const pieces = [
      '0',
      '-',
      '1e308',
      '1e-300',
      'a',
      'top',
      '"',
      "'",
      '[',
      '\\',
      '__proto__',
      ' pid="a"',
      ' start="1"',
      '<node/>',
    ];
    expect(await crashesOf([DATA, VIZ, HIERARCHY], pieces, 600)).toEqual([]);
  });
});
