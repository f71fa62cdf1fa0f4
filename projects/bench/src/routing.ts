import { join } from 'node:path';
import { withPage } from './open-page';
import type { TimeDrag } from './page/time-drag';
import type { Setup } from './setup';
import { format, median, table } from './table';

declare const timeDrag: TimeDrag;

const KINDS = ['step', 'routed'] as const;
const SCALES = { 'all in view': 0.11, 'at scale 1': 1 };

/** A drag among 1,000 blocks, with connections that go round blocks and with ones that do not. */
export async function* benchRouting(setup: Setup): AsyncGenerator<string> {
  yield await withPage(setup, 'page/time-drag.ts', async (page) => {
    const rows: string[][] = [];
    for (const [title, scale] of Object.entries(SCALES)) {
      const times = KINDS.map((): number[] => []);
      for (let run = 1; run <= setup.runs; run++) {
        for (const [i, kind] of KINDS.entries()) {
          times[i].push(await page.evaluate((scenario) => timeDrag(scenario), { kind, scale }));
          await page.screenshot({ path: join(setup.root, '.cache/bench', `${kind}-${scale}.png`) });
        }
      }
      const [step = NaN, routed = NaN] = times.map(median);
      rows.push([`${title}, ms a frame`, format(step), format(routed), `${format(routed / step)}×`]);
    }
    return table(['', ...KINDS, 'ratio'], rows);
  });
}
