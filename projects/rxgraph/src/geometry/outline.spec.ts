import { distanceToLine, pathBounds } from '../../toolkit/src/geometry/path-measures';
import { containsRect, inflate, SIDES } from '../../toolkit/src/geometry/rect';
import { Graph } from '../graph';
import { block, collect, link } from '../graph.fixture';
import { BUILT_IN_SHAPES } from './built-in-shapes';
import { outlineOf } from './outline';

const shaped = (id, x, y, shape, more) => block(id, x, y, { style: { shape }, ...more });
const hits = (graph, x, y) => graph.hitTest({ x, y }).map(({ id }) => id);
const xy = ({ x, y }) => [Math.round(x), Math.round(y)];

describe('every built-in shape', () => {
  for (const shape of Object.keys(BUILT_IN_SHAPES)) {
    it(`${shape} stays in its box, has room for text, and takes connections on its outline`, () => {
      for (const [width, height] of [
        [160, 80],
        [60, 120],
        [20, 20],
      ]) {
        const entity = shaped('a', 0, 0, shape, { width, height });
        const { geometry } = new Graph({ blocks: [entity] });
        const path = geometry.outlineOf('a');
        expect(containsRect(inflate(entity, 0.01), pathBounds(path))).toBeTrue();
        for (const side of SIDES)
          expect(distanceToLine(path.points, geometry.sideOf('a', side)))
            .withContext(side)
            .toBeLessThan(0.2);

        const outline = outlineOf(entity, {});
        const area = inflate(outline.textAreas[0], -height / 20);
        const corners = [0, 1].flatMap((i) =>
          [0, 1].map((j) => ({ x: area.x + i * area.width, y: area.y + j * area.height })),
        );
        expect(corners.every((corner) => outline.contains(corner))).toBeTrue();
        expect(outline.textAreas[0].width * outline.textAreas[0].height).toBeGreaterThan(
          (width * height) / 8,
        );
      }
    });
  }
});

describe('a block with a shape', () => {
  it('is not hit by its corners, where what lies beneath is', () => {
    const graph = new Graph({ blocks: [block('under', 0, 0), shaped('a', 0, 0, 'diamond')] });
    expect([hits(graph, 5, 5), hits(graph, 50, 30), hits(graph, 3, 30)]).toEqual([
      ['under'],
      ['a', 'under'],
      ['a', 'under'],
    ]);
  });

  it('has its anchors and the ends of its connections on the outline, also after its shape changes', () => {
    const anchors = [
      { id: 1, type: 'OUT' },
      { id: 2, type: 'OUT' },
    ];
    const graph = new Graph({
      blocks: [shaped('a', 0, 0, 'diamond', { anchors }), block('b', 300, 0)],
      connections: [link('a', 'b')],
    });
    expect(xy(graph.geometry.anchorOf('a', 1))).toEqual([83, 20]);
    expect(hits(graph, 315, 30)).toEqual(['b']);
    graph.blocks.update({ id: 'b', style: { shape: 'triangle' } });
    expect(xy(graph.geometry.pathOf('a>b').points.at(-1))).toEqual([325, 30]);
    expect(hits(graph, 315, 30)).toEqual(['a>b']);
  });

  it('has a straight line aim at its middle', () => {
    const round = { width: 100, height: 100 };
    const graph = new Graph({
      blocks: [shaped('a', 0, 0, 'ellipse', round), shaped('b', 300, 300, 'ellipse', round)],
      connections: [link('a', 'b', { kind: 'straight' })],
    });
    expect(graph.geometry.pathOf('a>b').points.map(xy)).toEqual([
      [85, 85],
      [315, 315],
    ]);
  });

  it('follows a shape of the app’s own, from when it is added', () => {
    const graph = new Graph({
      blocks: [shaped('a', 0, 0, 'wedge'), block('b', 300, 0)],
      connections: [link('a', 'b')],
    });
    collect(graph.errors$);
    graph.updateSettings({ shapes: { wedge: (width, height) => `M0 0L${width} ${height}H0z` } });
    expect([hits(graph, 90, 10), hits(graph, 10, 50)]).toEqual([[], ['a']]);
    expect(xy(graph.geometry.boundsOf('connections', 'a>b'))).toEqual([50, 30]);
  });

  it('is a rectangle if its shape fails, which is reported once', () => {
    const graph = new Graph({ settings: { shapes: { bad: () => 'oops' } } });
    const errors = collect(graph.errors$, ({ message }) => message);
    graph.blocks.add([shaped('a', 0, 0, 'bad'), shaped('b', 200, 0, 'bad', { width: 50 })]);
    expect([hits(graph, 1, 1), errors]).toEqual([
      ['a'],
      ['the shape "bad" threw: "oops" is not SVG path data.'],
    ]);
  });
});
