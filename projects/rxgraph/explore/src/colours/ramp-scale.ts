import { sameValue } from 'rxgraph/toolkit';
import type { ColourValue } from './legend';
import { linearBounds, logBounds } from './ramp-steps';
import type { Counts, Scale } from './scale';

/** Each is lighter than the last, so that their order can be seen without their hues. All show on light and on dark. */
const RAMP = ['#5560d0', '#8a58cc', '#b953b0', '#dd5a86', '#f0735a', '#f5952f', '#e8b80f'];
/** Numbers whose mean is within this share of their range from the least would nearly all fall in one even step. */
const SKEWED = 0.1;

/** Divides numbers into steps with round bounds, which stay until the numbers outgrow them or use under half of them. */
export class RampScale implements Scale {
  private bounds: number[] = [];
  private stepCounts: number[] = [];
  private isLog = false;

  /** @param counts Of numbers alone. */
  constructor(
    private readonly counts: Counts,
    private readonly asked: 'linear' | 'log' | undefined,
  ) {
    this.fit();
  }

  colourOf(value: ColourValue): string {
    return this.colourAt(this.stepOf(value as number));
  }

  follow(differences: Counts): boolean {
    const { bounds, stepCounts } = this;
    let fits = true;
    for (const [value, by] of differences) {
      const step = this.stepOf(value as number);
      if (step < 0) fits = false;
      else stepCounts[step] += by;
    }
    const used = stepCounts.findLastIndex(Boolean) - stepCounts.findIndex(Boolean) + 1;
    if (fits && used * 2 >= stepCounts.length) return false;
    this.fit();
    return !sameValue(bounds, this.bounds);
  }

  describe(): ReturnType<Scale['describe']> {
    const entries = this.stepCounts.map((count, step) => ({
      value: this.bounds[step],
      below: this.bounds[step + 1],
      colour: this.colourAt(step),
      count,
    }));
    return { scale: this.isLog ? 'log' : 'linear', entries, other: undefined };
  }

  /** Negative for a number outside the bounds. */
  private stepOf(value: number): number {
    return this.bounds.findIndex((bound) => bound > value) - 1;
  }

  private colourAt(step: number): string {
    return RAMP[Math.round((step * (RAMP.length - 1)) / Math.max(this.stepCounts.length - 1, 1))];
  }

  private fit(): void {
    const counts = this.counts as ReadonlyMap<number, number>;
    let [min, max, leastPositive, sum, total, isWhole] = [Infinity, -Infinity, Infinity, 0, 0, true];
    for (const [value, count] of counts) {
      min = Math.min(min, value);
      max = Math.max(max, value);
      if (value > 0) leastPositive = Math.min(leastPositive, value);
      sum += value * count;
      total += count;
      isWhole &&= Number.isInteger(value);
    }
    const isSkewed = min >= 0 && max >= 20 * leastPositive && sum / total - min < (max - min) * SKEWED;
    this.isLog = max > 0 && (this.asked ? this.asked === 'log' : isSkewed);
    if (!total) this.bounds = [];
    else if (this.isLog) this.bounds = logBounds(min, max, RAMP.length, leastPositive);
    else this.bounds = linearBounds(min, max, RAMP.length, isWhole);
    this.stepCounts = this.bounds.slice(1).fill(0);
    for (const [value, count] of counts) this.stepCounts[this.stepOf(value)] += count;
  }
}
