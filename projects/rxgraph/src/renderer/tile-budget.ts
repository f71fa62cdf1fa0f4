import { clamp } from 'rxgraph/toolkit';
import type { Job } from './tile-compositor';
import type { Tile } from './tile-level';

/** Milliseconds of a frame that go to tiles: to fill holes and show edits, and merely to sharpen. */
const BUDGETS = {
  resting: { urgent: 40, other: 12 },
  panning: { urgent: 16, other: 3 },
  zooming: { urgent: 16, other: 0 },
  // With no older tiles to show, a frame that ran out of time would have holes.
  blank: { urgent: 250, other: 12 },
};
/**
 * What is sharpened in a zoom is soon out of date, so that gets only this share of the time that the page was idle:
 * the time between two paints, less what the browser needs to show one. A longer gap than the last is a pause.
 */
const [IDLE_SHARE, BROWSER_TIME, MAX_GAP] = [0.9, 7, 16];
/** With no time to spare, it still gets a millisecond for each unit by which the mismatch exceeds the first of these. */
const [MIN_MISMATCH, MAX_MISMATCH] = [1.7, 4.5];
/** Tiles get cheaper as a zoom goes in, so one costly tile must not hold up the rest for long. */
const MAX_OVERRUN = 16;

/** Decides how many tiles are painted in each frame. */
export class TileBudget {
  /** Milliseconds by which earlier frames of this zoom went over. One tile may cost several frames' allowance. */
  private overrun = 0;
  private lastEnd = 0;

  constructor(private readonly now: () => number) {}

  /**
   * Runs as many jobs as the frame has time for, and returns whether that was all.
   *
   * @param finish Called with each tile that has been painted, within the time that is counted.
   */
  run(jobs: Job[], state: keyof typeof BUDGETS, finish: (tile: Tile) => void): boolean {
    const start = this.now();
    const mismatch = jobs.reduce((worst, job) => Math.max(worst, job.mismatch ?? 1), 1);
    const idle = clamp(start - this.lastEnd, BROWSER_TIME, MAX_GAP) - BROWSER_TIME;
    const blur = clamp(mismatch, MIN_MISMATCH, MAX_MISMATCH) - MIN_MISMATCH;
    const allowance = state === 'zooming' ? idle * IDLE_SHARE + blur - this.overrun : BUDGETS[state].other;
    let [spent, sharpening, left] = [0, 0, jobs.length];
    for (const job of jobs.sort((a, b) => +b.urgent - +a.urgent || a.priority - b.priority)) {
      if (spent >= (job.urgent ? BUDGETS[state].urgent : allowance)) break;
      job.run().forEach(finish);
      const before = spent;
      spent = this.now() - start;
      if (!job.urgent) sharpening += spent - before;
      left--;
    }
    this.overrun = state === 'zooming' ? clamp(sharpening - allowance, 0, MAX_OVERRUN) : 0;
    this.lastEnd = start + spent;
    return !left;
  }
}
