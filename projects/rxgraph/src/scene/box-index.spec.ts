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

  it('is exact for fractions, while it rounds a few in 32 bits and once it has widened', () => {
    const [index, boxes, random] = [new BoxIndex(), new Map(), seeded(2)];
    const widths = new Set();
    index.reserve(3200);
    for (let round = 0; round < 600; round++) {
      const slot = random(200);
      const fraction = random(600) < round ? 2 ** -30 : 0;
      const box = { x: random(900) + fraction, y: random(900) - fraction, width: 40, height: 20 };
      if (random(5)) index.set(slot, boxes.set(slot, box).get(slot));
      else if (boxes.delete(slot)) index.delete(slot);
      // It ends just where the box would start if it were rounded.
      const area = { x: Math.round(box.x) - 300, y: box.y - 100, width: 300, height: 300 };
      const scanned = [...boxes.keys()].filter((held) => intersects(boxes.get(held), area));
      expect(index.search(area).sort().join()).toBe(scanned.sort().join());
      expect([index.get(slot), index.bounds()]).toEqual([boxes.get(slot), unionAll(boxes.values())]);
      widths.add(index.boxes.BYTES_PER_ELEMENT);
    }
    expect([...widths]).toEqual([4, 8]);
  });

  it('removes the right boxes from a pile of more than 16 bits can count', () => {
    const [index, box, count] = [new BoxIndex(), { x: 0, y: 0, width: 10, height: 10 }, 70_000];
    for (let slot = 0; slot < count; slot++) index.set(slot, box);
    for (let i = 0; i < count; i++) if ((i * 7919) % count > 2) index.delete((i * 7919) % count);
    expect(index.search(box).sort()).toEqual([0, 1, 2]);
  });
});
