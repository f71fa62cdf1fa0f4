import { keyPress, pointerDown, pointerMove, pointerUp, testGraph } from 'rxgraph/testing';
import { map } from 'rxjs';
import { userOf } from '../../gestures/gestures.fixture';
import { block, marbles } from '../../graph.fixture';

describe('resizing', () => {
  const selected = (more) => [block('a', 100, 100, { selected: true, ...more })];
  const textOf = ({ x, y, width, height }) => `${x},${y} ${width}×${height}`;
  const after = (options, ...drags) => {
    const { graph, drag } = userOf({ blocks: selected(), ...options });
    for (const [from, to] of drags) drag(from, to);
    return textOf(graph.blocks.get('a') ?? graph.groups.get('g').rect);
  };

  it('follows a corner, and goes back on Escape', () => {
    marbles(({ cold, expectObservable }) => {
      const inputs = {
        d: pointerDown(201, 161),
        m: pointerMove(251, 181),
        e: keyPress('Escape'),
        u: pointerUp(251, 181),
      };
      const input$ = cold(' -d-m-e-u-d-m-u', inputs);
      const expected = '    o--p-o-----p--';
      const graph = testGraph({ blocks: selected(), input$ });
      expectObservable(graph.blocks.watch('a').pipe(map(textOf))).toBe(expected, {
        o: '100,100 100×60',
        p: '100,100 150×80',
      });
    });
  });

  it('moves one edge alone, holding the opposite one', () => {
    expect(
      after({}, [
        [100, 113],
        [60, 300],
      ]),
    ).toBe('60,100 140×60');
  });

  it('stops at the limits that the rule gives, and never turns inside out', () => {
    const settings = { canResize: () => ({ minWidth: 80, maxHeight: 90 }) };
    expect(
      after({ settings }, [
        [100, 100],
        [500, 40],
      ]),
    ).toBe('120,70 80×90');
    expect(
      after({}, [
        [200, 160],
        [50, 50],
      ]),
    ).toBe('100,100 24×24');
  });

  it('snaps the edges to the grid', () => {
    expect(
      after({ settings: { snapToGrid: true } }, [
        [200, 160],
        [233, 189],
      ]),
    ).toBe('100,100 140×80');
  });

  it('leaves the height to a block that takes it from its content', () => {
    expect(
      after({ blocks: selected({ autoSize: 'height' }) }, [
        [200, 160],
        [250, 260],
      ]),
    ).toBe('100,100 150×60');
  });

  it('works on a fixed group', () => {
    const groups = [{ id: 'g', selected: true, rect: { x: 100, y: 100, width: 300, height: 200 } }];
    expect(
      after({ blocks: [], groups }, [
        [400, 300],
        [450, 320],
      ]),
    ).toBe('100,100 350×220');
  });

  it('has no handles when it is switched off, so a corner drags', () => {
    expect(
      after({ settings: { canResize: false } }, [
        [199, 159],
        [249, 179],
      ]),
    ).toBe('150,120 100×60');
  });
});
