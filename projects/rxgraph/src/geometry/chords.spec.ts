import { flatten } from '../../toolkit/src/geometry/path-measures';
import { intersects, rectBetween } from '../../toolkit/src/geometry/rect';
import { seeded } from '../graph.fixture';
import { chordsIn } from './chords';

describe('chordsIn', () => {
  it('gives just the pieces of the flattened path that touch the area', () => {
    const random = seeded(3);
    const point = () => ({ x: random(5000), y: random(5000) });
    let total = 0;
    for (let round = 0; round < 200; round++) {
      const path = { shape: round % 4 ? 'curve' : 'line', points: Array.from({ length: 7 }, point) };
      const area = { ...point(), width: 700, height: 700 };
      const line = flatten(path, 0.5);
      const wanted = line
        .slice(1)
        .flatMap((b, i) =>
          intersects(rectBetween(line[i], b), area) ? [[line[i].x, line[i].y, b.x, b.y]] : [],
        );
      const visited = [];
      chordsIn(path, 0.5, area, (...chord) => visited.push(chord));
      expect(visited).toEqual(wanted);
      total += wanted.length;
    }
    expect(total).toBeGreaterThan(500);
  });
});
