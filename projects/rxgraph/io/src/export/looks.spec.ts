import { Graph } from 'rxgraph';
import { block, link } from '../../../src/graph.fixture';
import { fieldOf, open } from '../io.fixture';
import { exportGraph } from './export-graph';

const row = (label, i, count, more) => ({ x: 0, y: i / count, width: 1, height: 1 / count, label, ...more });
const FONT = { fontFamily: 'Courier, "Courier New", monospace', fontSize: 11, fontWeight: 700 };
const ENTITIES = {
  blocks: [
    block('shaped', 0, 0, {
      name: 'A',
      style: { shape: 'cylinder', dash: 'dotted', borderWidth: 3, ...FONT },
    }),
    block('unseen', 300, 0, { name: 'B', style: { opacity: 0 } }),
    block('record', 600, 0, {
      style: { cells: [row('a|b', 0, 2), row('{c}', 1, 2, { align: 'left' })] },
      anchors: [{ id: 'the "port"', type: 'IN', offset: { x: 0, y: 45 } }],
    }),
    block('table', 900, 0, {
      style: { cells: [row('<T>', 0, 3, { fill: '#ffcc00' }), row('x & y', 1, 3), row('\\N', 2, 3)] },
    }),
  ],
  connections: [
    link('shaped', 'record', {
      targetAnchorId: 'the "port"',
      sourceLabel: '1',
      targetLabel: 'n',
      style: { sourceMarker: 'hollow-diamond', targetMarker: 'one-or-many', dash: 'dotted', ...FONT },
    }),
    link('shaped', 'unseen', { style: { opacity: 0 } }),
  ],
};
const saved = (entities) => JSON.parse(JSON.stringify(new Graph(entities)));
/** What a tool sees that knows nothing of the `rxgraph` attribute. */
const natively = async (entities, format) =>
  open((await exportGraph(new Graph(entities), format)).replaceAll('rxgraph', 'unknown'));

describe('exporting looks', () => {
  for (const format of ['dot', 'graphml']) {
    it(`as ${format} says them in the format's own terms`, async () => {
      const { blocks, connections } = await natively(ENTITIES, format);
      expect(blocks[0].style).toEqual(ENTITIES.blocks[0].style);
      expect([blocks[1].style.opacity, connections[1].style.opacity]).toEqual([0, 0]);
      expect(blocks.slice(2).map(({ style }) => fieldOf(style.cells, 'label'))).toEqual([
        ['a|b', '{c}'],
        ['<T>', 'x & y', '\\N'],
      ]);
      expect(blocks[3].style.cells[0].fill).toBe('#ffcc00');
      expect(connections[0]).toEqual(
        jasmine.objectContaining({
          sourceLabel: '1',
          targetLabel: 'n',
          style: { ...ENTITIES.connections[0].style, arrow: 'both' },
        }),
      );
    });
  }

  for (const format of ['dot', 'graphml', 'drawio', 'json-canvas']) {
    const reopened = async (entities) => saved(await open(await exportGraph(new Graph(entities), format)));

    it(`as ${format} gives the same graph back`, async () => {
      expect(await reopened(ENTITIES)).toEqual(saved(ENTITIES));
    });

    it(`as ${format} keeps values that the graph does not understand`, async () => {
      const fields =
        'shape cells dash radius opacity borderWidth align verticalAlign fontFamily fontSize fontWeight sourceMarker labelPosition';
      for (const junk of [
        null,
        -7,
        'constructor',
        { a: 1 },
        [null],
        [{ x: 0, y: 0, width: 1, height: 1, label: 5, fill: {} }],
      ]) {
        const style = Object.fromEntries(fields.split(' ').map((field) => [field, junk]));
        const entities = {
          blocks: [block('a', 0, 0, { style })],
          connections: [link('a', 'a', { style: { ...style, text: junk }, sourceLabel: junk })],
        };
        expect(await reopened(entities)).toEqual(saved(entities));
      }
    });
  }

  it('as dot makes a record of plain cells, and ends an edge on its field', async () => {
    const text = await exportGraph(new Graph(ENTITIES), 'dot');
    expect(text).toContain(String.raw`label="a\|b|<p1> \{c\}\l"`);
    expect(text).toContain('"shaped" -> "record":p1:w');
  });

  it('as dot runs the way that the graph does, and turns records to suit', async () => {
    const blocks = [block('top', 600, -300), ENTITIES.blocks[2]];
    const read = await natively({ blocks, connections: [link('top', 'record')] }, 'dot');
    expect([read.direction, fieldOf(read.blocks[1].style.cells, 'y')]).toEqual(['down', [0, 0.5]]);
  });

  it('as dot writes the present look, not the one that meta remembers', async () => {
    const graph = new Graph(
      await open('digraph { a [shape=egg]; b [shape=egg]; a -> b [id=e, arrowhead=dot] }'),
    );
    graph.blocks.update({ id: 'b', style: { shape: 'diamond' } });
    graph.connections.update({ id: 'e', style: { targetMarker: 'many' } });
    const { blocks, connections } = await natively(graph.toJSON(), 'dot');
    expect([blocks[0].meta.shape, blocks[1].meta.shape, connections[0].meta.arrowhead]).toEqual([
      'egg',
      'diamond',
      'crow',
    ]);
  });
});
