import { auditTime, take } from 'rxjs';
import { marbles } from '../../../src/graph.fixture';
import { everyFrame } from './every-frame';
import { Frames } from './frames';

describe('Frames', () => {
  let errors, frames;
  beforeEach(() => (frames = new Frames((error) => (errors = [error]))));

  it('coalesces to the frames of the test scheduler', () => {
    marbles(({ animate, cold, expectObservable }) => {
      animate('             ---x---x---x');
      const moves$ = cold(' ab--c-------');
      const expected = '    ---b---c----';
      expectObservable(moves$.pipe(auditTime(0, frames))).toBe(expected);
    });
  });

  it('runs a later phase in the same frame, and an earlier one in the next', () => {
    marbles(({ animate, cold, expectObservable }) => {
      const [paint, input] = [frames.phase('paint'), frames.phase('input')];
      animate('             ---x---x');
      const moves$ = cold(' a-------').pipe(auditTime(0, frames));
      expectObservable(moves$.pipe(auditTime(0, paint))).toBe('---a----');
      expectObservable(moves$.pipe(auditTime(0, input))).toBe('-------a');
    });
  });

  it('goes on after an action throws', () => {
    marbles(({ animate, cold, expectObservable }) => {
      animate('             --x--x');
      const moves$ = cold(' a--b--');
      frames.schedule(() => {
        throw new Error('boom');
      });
      expectObservable(moves$.pipe(auditTime(0, frames))).toBe('--a--b');
    });
    expect(errors).toEqual([new Error('boom')]);
  });

  it('gives the time of each frame until unsubscribed, and then asks for none', () => {
    marbles(({ animate, expectObservable }) => {
      animate('                                              --x--x--x');
      expectObservable(everyFrame(frames).pipe(take(2))).toBe('--a--(b|)', { a: 2, b: 5 });
    });
    expect(frames.busy).toBeFalse();
  });
});
