import { distanceToLine, flatten, pathBounds } from '../../toolkit/src/geometry/path-measures';
import { containsPoint, inflate, NORMALS } from '../../toolkit/src/geometry/rect';
import { Graph } from '../graph';
import { block, link, seeded } from '../graph.fixture';

const SIDES = ['top', 'right', 'bottom', 'left'];
const PLACES = [-300, 0, 300].flatMap((x) => [-200, 0, 200].map((y) => [x, y])).filter(([x, y]) => x || y);

describe('connection paths', () => {
  const pathOf = (fields, x, y) =>
    new Graph({
      blocks: [block('a'), block('b', x, y)],
      connections: [link('a', 'b', fields)],
    }).geometry.pathOf('a>b');
  const heading = (from, to) => ({ x: Math.sign(to.x - from.x) || 0, y: Math.sign(to.y - from.y) || 0 });

  for (const kind of ['bezier', 'step']) {
    it(`of kind ${kind} leave and arrive square to any two sides`, () => {
      for (const [sourceSide, targetSide] of SIDES.flatMap((from) => SIDES.map((to) => [from, to]))) {
        for (const [x, y] of PLACES) {
          const { points } = pathOf({ kind, sourceSide, targetSide }, x, y);
          expect([heading(points[0], points[1]), heading(points.at(-1), points.at(-2))])
            .withContext(`${sourceSide} to ${targetSide} of ${x}, ${y}`)
            .toEqual([NORMALS[sourceSide], NORMALS[targetSide]]);
          if (kind === 'step')
            expect(
              points.every((p, i) => !i || p.x === points[i - 1].x || p.y === points[i - 1].y),
            ).toBeTrue();
        }
      }
    });
  }

  it('use the sides that face each other when none is given', () => {
    const sides = (x, y) => [0, -1].map((i) => pathOf({}, x, y).points.at(i).side).join(' ');
    expect([sides(300, 200), sides(-300, 0), sides(20, 200), sides(0, -200)]).toEqual([
      'right left',
      'left right',
      'bottom top',
      'top bottom',
    ]);
  });

  for (const kind of ['bezier', 'straight', 'step']) {
    it(`of kind ${kind} pass through their waypoints`, () => {
      const points = [
        { x: 200, y: -150 },
        { x: 350, y: 300 },
      ];
      const line = flatten(pathOf({ kind, points }, 600, 0), 0.01);
      expect(Math.max(...points.map((point) => distanceToLine(line, point)))).toBeLessThan(0.02);
    });

    it(`of kind ${kind} make a loop outside the block, between any two sides`, () => {
      for (const [sourceSide, targetSide] of [
        [],
        ...SIDES.flatMap((from) => SIDES.map((to) => [from, to])),
      ]) {
        const graph = new Graph({
          blocks: [block('a')],
          connections: [link('a', 'a', { kind, sourceSide, targetSide })],
        });
        const line = flatten(graph.geometry.pathOf('a>a'), 0.1);
        expect(line.some((point) => !containsPoint(inflate(block('a'), 15), point))).toBeTrue();
        expect(line.some((point) => containsPoint(inflate(block('a'), -2), point)))
          .withContext(`${sourceSide} to ${targetSide}`)
          .toBeFalse();
      }
    });

    it(`of kind ${kind} fan out when parallel, so that each can be picked, and close up again`, () => {
      const connections = [
        link('a', 'b', { id: 1, kind }),
        link('b', 'a', { id: 2, kind }),
        link('a', 'b', { id: 3, kind }),
      ];
      const graph = new Graph({ blocks: [block('a'), block('b', 400)], connections });
      const across = () => [6, 30, 54].map((y) => graph.hitTest({ x: 250, y }).map(({ id }) => id));
      expect(across()).toEqual([[1], [2], [3]]);
      graph.connections.remove([1, 2]);
      expect(across()).toEqual([[], [3], []]);
    });
  }

  it('of a custom kind come from its function, and fall back if that fails', () => {
    const dip = ({ source, target }) => ({ shape: 'line', points: [source, { x: 250, y: 300 }, target] });
    const graph = new Graph({
      blocks: [block('a'), block('b', 400)],
      connections: [link('a', 'b', { kind: 'dip' })],
      settings: { connectionPaths: { dip } },
    });
    const errors = [];
    graph.errors$.subscribe(({ code }) => errors.push(code));
    expect(graph.hitTest({ x: 250, y: 300 })).toEqual([{ kind: 'connection', id: 'a>b' }]);

    graph.updateSettings({ connectionPaths: { dip: () => ({ shape: 'line', points: [{ x: NaN, y: 0 }] }) } });
    expect(graph.hitTest({ x: 250, y: 30 })).toEqual([{ kind: 'connection', id: 'a>b' }]);
    expect(errors).toEqual(['callback-failed']);
  });

  it('have bounds that are tight round the curve', () => {
    const random = seeded(3);
    for (let i = 0; i < 200; i++) {
      const curve = {
        shape: 'curve',
        points: Array.from({ length: 4 }, () => ({ x: random(500), y: random(500) })),
      };
      const [exact, sampled] = [
        pathBounds(curve),
        pathBounds({ shape: 'line', points: flatten(curve, 0.01) }),
      ];
      for (const field of ['x', 'y', 'width', 'height']) expect(exact[field]).toBeCloseTo(sampled[field], 1);
    }
  });
});
