import { seeded } from '../graph.fixture';
import { IdIndex, NONE } from './id-index';

describe('IdIndex', () => {
  it('answers as a Map does through random claims and deletions, whatever the ids', () => {
    const ids = [
      0,
      '0',
      '',
      1.5,
      '1.5',
      2 ** 40,
      -1,
      '__proto__',
      ...Array.from({ length: 300 }, (_, i) => (i % 2 ? i : `b${i}`)),
    ];
    const [random, index, map] = [seeded(1), new IdIndex(), new Map()];
    const wrong = [];
    for (let step = 0; step < 20_000; step++) {
      const [id, asked] = [ids[random(ids.length)], ids[random(ids.length)]];
      if (random(2)) {
        if (!map.has(id)) map.set(id, step);
        index.claim(id, step);
      } else {
        map.delete(id);
        index.delete(id);
      }
      if (index.get(asked) !== (map.get(asked) ?? NONE) || index.size !== map.size) wrong.push(step);
    }
    expect(wrong).toEqual([]);
  });
});
