import { Time } from '@internationalized/date';
import type { RxgOption } from '../shared/options';
import type { AllowedTimes, RxgTimeUnit } from './allowed-times';
import type { TimeFormat } from './time-format';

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
export function columnsOf(
  time: Time | null,
  timeFormat: TimeFormat,
  allowedTimes: AllowedTimes,
  withSeconds: boolean,
): Column[] {
  const base =
    time ??
    allowedTimes.nearest(new Time(), 'period') ??
    allowedTimes.nearest(new Time(12), 'period') ??
    new Time();
  const half = base.hour >= 12 ? 1 : 0;
  const cell = (unit: RxgTimeUnit, value: number, label: string, wanted: Time, isCurrent: boolean): Cell => {
    const allowed = allowedTimes.nearest(wanted, unit);
    return { value, label, time: allowed, disabled: !allowed, selected: !!time && isCurrent };
  };
  const column = (unit: 'hour' | 'minute' | 'second'): Column => {
    const twelve = unit === 'hour' && timeFormat.is12Hour;
    const values = allowedTimes.multiples(unit).filter((value) => !twelve || Math.floor(value / 12) === half);
    const label = (value: number) => timeFormat.twoDigits(twelve ? value % 12 || 12 : value);
    return {
      unit,
      cells: values.map((value) =>
        cell(unit, value, label(value), base.set({ [unit]: value }), value === base[unit]),
      ),
    };
  };
  const periods = timeFormat.periods.map((label, i) =>
    cell('period', i, label, base.set({ hour: (base.hour % 12) + 12 * i }), i === half),
  );
  return [
    column('hour'),
    column('minute'),
    ...(withSeconds ? [column('second')] : []),
    ...(timeFormat.is12Hour ? [{ unit: 'period', cells: periods } as const] : []),
  ];
}
