import { block, idsOf, link } from '../../../src/graph.fixture';
import { connect, converged, pair, sync } from '../replicas.fixture';

describe('undo in a shared document', () => {
  let a, b, mine, theirs;
  const start = () => ({
    blocks: [block('a'), block('b', 200), block('c', 400)],
    connections: [link('a', 'b')],
  });
  const ids = () => idsOf(converged(a, b).blocks).join('');
  beforeEach(() => {
    [a, b] = pair(start());
    [mine, theirs] = [a.graph, b.graph];
  });

  describe('while connected', () => {
    beforeEach(() => connect(a, b));

    it('takes back my fields, and leaves theirs, also for redo', () => {
      mine.blocks.update({ id: 'a', x: 1, y: 1, meta: { mine: 1 } });
      theirs.blocks.update({ id: 'a', y: 2, meta: { mine: 1, theirs: 2 } });
      mine.history.undo();
      expect(converged(a, b).blocks[0]).toEqual(block('a', 0, 2, { meta: { theirs: 2 } }));
      expect(mine.history.canUndo).toBeFalse();
      theirs.blocks.update({ id: 'a', x: 3 });
      mine.history.redo();
      expect(converged(a, b).blocks[0]).toEqual(block('a', 3, 2, { meta: { mine: 1, theirs: 2 } }));
    });

    it('leaves a value that they have set again', () => {
      mine.blocks.update({ id: 'a', name: 'Same' });
      theirs.blocks.update({ id: 'a', name: 'Other' });
      theirs.blocks.update({ id: 'a', name: 'Same' });
      mine.history.undo();
      expect(converged(a, b).blocks[0].name).toBe('Same');
    });

    it('reaches the start when both undo in turn', () => {
      mine.blocks.add(block('n'));
      mine.blocks.update({ id: 'a', name: 'Mine' });
      theirs.blocks.update([
        { id: 'a', name: 'Theirs' },
        { id: 'n', x: 5 },
      ]);
      theirs.blocks.remove('b');
      for (const graph of [theirs, theirs, mine, mine]) graph.history.undo();
      expect(converged(a, b)).toEqual(jasmine.objectContaining(start()));
    });

    it('leaves what I added if they have edited it, connected to it or put something in it', () => {
      mine.apply({
        blocks: { add: [block('e'), block('l'), block('u')] },
        groups: { add: [{ id: 'outer' }, { id: 'g', group: 'outer' }, { id: 'h' }] },
      });
      theirs.blocks.update([
        { id: 'e', name: 'Edited' },
        { id: 'c', group: 'g' },
      ]);
      theirs.connections.add(link('a', 'l'));
      mine.history.undo();
      expect([ids(), idsOf(theirs.groups.all()), theirs.connections.size]).toEqual([
        'abcel',
        ['outer', 'g'],
        2,
      ]);
    });

    it('does not bring back what they have deleted since', () => {
      mine.blocks.update({ id: 'c', x: 1 });
      mine.blocks.remove('a');
      theirs.blocks.add(block('a'));
      theirs.blocks.remove(['a', 'c']);
      mine.history.undo();
      mine.history.undo();
      expect([ids(), theirs.connections.size]).toEqual(['b', 0]);
    });

    it('leaves a connection where it is if they have deleted the block that it would go back to', () => {
      mine.connections.update({ id: 'a>b', targetBlockId: 'c', dashed: true });
      theirs.blocks.remove('b');
      mine.history.undo();
      expect(converged(a, b).connections).toEqual([link('a', 'c', { id: 'a>b' })]);
    });

    it('brings back the fields of an object that I removed, beside one that they have set since', () => {
      theirs.blocks.update({ id: 'a', style: { fill: 'red', stroke: 'red' } });
      mine.blocks.update({ id: 'a', style: undefined });
      theirs.blocks.update({ id: 'a', style: { stroke: 'blue' } });
      mine.history.undo();
      expect(converged(a, b).blocks[0].style).toEqual({ fill: 'red', stroke: 'blue' });
    });

    it('leaves their later reordering of the same block, also by one place', () => {
      mine.apply({ blocks: { toFront: ['b'] } });
      theirs.apply({ blocks: { toBack: ['b'] } });
      mine.history.undo();
      expect(ids()).toBe('bac');
    });

    it('puts a deleted block back in its place, with its connections', () => {
      mine.blocks.remove('b');
      theirs.apply({ blocks: { add: [block('d')] } });
      mine.history.undo();
      expect([ids(), theirs.connections.size]).toEqual(['abcd', 1]);
    });

    it('takes back my reordering, unless they have reordered that block since', () => {
      theirs.blocks.add([block('d'), block('e')]);
      mine.apply({ blocks: { toFront: ['c'] } });
      mine.history.undo();
      expect(ids()).toBe('abcde');
      mine.history.redo();
      theirs.apply({ blocks: { toBack: ['c'] } });
      mine.history.undo();
      expect(ids()).toBe('cabde');
    });
  });

  describe('before their edit has arrived', () => {
    it('yields to a later edit of the same field', () => {
      mine.blocks.update({ id: 'a', name: 'Mine' });
      sync(a, b);
      theirs.blocks.update({ id: 'a', name: 'Theirs' });
      for (let x = 1; x < 5; x++) mine.apply({ blocks: { update: [{ id: 'b', x }] } }, { origin: 'feed' });
      mine.history.undo();
      expect(converged(a, b).blocks[0].name).toBe('Theirs');
    });

    it('leaves no trace of an edit or a delete that I made and undid offline', () => {
      theirs.blocks.update([
        { id: 'a', name: 'Theirs' },
        { id: 'b', name: 'Theirs' },
      ]);
      mine.blocks.update({ id: 'c', x: 1 });
      mine.blocks.update({ id: 'a', name: 'Mine' });
      mine.blocks.remove('b');
      mine.history.undo();
      mine.history.undo();
      expect(converged(a, b).blocks.map(({ name }) => name)).toEqual(['Theirs', 'Theirs', undefined]);
    });

    it('yields to their delete', () => {
      mine.blocks.remove('c');
      theirs.blocks.remove('c');
      mine.history.undo();
      expect(ids()).toBe('ab');
    });
  });
});
