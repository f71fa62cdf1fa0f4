import { intersects, unionAll } from '../../toolkit/src/geometry/rect';
import { seeded } from '../graph.fixture';
import { BoxIndex } from './box-index';

describe('BoxIndex', () => {
  it('agrees with a scan, for boxes of every size, near and far', () => {
    const [index, boxes, random] = [new BoxIndex(), new Map(), seeded(1)];
    const box = () => {
      const reach = 10 ** (2 + random(8));
      return {
        x: random(2 * reach) - reach,
        y: random(2 * reach) - reach,
        width: random(10 ** random(9)),
        height: random(10 ** random(9)),
      };
    };
    for (let round = 0; round < 300; round++) {
      for (let edits = round % 20 ? random(4) : 400; edits >= 0; edits--) {
        const slot = random(600);
        if (random(4)) index.set(slot, boxes.set(slot, box()).get(slot));
        else if (boxes.delete(slot)) index.delete(slot);
      }
      const area = box();
      const scanned = [...boxes.keys()].filter((slot) => intersects(boxes.get(slot), area));
      expect(index.search(area).sort().join()).toBe(scanned.sort().join());
      expect(index.bounds()).toEqual(unionAll(boxes.values()));
    }
  });
});
