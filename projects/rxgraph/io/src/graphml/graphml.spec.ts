import { failure, fieldOf, open, wiring } from '../io.fixture';

const graphml = (body) =>
  `<?xml version="1.0"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:yy="http://www.yworks.com/xml/graphml">${body}</graphml>`;

describe('GraphML', () => {
  it('reads typed data over its defaults, names, labels, ports and directions', async () => {
    const graph = await open(
      graphml(`<key id="n" for="node" attr.name="name"/><key id="w" for="node" attr.name="weight" attr.type="int"><default>1</default></key><key id="l" for="edge" attr.name="label"/>
        <graph edgedefault="undirected">
          <edge source="a" target="b" sourceport="p"><data key="l">to</data></edge><edge source="b" target="a" directed="true"/>
          <node id="a"><data key="n"><![CDATA[<A>]]> &amp; co</data><port name="p"/></node><node id="b"><data key="w">5</data></node>
        </graph>`),
    );
    expect([
      graph.format,
      fieldOf(graph.blocks, 'name'),
      graph.blocks.map(({ meta }) => meta.weight),
    ]).toEqual(['graphml', ['<A> & co', 'b'], [1, 5]]);
    expect(graph.connections).toEqual([
      { sourceBlockId: 'a', sourceAnchorId: 'p', targetBlockId: 'b', label: 'to', style: { arrow: 'none' } },
      { sourceBlockId: 'b', targetBlockId: 'a' },
    ]);
  });

  it("reads yEd's geometry, colours, groups and bends, under any prefix", async () => {
    const shape = (name, size, more) =>
      `<yy:${name}><yy:Geometry x="10" y="20" width="${size}" height="${size}"/>${more}</yy:${name}>`;
    const graph = await open(
      graphml(`<key id="g" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/><graph>
        <node id="g" yfiles.foldertype="folder"><data key="g"><yy:ProxyAutoBoundsNode><yy:Realizers active="0">
          ${shape('GroupNode', 50, '<yy:State closed="true"/>')}${shape('GroupNode', 300, '<yy:NodeLabel>Open</yy:NodeLabel>')}
        </yy:Realizers></yy:ProxyAutoBoundsNode></data><graph>
          <node id="a"><data key="g">${shape('ShapeNode', 40, '<yy:Fill color="#FFCC00"/><yy:BorderStyle color="#000000"/><yy:NodeLabel>A<yy:LabelModel/></yy:NodeLabel>')}</data></node>
        </graph></node>
        <edge source="a" target="g"><data key="e"><yy:PolyLineEdge><yy:Path><yy:Point x="1" y="2"/></yy:Path><yy:LineStyle type="dashed"/></yy:PolyLineEdge></data></edge></graph>`),
    );
    expect(graph.blocks).toEqual([
      { id: 'a', name: 'A', x: 10, y: 20, width: 40, height: 40, group: 'g', style: { fill: '#FFCC00' } },
    ]);
    expect(graph.groups).toEqual([
      { id: 'g', name: 'Open', collapsed: true, rect: { x: 10, y: 20, width: 300, height: 300 } },
    ]);
    expect(graph.connections).toEqual([
      { sourceBlockId: 'a', targetGroupId: 'g', kind: 'straight', dashed: true, points: [{ x: 1, y: 2 }] },
    ]);
  });

  it('makes a hub of a hyperedge, and says so', async () => {
    const graph = await open(
      graphml(
        '<graph><node id="a"/><node id="b"/><hyperedge id="h"><endpoint node="a" type="out"/><endpoint node="b"/></hyperedge></graph>',
      ),
    );
    expect([wiring(graph), graph.warnings]).toEqual([
      ['a hyperedge h', 'hyperedge h b'],
      [jasmine.stringContaining('1 hyperedge')],
    ]);
  });

  const faults = [
    [graphml('<graph>\n<node id="a">\n</graph>'), 'on line 4'],
    [
      '<!DOCTYPE graphml [<!ENTITY x "expanded">]><graphml><graph><node id="&x;"/></graph></graphml>',
      "isn't defined: &x;",
    ],
    ['<?xml version="1.0"?><rss/>', '<rss> is not GraphML'],
    [graphml('<graph><edge source="a"/></graph>'), 'the <edge> on line 2 has no target'],
    [graphml('<a>'.repeat(100_000)), 'too-large'],
  ];
  for (const [text, words] of faults)
    it(`fails with: ${words}`, async () => expect(await failure(text)).toContain(words));

  it('keeps descriptions, extra attributes, ports in ports and data on the root', async () => {
    const { blocks, meta } = await open(
      graphml(`<key id="t" for="graphml"/><data key="t">T</data><graph>
      <node id="a" own="1"><desc>About</desc><port name="p"><port name="q"/></port></node></graph>`),
    );
    expect([meta, blocks[0].meta, fieldOf(blocks[0].anchors, 'id')]).toEqual([
      { t: 'T' },
      { own: '1', desc: 'About' },
      ['p', 'q'],
    ]);
  });

  it('trims an indented name, and lets empty data replace a default', async () => {
    const { blocks } = await open(
      graphml(`<key id="label"/><key id="c" for="node"><default>d</default></key>
      <graph><node id="a"><data key="label">\n  A\n</data><data key="c"/></node></graph>`),
    );
    expect([blocks[0].name, blocks[0].meta]).toEqual(['A', { c: '' }]);
  });

  it('says that it does not follow a locator', async () => {
    const { warnings } = await open(
      graphml('<graph><node id="a"><locator href="b.graphml"/></node></graph>'),
    );
    expect(warnings).toEqual([jasmine.stringContaining('"b.graphml"')]);
  });

  it("reads yEd Live's labels and bounds", async () => {
    const label = '<data key="l"><List><yy:Label><yy:Label.Text>Hi</yy:Label.Text></yy:Label></List></data>';
    const { blocks, connections } = await open(
      graphml(`<graph>
      <node id="a">${label}<data key="g"><yy:RectD X="1" Y="2" Width="30" Height="40"/></data></node>
      <edge source="a" target="a">${label}</edge></graph>`),
    );
    expect([blocks, connections[0].label]).toEqual([
      [{ id: 'a', name: 'Hi', x: 1, y: 2, width: 30, height: 40 }],
      'Hi',
    ]);
  });
});
