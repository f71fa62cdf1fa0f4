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

  it('is left as it was by prefetching a list that has not been validated', () => {
    const index = new IdIndex();
    index.reserve(400_000);
    index.claim('a', 0);
    index.prefetch([{ id: 'a' }, { id: 'b' }, null, 7, {}, { id: Object.create(null) }], 0);
    expect([index.size, index.get('a'), index.get('b')]).toEqual([1, 0, NONE]);
  });
});
