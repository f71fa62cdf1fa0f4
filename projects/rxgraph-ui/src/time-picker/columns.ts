import { Time } from '@internationalized/date';
import type { RxgOption } from '../shared/options';
import type { Clock } from './clock';
import type { Offer, RxgTimeUnit } from './offer';

export interface Cell extends RxgOption {
  readonly value: number;
  readonly selected: boolean;
  /** The time that picking it gives. */
  readonly time: Time | undefined;
}

export interface Column {
  readonly unit: RxgTimeUnit;
  readonly cells: readonly Cell[];
}

/** What the picker shows while its value is `time`. */
export function columnsOf(time: Time | null, clock: Clock, offer: Offer, withSeconds: boolean): Column[] {
  const base =
    time ?? offer.nearest(new Time(), 'period') ?? offer.nearest(new Time(12), 'period') ?? new Time();
  const half = base.hour >= 12 ? 1 : 0;
  const cell = (unit: RxgTimeUnit, value: number, label: string, wanted: Time, isOwn: boolean): Cell => {
    const offered = offer.nearest(wanted, unit);
    return { value, label, time: offered, disabled: !offered, selected: !!time && isOwn };
  };
  const column = (unit: 'hour' | 'minute' | 'second'): Column => {
    const twelve = unit === 'hour' && clock.is12Hour;
    const values = offer.multiples(unit).filter((value) => !twelve || Math.floor(value / 12) === half);
    const label = (value: number) => clock.twoDigits(twelve ? value % 12 || 12 : value);
    return {
      unit,
      cells: values.map((value) =>
        cell(unit, value, label(value), base.set({ [unit]: value }), value === base[unit]),
      ),
    };
  };
  const periods = clock.periods.map((label, i) =>
    cell('period', i, label, base.set({ hour: (base.hour % 12) + 12 * i }), i === half),
  );
  return [
    column('hour'),
    column('minute'),
    ...(withSeconds ? [column('second')] : []),
    ...(clock.is12Hour ? [{ unit: 'period', cells: periods } as const] : []),
  ];
}
