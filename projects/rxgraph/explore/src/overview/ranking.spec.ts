import { seeded } from '../../../src/graph.fixture';
import { byImportance, Ranking } from './ranking';

describe('Ranking', () => {
  it('finds after any additions and removals what a fresh one finds', () => {
    const random = seeded(5);
    // Some lie beyond its square, and some on one spot.
    const made = (id) => ({
      id,
      x: random(9) ? random(1400) - 700 : 3,
      y: random(30) * 40 - 600,
      importance: random(9),
      tieBreak: id,
    });
    const blocks = Array.from({ length: 600 }, (_, id) => made(id));
    const rankingOf = () => new Ranking({ x: 0, y: 0 }, 1000, blocks);
    const ranking = rankingOf();
    for (let id = 600; id < 1200; id++) {
      const [gone] = blocks.splice(random(blocks.length), 1);
      expect(ranking.remove(gone.id, gone).block).toBe(gone);
      blocks.push(made(id));
      ranking.add(blocks.at(-1));
      if (id % 20) continue;
      const [area, size] = [
        { x: random(800) - 800, y: random(800) - 800, width: 900, height: 900 },
        30 + random(600),
      ];
      expect(ranking.search(area, size).sort(byImportance)).toEqual(
        rankingOf().search(area, size).sort(byImportance),
      );
    }
    expect(ranking.best).toEqual(blocks.sort(byImportance).slice(0, ranking.best.length));
  });
});
