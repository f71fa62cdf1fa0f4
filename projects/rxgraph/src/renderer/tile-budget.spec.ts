import { TileBudget } from './tile-budget';

describe('TileBudget', () => {
  /** How many of ten jobs of 4 ms run in each of `frames` frames, with `gap` ms between them. */
  function countsOf(state, { gap, frames = 1, urgent = false, mismatch = 1.7, cost = 4 }) {
    let now = 0;
    const budget = new TileBudget(() => now);
    return Array.from({ length: frames }, () => {
      let count = 0;
      const run = () => (count++, (now += cost), []);
      now += gap;
      const jobs = Array.from({ length: 10 }, () => ({ urgent, priority: 0, mismatch, run }));
      expect(budget.run(jobs, state, () => undefined)).toBe(count === 10);
      return count;
    });
  }

  it('sharpens in every frame of a pan, and more at rest', () => {
    expect(countsOf('panning', { gap: 1, frames: 2 })).toEqual([1, 1]);
    expect(countsOf('resting', { gap: 1 })).toEqual([3]);
  });

  it('sharpens in a zoom only when the page has time to spare', () => {
    expect(countsOf('zooming', { gap: 15, frames: 3 })).toEqual([2, 2, 2]);
    expect(countsOf('zooming', { gap: 4, frames: 3 })).toEqual([0, 0, 0]);
  });

  it('sharpens a very blurry zoom even with no time to spare', () => {
    expect(countsOf('zooming', { gap: 4, frames: 4, mismatch: 3.7, cost: 3.9 })).toEqual([1, 1, 0, 1]);
  });

  it('waits after a costly tile, but not for all of its cost', () => {
    expect(countsOf('zooming', { gap: 15, frames: 4, cost: 500 })).toEqual([1, 0, 0, 1]);
  });

  it('fills holes in a zoom whatever the time to spare, and all of them in a blank picture', () => {
    expect(countsOf('zooming', { gap: 1, frames: 2, urgent: true })).toEqual([4, 4]);
    expect(countsOf('blank', { gap: 1, urgent: true, cost: 20 })).toEqual([10]);
  });
});
