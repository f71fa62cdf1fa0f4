import { Ruler } from './ruler';

const HOUR = 3_600_000;
const ticksOf = (zone, from, hours, count, locale = 'en-GB') => {
  const start = Date.parse(from);
  return new Ruler(zone, locale).ticks({ start, end: start + hours * HOUR }, count * 84);
};
const labelsOf = (ticks) => ticks.map(({ label }) => label.replace(/^0(?=\d)/, ''));
const gapsOf = (ticks) => ticks.slice(1).map(({ time }, i) => (time - ticks[i].time) / HOUR);

describe('the ruler', () => {
  it('skips the hour that the clocks skip, and repeats the one that they repeat', () => {
    expect(labelsOf(ticksOf('America/New_York', '2024-03-10T05:00Z', 4, 4).lower)).toEqual([
      '0:00',
      '1:00',
      '3:00',
      '4:00',
      '5:00',
    ]);
    expect(labelsOf(ticksOf('America/New_York', '2024-11-03T04:00Z', 4, 4).lower)).toEqual([
      '0:00',
      '1:00',
      '1:00',
      '2:00',
      '3:00',
    ]);
  });

  it('keeps days on midnight, so that they last 23 or 25 hours', () => {
    expect(gapsOf(ticksOf('Europe/Paris', '2024-03-29T23:00Z', 72, 3).lower)).toEqual([24, 23, 24]);
    expect(gapsOf(ticksOf('Europe/Paris', '2024-10-25T22:00Z', 74, 4).lower)).toEqual([24, 25, 24]);
  });

  it('starts a day that has no midnight when its clocks do', () => {
    const { lower } = ticksOf('America/Sao_Paulo', '2018-11-03T03:00Z', 48, 2);
    expect(lower.map(({ time }) => new Date(time).toISOString().slice(8, 13))).toEqual([
      '03T03',
      '04T03',
      '05T02',
    ]);
  });

  it('ticks on the whole hours of a zone that is off by minutes, and follows a change of half an hour', () => {
    expect(labelsOf(ticksOf('Asia/Kathmandu', '2024-01-01T00:00Z', 2, 2).lower)).toEqual(['6:00', '7:00']);
    expect(gapsOf(ticksOf('Australia/Lord_Howe', '2024-10-05T13:30Z', 4, 4).lower)).toEqual([1, 1.5, 1]);
  });

  it('names the day above the hours, in the locale', () => {
    expect(labelsOf(ticksOf('Asia/Tokyo', '2024-02-29T12:00Z', 6, 6, 'de').upper)).toEqual([
      'Do., 29. Feb. 2024',
      'Fr., 1. März 2024',
    ]);
  });

  it('has a few distinct ticks at every span from ten milliseconds to three thousand years', () => {
    for (let span = 10; span < 1e14; span *= 1.7) {
      const { lower } = ticksOf('America/Los_Angeles', '2024-11-03T08:59:59.990Z', span / HOUR, 12);
      expect(lower.length).withContext(`${span}`).toBeGreaterThan(1);
      expect(lower.length).withContext(`${span}`).toBeLessThan(15);
      expect(Math.min(...gapsOf(lower))).toBeGreaterThan(0);
    }
  });

  it('names the era of years before the first', () => {
    const range = { start: Date.parse('-000600-01-01'), end: Date.parse('0300-01-01') };
    expect(new Ruler('UTC', 'en').ticks(range, 400).lower.map(({ label }) => label)).toEqual([
      '501 BC',
      '251 BC',
      '1 BC',
      '250',
    ]);
  });
});
