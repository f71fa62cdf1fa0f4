import type { Measurement } from './measure';
import { type Motion, MOTIONS } from './page/trials';
import { format, median, table } from './table';

const TITLES: Readonly<Record<Motion, string>> = {
  pan: 'pan, all in view',
  zoom: 'zoom from fit to 1',
  panNear: 'pan at scale 0.3',
  move: 'move one block, all in view',
};

type Row = readonly [title: string, value: (measurement: Measurement) => number | undefined];

const megabytes = (bytes: number | undefined) => bytes && bytes / 2 ** 20;
const perMotion = (unit: string, field: 'mean' | 'worst' | 'untilSharp') =>
  MOTIONS.map((motion): Row => [`${TITLES[motion]}, ${unit}`, ({ motions }) => motions[motion][field]]);

const ROWS: readonly Row[] = [
  ['load until settled, ms', ({ load }) => load],
  ...perMotion('ms a frame', 'mean'),
  ['JS heap, MB', ({ heapBytes }) => megabytes(heapBytes)],
  ['tile cache, MB', ({ cacheBytes }) => megabytes(cacheBytes)],
  ...perMotion('worst frame, ms', 'worst'),
  ...perMotion('ms from its end until sharp', 'untilSharp'),
];

/** A Markdown table of medians. The first library is ours, and each other gets a ratio to it. */
export function report(runs: ReadonlyMap<string, readonly Measurement[]>): string {
  const [ours, ...peers] = [...runs.keys()];
  const head = ['', ours, ...peers.flatMap((peer) => [peer, 'ratio'])];
  const body = ROWS.map(([title, value]) => {
    const [own, ...others] = Array.from(runs.values(), (measurements) => median(measurements.map(value)));
    const ratio = (other: number | undefined) =>
      own && other && !title.includes('sharp') ? `${format(other / own)}×` : '';
    return [title, format(own), ...others.flatMap((other) => [format(other), ratio(other)])];
  });
  return table(head, body);
}
