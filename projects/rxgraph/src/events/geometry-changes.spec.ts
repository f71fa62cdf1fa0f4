import { pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { map } from 'rxjs';
import { block, marbles } from '../graph.fixture';

describe('blocks-geometry-change', () => {
  const blocks = [block('a', 100, 100, { name: 'A' }), block('b', 400, 100)];
  const details = (graph) => graph.on('blocks-geometry-change').pipe(map(({ detail }) => detail));
  const at = (...places) => ({ blocks: places.map(([id, x]) => block(id, x, 100)) });

  it('comes once a frame, with the latest geometry of each block and no other field', () => {
    marbles(({ animate, cold, expectObservable }) => {
      const graph = testGraph({ blocks });
      const updates = {
        a: { id: 'a', x: 1 },
        b: { id: 'b', x: 2 },
        c: { id: 'a', x: 3 },
        n: { id: 'a', name: 'N' },
      };
      animate('              ----x---x---x');
      const edits$ = cold('  -abc-n---a---', updates);
      const expected = '     ----p-------q';
      edits$.subscribe((update) => graph.blocks.update(update));
      expectObservable(details(graph)).toBe(expected, { p: at(['a', 3], ['b', 2]), q: at(['a', 1]) });
    });
  });

  it('is flushed when a drag ends, and not repeated on the frame', () => {
    marbles(({ animate, cold, expectObservable }) => {
      const inputs = {
        d: pointerDown(110, 110),
        m: pointerMove(150, 110),
        n: pointerMove(170, 110),
        u: pointerUp(170, 110),
      };
      animate('              ---x-----x');
      const input$ = cold('  -dm-n-u---', inputs);
      const expected = '     ---p--q---';
      expectObservable(details(testGraph({ blocks, input$ }))).toBe(expected, {
        p: at(['a', 140]),
        q: at(['a', 160]),
      });
    });
  });

  it('leaves out vetoed moves, and blocks removed before the frame', () => {
    marbles(({ animate, cold, expectObservable }) => {
      const graph = testGraph({ blocks: [...blocks, block('c')] });
      graph.on('block-change').subscribe((event) => event.detail.block.id === 'a' && event.preventDefault());
      animate('---x');
      cold('   -e').subscribe(() => {
        graph.blocks.update(['a', 'b', 'c'].map((id) => ({ id, x: 9 })));
        graph.blocks.remove('c');
      });
      expectObservable(details(graph)).toBe('---p', { p: at(['b', 9]) });
    });
  });
});
