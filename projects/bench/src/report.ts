import type { Measurement } from './measure';
import { type Motion, motionsOf, type Workload } from './page/rendering-benchmark';
import { format, median, table } from './table';

const megabytes = (bytes: number) => bytes / 2 ** 20;

function headingOf(motion: Motion, { close, scale }: Workload): string {
  if (motion === 'panNear') return scale ? 'pan' : `pan at ${close ? 1 : 0.3}`;
  return motion === 'move' ? 'move a block' : motion;
}

/** A Markdown table of medians, with worst frames in brackets, and then ratios. */
export function report(runs: ReadonlyMap<string, readonly Measurement[]>, workload: Workload): string {
  const played = motionsOf(workload);
  const head = ['', 'load', ...played.map((motion) => headingOf(motion, workload)), 'heap, MB'];
  const perMotion = (measurements: readonly Measurement[], field: 'mean' | 'worst' | 'untilSharp') =>
    played.map((motion) => median(measurements.map(({ motions }) => motions[motion]?.[field])));
  const rows = Array.from(runs, ([name, measurements]) => ({
    name,
    worst: ['', ...perMotion(measurements, 'worst').map((time) => ` (${format(time)})`), ''],
    medians: [
      median(measurements.map(({ load }) => load)),
      ...perMotion(measurements, 'mean'),
      median(measurements.map(({ heapBytes }) => megabytes(heapBytes))),
    ].map((value) => value ?? NaN),
  }));

  const body = rows.map(({ name, worst, medians }) => [
    name,
    ...medians.map((value, i) => format(value) + worst[i]),
  ]);
  const own = rows.filter(({ name }) => name.startsWith('rxgraph'));
  const peers = rows.filter((row) => !own.includes(row));
  const best = (column: number) => Math.min(...peers.map(({ medians }) => medians[column]));
  if (peers.length) {
    // Each way of showing a card is an entrant of its own. Elsewhere our other rows only show what an option costs.
    for (const { name, medians } of workload.scale ? own : own.slice(0, 1))
      body.push([
        workload.scale ? `times better: ${name}` : 'times better than the best',
        ...medians.map((value, i) => `${format(best(i) / value)}×`),
      ]);
  } else {
    for (const { name, medians } of own.slice(1))
      body.push([`cost: ${name}`, ...medians.map((value, i) => `${format(value / own[0].medians[i])}×`)]);
  }
  const [first] = runs.values();
  const cache = median(first.map(({ cacheBytes }) => cacheBytes && megabytes(cacheBytes)));
  body.push(['ours: until sharp; tiles', '', ...perMotion(first, 'untilSharp').map(format), format(cache)]);
  return table(head, body);
}
