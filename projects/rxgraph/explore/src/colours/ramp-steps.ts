/** Round numbers from at most `min` to above `max`, evenly apart, that make at most `limit` steps. */
export function linearBounds(min: number, max: number, limit: number, isWhole: boolean): number[] {
  // Divided first, since the difference of two finite numbers may not be finite.
  const span = max / limit - min / limit || Math.abs(max) / limit || 1;
  // Steps finer than this would be lost in rounding.
  const least = Math.max(span, Math.abs(max) * 1e-12, isWhole ? 1 : 1e-300);
  for (let power = Math.floor(Math.log10(least)); ; power++) {
    for (const digit of [1, 2, 5]) {
      const size = Number(`${digit}e${power}`);
      if (size === Infinity) return [min, Infinity];
      const boundAt = (index: number) => Number(`${index * digit}e${power}`);
      const indexOf = (value: number) => {
        const index = Math.round(value / size);
        return boundAt(index) > value ? index - 1 : index;
      };
      const [first, last] = [indexOf(min), indexOf(max)];
      if (last - first < limit) return Array.from({ length: last - first + 2 }, (_, i) => boundAt(first + i));
    }
  }
}

/** As `linearBounds`, but each is a few times the one before. The first step takes all that is too small for the others. */
export function logBounds(min: number, max: number, limit: number, leastPositive: number): number[] {
  const top = Math.floor(Math.log10(max)) + 1;
  let bounds: number[] = [];
  for (const digits of [[1, 2, 5], [1, 3], [1]]) {
    const powers = Array.from({ length: limit + 2 }, (_, i) => top - limit + i);
    const all = powers.flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)));
    const first = all.findLastIndex((bound) => bound <= leastPositive);
    bounds = all.slice(Math.max(first, 0), all.findIndex((bound) => bound > max) + 1);
    if (min < bounds[0]) bounds.unshift(Math.min(min, 0));
    if (bounds.length <= limit + 1) return bounds;
  }
  return [Math.min(min, 0), ...bounds.slice(-limit)];
}
