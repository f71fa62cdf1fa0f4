import { fieldOf, open } from '../io.fixture';

const file = (body) => `<graphml xmlns:y="http://www.yworks.com/xml/graphml">
  <key id="n" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/>
  <graph>${body}</graph></graphml>`;

async function node(start, parts = '') {
  const realizer = `<y:${start}><y:Geometry x="0" y="0" width="80" height="100"/>${parts}</y:${start.split(' ')[0]}>`;
  const { blocks, warnings } = await open(file(`<node id="a"><data key="n">${realizer}</data></node>`));
  return { ...blocks[0], warnings };
}

async function edge(parts) {
  const data = `<data key="e"><y:PolyLineEdge>${parts}</y:PolyLineEdge></data>`;
  return (await open(file(`<node id="a"/><edge source="a" target="a">${data}</edge>`))).connections[0];
}

describe("yEd's looks", () => {
  const NODES = [
    ['ShapeNode', '<y:NodeLabel fontSize="12" width="78">A tight fit</y:NodeLabel>', { fontSize: 10 }],
    ['ShapeNode', '<y:Shape type="rectangle"/>', { radius: 0 }],
    ['ShapeNode', '<y:Shape type="roundrectangle"/>', undefined],
    ['ShapeNode', '<y:Shape type="trapezoid2"/>', { shape: 'trapezoid-down' }],
    ['ShapeNode', '<y:BorderStyle type="dotted" width="3.0"/>', { borderWidth: 3, dash: 'dotted' }],
    [
      'ShapeNode',
      '<y:Fill hasColor="false"/><y:BorderStyle hasColor="false"/>',
      { shape: 'text', borderWidth: 0 },
    ],
    ['GenericNode configuration="com.yworks.flowchart.dataBase"', '', { shape: 'cylinder' }],
    ['GenericNode configuration="BevelNode"', '', undefined],
    [
      'GenericNode configuration="com.yworks.entityRelationship.attribute"',
      '<y:StyleProperties><y:Property name="doubleBorder" value="true"/></y:StyleProperties>',
      { shape: 'double-ellipse' },
    ],
    [
      'ShapeNode',
      '<y:NodeLabel fontFamily="Dialog" fontSize="12" fontStyle="bolditalic" modelName="internal" modelPosition="tl">A</y:NodeLabel>',
      { fontSize: 12, fontWeight: 700, fontStyle: 'italic', align: 'left', verticalAlign: 'top' },
    ],
  ];
  for (const [start, parts, style] of NODES) {
    it(`reads a ${start} with ${parts}`, async () => {
      const read = await node(start, parts);
      expect([read.style, read.warnings]).toEqual([style, []]);
    });
  }

  it('shows a box for an image, and says so', async () => {
    const { style, warnings } = await node(
      'SVGNode',
      '<y:Fill hasColor="false"/><y:BorderStyle hasColor="false"/>',
    );
    expect([style, warnings]).toEqual([undefined, [jasmine.stringContaining('images')]]);
  });

  it('divides an entity', async () => {
    const { style } = await node(
      'GenericNode configuration="com.yworks.entityRelationship.big_entity"',
      '<y:NodeLabel backgroundColor="#B7C9E3">User</y:NodeLabel><y:NodeLabel>id\nname</y:NodeLabel>',
    );
    expect(style.cells).toEqual([
      { x: 0, y: 0, width: 1, height: 0.23, label: 'User', fill: '#B7C9E3', fontSize: 12 },
      {
        x: 0,
        y: 0.23,
        width: 1,
        height: 0.77,
        label: 'id\nname',
        fontSize: 12,
        align: 'left',
        verticalAlign: 'top',
      },
    ]);
  });

  it('divides a UML class', async () => {
    const { name, style } = await node(
      'UMLClassNode',
      '<y:NodeLabel>Cat</y:NodeLabel><y:UML stereotype="pet"><y:AttributeLabel>age</y:AttributeLabel><y:MethodLabel>purr()</y:MethodLabel></y:UML>',
    );
    expect([name, fieldOf(style.cells, 'label')]).toEqual(['Cat', ['«pet»\nCat', 'age', 'purr()']]);
  });

  it('reads arrows and line types', async () => {
    const { style, dashed } = await edge(
      '<y:LineStyle type="dotted" width="2.0"/><y:Arrows source="white_diamond" target="crows_foot_many_optional"/>',
    );
    expect([dashed, style]).toEqual([
      true,
      {
        width: 2,
        dash: 'dotted',
        arrow: 'both',
        sourceMarker: 'hollow-diamond',
        targetMarker: 'zero-or-many',
      },
    ]);
  });

  it('sorts labels by their places', async () => {
    const free = (text, ratio) =>
      `<y:EdgeLabel>${text}<y:ModelParameter><y:SmartEdgeLabelModelParameter ratio="${ratio}" segment="0"/></y:ModelParameter></y:EdgeLabel>`;
    const labels = async (parts) => {
      const { sourceLabel, label, targetLabel, style } = await edge(parts);
      return [sourceLabel, label, targetLabel, style?.labelPosition];
    };
    expect(await labels(free('n', 1) + free('has', 0.5) + free('1', 0))).toEqual([
      '1',
      'has',
      'n',
      undefined,
    ]);
    expect(await labels(free('alone', 0))).toEqual([undefined, 'alone', undefined, undefined]);
    expect(
      await labels(
        '<y:EdgeLabel modelPosition="ttail">n</y:EdgeLabel><y:EdgeLabel modelName="side_slider" ratio="0.3">has</y:EdgeLabel>',
      ),
    ).toEqual([undefined, 'has', 'n', 0.3]);
  });
});
