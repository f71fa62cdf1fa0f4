import { block, idsOf, seeded } from '../graph.fixture';
import { SlotSet } from './columns';
import { Draft } from './draft';
import { NONE } from './id-index';
import { SlotMap } from './slot-map';
import { Table } from './table';

describe('SlotSet', () => {
  it('drains each slot once, whether it was added alone, with all below it, or both', () => {
    const [set, drained] = [new SlotSet(), []];
    [1, 9].forEach((slot) => set.add(slot));
    set.addBelow(4);
    [2, 4].forEach((slot) => set.add(slot));
    set.drain((slot) => drained.push(slot));
    set.drain((slot) => drained.push(slot));
    expect(drained.sort()).toEqual([0, 1, 2, 3, 4, 9]);
  });
});

describe('SlotMap', () => {
  it('answers as a Map does, with few slots and with many', () => {
    const [random, slots, map, wrong] = [seeded(1), new SlotMap(1000), new Map(), []];
    for (let step = 0; step < 2000; step++) {
      const [slot, asked] = [random(1100), random(1200)];
      if (!map.has(slot)) map.set(slot, step);
      if (slots.claim(slot, step) !== map.get(slot) || slots.get(asked) !== (map.get(asked) ?? NONE))
        wrong.push(step);
    }
    expect(wrong).toEqual([]);
  });
});

describe("a table's order", () => {
  it('holds once its places outgrow 32 bits', () => {
    const table = new Table();
    table.nextOrder = 2 ** 31 - 40;
    const ids = [];
    for (let id = 0; id < 60; id++) {
      const draft = new Draft('block', table);
      draft.put(block(id));
      table.write(draft.changes(), draft.columns());
      ids.push(id);
    }
    table.moveTo('front', [0]);
    expect(idsOf(table.all())).toEqual([...ids.slice(1), 0]);
  });
});
