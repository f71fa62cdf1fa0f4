import { Graph } from 'rxgraph';
import { block, link } from '../../../src/graph.fixture';
import { exportGraph } from '../export/export-graph';
import { fieldOf, open } from '../io.fixture';
import { TABLES } from './drawio.fixture';

describe('exporting as draw.io', () => {
  const plain = (graph) => JSON.parse(JSON.stringify(graph));
  /** What draw.io itself shows, which makes nothing of the rxgraph attribute. */
  const asDrawn = async (entities) =>
    open((await exportGraph(new Graph(entities), 'drawio')).replaceAll(' rxgraph=', ' unknown='));

  it('gives every cell an id of its own, and the graph its ids back', async () => {
    const ids = [0, '0', 1, 'map', 'x', 'x~0', ''];
    const cells = [{ x: 0, y: 0, width: 1, height: 1, label: 'c' }];
    const graph = new Graph({
      blocks: ids.map((id, i) => block(id, i * 200, 0, { style: { cells }, group: 'x' })),
      groups: [{ id: 'x', collapsed: true }],
      connections: [link(0, 1, { id: 'x', sourceLabel: 's' })],
    });
    const text = await exportGraph(graph, 'drawio');
    const written = [...new DOMParser().parseFromString(text, 'text/xml').querySelectorAll('root > *')].map(
      ({ id }) => id,
    );
    expect([new Set(written).size, written.includes('map')]).toEqual([written.length, false]);
    expect(plain(new Graph(await open(text)))).toEqual(plain(graph));
  });

  it('writes shapes, colours and markers in its own terms', async () => {
    const shapes = [
      'ellipse',
      'diamond',
      'cylinder',
      'triangle',
      'triangle-down',
      'trapezoid-down',
      'parallelogram-left',
      'house',
      'star',
      'text',
    ];
    const style = {
      sourceMarker: 'hollow-diamond',
      targetMarker: 'one-or-many',
      stroke: '#ff0000',
      dash: 'dotted',
    };
    const { blocks, connections } = await asDrawn({
      blocks: shapes.map((shape, i) => block(shape, i * 200, 0, { name: '<b>', style: { shape } })),
      connections: [
        link('triangle', 'house', {
          style,
          kind: 'step',
          label: 'l',
          targetLabel: 'n',
          sourceSide: 'top',
          targetSide: 'bottom',
        }),
      ],
    });
    expect(blocks.map(({ name, style }) => name + style.shape)).toEqual(shapes.map((shape) => `<b>${shape}`));
    expect(connections[0]).toEqual(
      jasmine.objectContaining({
        kind: 'step',
        label: 'l',
        targetLabel: 'n',
        sourceSide: 'top',
        targetSide: 'bottom',
        style: jasmine.objectContaining(style),
      }),
    );
  });

  it('writes classes and tables with rows on which edges end', async () => {
    const original = await open(TABLES);
    const { blocks, connections } = await asDrawn(original);
    const labelsOf = (list) => list.map(({ style }) => fieldOf(style.cells, 'label').filter(Boolean));
    expect(labelsOf(blocks)).toEqual(labelsOf(original.blocks));
    expect([connections[0].sourceAnchorId, connections[0].targetAnchorId]).toEqual(['Order~0', 'Item~1']);
  });

  it('lets no value add to a style', async () => {
    const style = { fontFamily: 'a;image=x;html=1', fill: 'red;link=x' };
    const text = await exportGraph(new Graph({ blocks: [block('a', 0, 0, { style })] }), 'drawio');
    expect(/ style="([^"]*)"/.exec(text)[1]).not.toMatch(/(image|html|link)=/);
  });
});
