import { Graph } from 'rxgraph';
import { exportSvg } from '../export/export-svg';
import { fieldOf, open, wiring } from '../io.fixture';
import { tag } from '../writing/xml-text';
import { edge, model, mxfile, PAIR, TABLES, vertex } from './drawio.fixture';

const { objectContaining, stringMatching } = jasmine;

describe('draw.io', () => {
  const blockOf = async (style, more, rect) => (await open(model(vertex('a', style, rect, more)))).blocks[0];
  const connectionOf = async (...args) =>
    (await open(model(...PAIR, edge('a', 'b', ...args)))).connections[0];

  describe('shapes', () => {
    it('keeps colours, borders and fonts', async () => {
      const style =
        'rounded=1;fillColor=light-dark(#dae8fc,#000);fillOpacity=50;strokeColor=#6c8ebf;strokeWidth=2;dashed=1;fontColor=#ff0000;fontSize=16;fontStyle=3;align=left';
      expect((await blockOf(style)).style).toEqual({
        fill: '#dae8fc80',
        stroke: '#6c8ebf',
        text: '#ff0000',
        borderWidth: 2,
        dash: 'dashed',
        radius: 9,
        fontSize: 16,
        fontWeight: 700,
        fontStyle: 'italic',
        align: 'left',
      });
    });

    it('takes the nearest shape, the right way up', async () => {
      const shapes = {
        rhombus: 'diamond',
        'ellipse;shape=cloud': 'cloud',
        'shape=mxgraph.flowchart.database': 'cylinder',
        'triangle;direction=south': 'triangle-down',
        'shape=trapezoid;flipV=1': 'trapezoid-down',
        text: 'text',
      };
      for (const [style, shape] of Object.entries(shapes))
        expect((await blockOf(style)).style.shape).toBe(shape);
    });

    it('draws a box for an icon, with room for its label, and warns', async () => {
      const style = 'image;image=https://example.com/a.png;shadow=1';
      const read = await open(model(vertex('Authentication', style, [100, 100, 40, 40])));
      const [{ x, width }] = read.blocks;
      expect([width > 60, x + width / 2, JSON.stringify(read.blocks).includes('example')]).toEqual([
        true,
        120,
        false,
      ]);
      expect(read.warnings).toEqual([
        stringMatching(/box stands for 1 shape.*"image"/),
        stringMatching(/moved inside/),
        'These were not kept: images, shadows.',
      ]);
    });

    it('lets lines show through a box that lies behind other shapes', async () => {
      const { blocks } = await open(
        model(vertex('zone', 'fillColor=#ffe6cc', [-20, -20, 600, 100]), ...PAIR),
      );
      expect(blocks[0].style).toEqual(objectContaining({ shape: 'text', fill: '#ffe6cc4d' }));
    });

    it('hides what is on a hidden layer', async () => {
      const layer = '<mxCell id="off" parent="0" visible="0"/>';
      const { blocks, groups } = await open(
        model(layer, PAIR[1], vertex('a', '', undefined, { parent: 'off' })),
      );
      expect([fieldOf(blocks, 'hidden'), groups]).toEqual([[undefined, true], []]);
    });
  });

  describe('labels', () => {
    it('reads HTML as plain text, in the look of most of it', async () => {
      const value =
        '<div><font color="#ff0000"><b>Caf&eacute; &amp;&nbsp;bar</b></font></div><ul><li>a<br></li><li>1 &lt; 2</li></ul><script>run()</script><img src=x onerror=run()>';
      const { name, style } = await blockOf('html=1', { value });
      expect([name, style.text, style.fontWeight]).toEqual(['Café & bar\n• a\n• 1 < 2', '#ff0000', 700]);
    });

    it('leaves a label alone that is not HTML', async () => {
      expect((await blockOf('', { value: 'List<T>\n&amp;' })).name).toBe('List<T>\n&amp;');
    });

    it('keeps the data of objects, and fills placeholders from it, from ancestors and from the page', async () => {
      const label = '%owner% %zone% %page% %constructor%';
      const file = mxfile(
        model(
          tag('UserObject', { id: 'g', label: '%zone%', zone: 'EU' }, vertex(undefined)),
          tag(
            'object',
            { id: 'a', label, placeholders: 1, owner: 'Ann', link: 'x:y' },
            vertex(undefined, '', undefined, { parent: 'g' }),
          ),
        ),
      );
      const { blocks, groups } = await open(file);
      expect([blocks[0].name, blocks[0].meta, groups[0].name]).toEqual([
        'Ann EU P1 %constructor%',
        { owner: 'Ann', link: 'x:y' },
        '%zone%',
      ]);
      expect((await open(file, { nameField: 'owner' })).blocks[0].name).toBe('Ann');
    });
  });

  describe('containers', () => {
    it('become groups, from whose corner members and waypoints are placed', async () => {
      const read = await open(
        model(
          vertex('a', '', [10, 40, 50, 20], { parent: 'lane' }),
          vertex('lane', 'swimlane', [20, 0, 280, 100], { parent: 'pool' }),
          vertex('pool', 'swimlane;childLayout=stackLayout', [100, 200, 300, 100]),
          PAIR[1],
          edge('a', 'b', '', [[5, 5]], { parent: 'pool' }),
          edge('b', 'pool'),
        ),
      );
      expect(read.blocks[0]).toEqual(objectContaining({ x: 130, y: 240, group: 'lane' }));
      expect(read.groups.map(({ name, group, rect }) => [name, group, rect.y, rect.height])).toEqual([
        ['lane', 'pool', 224, 76],
        ['pool', undefined, 200, 100],
      ]);
      expect([wiring(read), read.connections[0].points]).toEqual([['a b', 'b [pool]'], [{ x: 105, y: 205 }]]);
    });

    it('keep their full size while collapsed', async () => {
      const folded =
        '<mxCell id="g" vertex="1" collapsed="1" parent="1"><mxGeometry x="5" width="80" height="20" as="geometry"><mxRectangle width="300" height="200" as="alternateBounds"/></mxGeometry></mxCell>';
      const { groups } = await open(model(folded, vertex('a', '', undefined, { parent: 'g' })));
      expect([groups[0].collapsed, groups[0].rect]).toEqual([true, { x: 5, y: 0, width: 300, height: 200 }]);
    });
  });

  describe('tables and classes', () => {
    it('are one block each, with a port for each row', async () => {
      const { blocks, groups, connections } = await open(TABLES);
      expect([fieldOf(blocks, 'name'), groups]).toEqual([['Order', 'Item'], []]);
      expect(blocks.map(({ style }) => style.cells.flatMap(({ label }) => label ?? []).join())).toEqual([
        'Order,id,pay()',
        'Item,k1,v1,k2,v2',
      ]);
      expect(
        blocks.map(({ anchors }) => anchors.map(({ id, offset }) => `${id} ${offset.x} ${offset.y}`)),
      ).toEqual([
        ['id 100 30', 'pay() 0 70'],
        ['r2 0 80', 'r1 0 40'],
      ]);
      expect(connections[0]).toEqual(
        objectContaining({
          sourceAnchorId: 'id',
          targetAnchorId: 'r2',
          style: { arrow: 'both', sourceMarker: 'only-one', targetMarker: 'zero-or-many' },
        }),
      );
    });

    it('have rules that show in SVG too', async () => {
      const [block] = (await open(TABLES)).blocks;
      expect(block.style.cells.at(-1)).toEqual({ x: 0, y: 0.625, width: 1, height: 0 });
      expect(exportSvg(new Graph({ blocks: [block] }))).toContain('d="M0.5 50.5l99 0"');
    });

    it('may be a label with rules in it', async () => {
      const { style } = await blockOf('html=1', { value: '<p><b>A</b></p><hr size="1"/><p>+ x<br>+ y</p>' });
      expect(fieldOf(style.cells, 'label')).toEqual(['A', '+ x\n+ y']);
    });

    it('are groups when shapes lie in their cells', async () => {
      const { groups } = await open(
        TABLES.replace('</root>', `${vertex('step', '', undefined, { parent: 'k1' })}</root>`),
      );
      expect(fieldOf(groups, 'id')).toEqual(['Item', 'r1', 'k1', 'r2']);
    });
  });

  describe('edges', () => {
    it('keep their line and markers', async () => {
      const style =
        'strokeColor=#b85450;strokeWidth=3;dashed=1;dashPattern=1 3;startArrow=diamondThin;startFill=0;endArrow=open';
      expect((await connectionOf(style)).style).toEqual({
        stroke: '#b85450',
        width: 3,
        dash: 'dotted',
        arrow: 'both',
        sourceMarker: 'hollow-diamond',
        targetMarker: 'open-arrow',
      });
    });

    it('end on a side, or on an anchor where that is off its middle', async () => {
      const points = [
        [60, 100],
        [430, 100],
      ];
      const read = await open(
        model(...PAIR, edge('a', 'b', 'edgeStyle=orthogonalEdgeStyle;exitX=0.5;exitY=1', points)),
      );
      expect(read.connections[0]).toEqual(
        objectContaining({ kind: 'step', sourceSide: 'bottom', targetAnchorId: '30,60' }),
      );
      expect(fieldOf(read.connections[0].points, 'x')).toEqual([60, 430]);
      expect(read.blocks[1].anchors).toEqual([
        objectContaining({ side: 'bottom', offset: { x: 30, y: 60 } }),
      ]);
    });

    it('pass through the curve, and not its control point', async () => {
      const { kind, points } = await connectionOf('curved=1;exitX=1;exitY=0.5;entryX=0;entryY=0.5', [
        [260, 130],
      ]);
      expect([kind, points]).toEqual(['bezier', [{ x: 260, y: 80 }]]);
    });

    it('take labels by their place along the line', async () => {
      const label = (value, x) => vertex(value, 'edgeLabel', [x, 0, 0, 0], { parent: 'a>b' });
      const read = await open(
        model(...PAIR, edge('a', 'b'), label('one', -1), label('has', -0.4), label('many', 0.9)),
      );
      const [{ sourceLabel, label: middle, targetLabel, style }] = read.connections;
      expect([read.blocks.length, sourceLabel, middle, targetLabel, style.labelPosition]).toEqual([
        2,
        'one',
        'has',
        'many',
        0.3,
      ]);
    });

    it('are skipped with a warning if an end is loose, missing or on another edge', async () => {
      const read = await open(
        model(...PAIR, edge('a', 'b'), edge('a', undefined), edge('gone', 'b'), edge('a', 'a>b')),
      );
      expect([wiring(read), read.warnings]).toEqual([['a b'], [stringMatching(/3 lines with a loose end/)]]);
    });
  });
});
