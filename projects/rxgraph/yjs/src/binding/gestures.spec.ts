import { followDrag } from 'rxgraph';
import { keyPress, pointerDown, pointerMove, pointerUp } from 'rxgraph/testing';
import * as Y from 'yjs';
import { block, detailsOf, idsOf } from '../../../src/graph.fixture';
import { connect, converged, pair } from '../replicas.fixture';

describe('a gesture in a shared document', () => {
  let a, b, mine, theirs;
  const anchors = [{ id: 'out', type: 'OUT' }];
  const placeOf = ({ blocks }, id = 'a') => [blocks.get(id).x, blocks.get(id).y];
  const pickUp = (options) => a.input(pointerDown(150, 130, options), pointerMove(200, 180, options));
  beforeEach(() => {
    [a, b] = pair({ blocks: [block('a', 100, 100, { anchors }), block('b', 600, 400)] }, { autoPan: false });
    [mine, theirs] = [a.graph, b.graph];
    connect(a, b);
    a.sent.length = 0;
  });
  afterEach(() => expect([...a.errors, ...b.errors]).toEqual([]));

  it('is written once, on the drop, however long it is', () => {
    const size = Y.encodeStateAsUpdate(b.doc).length;
    pickUp();
    for (let i = 0; i < 600; i++) a.input(pointerMove(200 + i / 2, 180));
    expect([a.sent.length, placeOf(theirs)]).toEqual([0, [100, 100]]);
    a.input(pointerUp(250, 180));
    expect([a.sent.length, placeOf(theirs)]).toEqual([1, [200, 150]]);
    expect(Y.encodeStateAsUpdate(b.doc).length - size).toBeLessThan(200);
  });

  it('writes nothing if it is cancelled', () => {
    pickUp({ altKey: true });
    expect(mine.blocks.size).toBe(3);
    a.input(keyPress('Escape'));
    expect([a.sent.length, mine.blocks.size]).toEqual([0, 2]);
  });

  it('goes on through a remote edit of the dragged block, and keeps both', () => {
    pickUp();
    theirs.blocks.update({ id: 'a', name: 'Renamed' });
    expect([mine.gesturing, placeOf(mine), mine.blocks.get('a').name]).toEqual([true, [150, 150], 'Renamed']);
    a.input(pointerUp(210, 190));
    expect(converged(a, b).blocks[0]).toEqual(block('a', 160, 160, { anchors, name: 'Renamed' }));
  });

  for (const ending of ['cancel', 'undo'])
    it(`keeps the block under my pointer when they move it, and goes to their place on ${ending}`, () => {
      pickUp();
      theirs.blocks.update({ id: 'a', x: 700, y: 20 });
      expect(placeOf(mine)).toEqual([150, 150]);
      if (ending === 'undo') {
        a.input(pointerUp(200, 180));
        expect(placeOf(theirs)).toEqual([150, 150]);
      }
      mine.history.undo();
      converged(a, b);
      expect(placeOf(mine)).toEqual([700, 20]);
    });

  it('ends when they delete what it drags, and the block does not come back', () => {
    const ends = detailsOf(mine, 'drag-end');
    pickUp();
    theirs.blocks.remove('a');
    expect([mine.gesturing, ends.map(({ cancelled }) => cancelled)]).toEqual([false, [true]]);
    a.input(pointerMove(300, 300), pointerUp(300, 300));
    expect([idsOf(converged(a, b).blocks), a.sent.length, mine.history.canUndo]).toEqual([['b'], 0, false]);
  });

  it('goes on with the rest when they delete a part of what it drags', () => {
    mine.selection.select({ blocks: ['a', 'b'] });
    pickUp();
    theirs.blocks.remove('a');
    a.input(pointerUp(250, 130));
    expect(converged(a, b).blocks).toEqual([block('b', 700, 400)]);
  });

  it('ends a draft connection when they delete the block that it comes from', () => {
    a.input(pointerDown(200, 130), pointerMove(400, 300));
    theirs.blocks.update({ id: 'a', y: 120 });
    expect(mine.gesturing).toBeTrue();
    theirs.blocks.remove('a');
    expect(mine.gesturing).toBeFalse();
    a.input(pointerUp(650, 430));
    expect(converged(a, b).connections).toEqual([]);
  });

  it('gives way when its nesting and theirs would make a cycle', () => {
    mine.groups.add([{ id: 'g' }, { id: 'h' }]);
    const patch = { groups: { add: [{ id: 'new', group: 'h' }], update: [{ id: 'g', group: 'new' }] } };
    mine.addGesture({
      claims: () => true,
      run: ({ presses$ }) => followDrag(presses$, () => ({ start: () => [{ type: 'patch', patch }] })),
    });
    pickUp();
    expect(mine.groups.size).toBe(3);
    theirs.groups.update({ id: 'h', group: 'g' });
    a.input(pointerUp(200, 180));
    expect(converged(a, b).groups).toEqual([{ id: 'g' }, { id: 'h', group: 'g' }]);
  });

  it('gives a copy that it makes the same place in the order for both, after one that they add meanwhile', () => {
    pickUp({ altKey: true });
    theirs.blocks.add(block('n'));
    a.input(pointerUp(200, 180, { altKey: true }));
    expect(idsOf(converged(a, b).blocks)).toEqual(['a', 'b', 'n', jasmine.stringMatching(/^b-/)]);
  });
});
