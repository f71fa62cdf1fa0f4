import type { Measurement } from './measure';
import { MOTIONS } from './page/rendering-benchmark';
import { format, median, table } from './table';

const megabytes = (bytes: number) => bytes / 2 ** 20;
const columnsOf = ({ load, motions, heapBytes }: Measurement) => [
  load,
  ...MOTIONS.map((motion) => motions[motion].mean),
  megabytes(heapBytes),
];

/** A Markdown table of medians, with worst frames in brackets. The first library is the one that the ratios are of. */
export function report(runs: ReadonlyMap<string, readonly Measurement[]>, close: boolean): string {
  const head = [
    '',
    'load',
    'pan',
    'zoom',
    close ? 'pan at 1' : 'pan at 0.3',
    'move a block',
    'feed',
    'heap, MB',
  ];
  const medians = Array.from(runs.values(), (measurements) =>
    head.slice(1).map((_, column) => median(measurements.map((one) => columnsOf(one)[column])) ?? NaN),
  );
  const perMotion = (measurements: readonly Measurement[], field: 'worst' | 'untilSharp') =>
    MOTIONS.map((motion) => format(median(measurements.map(({ motions }) => motions[motion][field]))));

  const body = Array.from(runs, ([name, measurements], row) => {
    const worst = ['', ...perMotion(measurements, 'worst').map((time) => ` (${time})`), ''];
    return [name, ...medians[row].map((value, column) => format(value) + worst[column])];
  });
  const [own] = medians;
  const peers = medians.filter((_, row) => !body[row][0].startsWith('rxgraph'));
  const [ours] = runs.values();
  const best = (column: number) => Math.min(...peers.map((peer) => peer[column]));
  if (peers.length)
    body.push(['times better than the best', ...own.map((value, i) => `${format(best(i) / value)}×`)]);
  const cache = median(ours.map(({ cacheBytes }) => cacheBytes && megabytes(cacheBytes)));
  body.push(['ours: until sharp; tiles', '', ...perMotion(ours, 'untilSharp'), format(cache)]);
  return table(head, body);
}
