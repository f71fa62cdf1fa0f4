import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { Time } from '@internationalized/date';
import { RxgTimePickerHarness } from 'rxgraph-ui/testing';
import { render } from '../controls.fixture';
import { TimeFormat } from './time-format';

describe('reading a time', () => {
  const read = (text) => new TimeFormat('en-US', true).parse(text)?.toString();

  it('understands the ways that people type one', () => {
    const typed = {
      '9:5': '09:05:00',
      '0905': '09:05:00',
      905: '09:05:00',
      '9.05 pm': '21:05:00',
      '12am': '00:00:00',
      '12 P.M.': '12:00:00',
      '9h30': '09:30:00',
      7: '07:00:00',
      213007: '21:30:07',
      '９：０５': '09:05:00',
      '٩:٠٥': '09:05:00',
    };
    expect(Object.keys(typed).map(read)).toEqual(Object.values(typed));
  });

  it('guesses at nothing', () => {
    const nonsense = [
      '24:00',
      '9:60',
      '13 pm',
      '95',
      '9:',
      'pm',
      '9 apples',
      '-9:05',
      '9:05:07:01',
      '1234567',
      '9 am pm',
      '9,5',
      '0 pm',
      'a9',
    ];
    expect(nonsense.filter(read)).toEqual([]);
    expect(new TimeFormat('en-US', false).parse('9:05:30')).toBeUndefined();
  });

  it('reads back what it writes, in any locale', () => {
    for (const locale of [
      'en-US',
      'en-GB',
      'fr-FR',
      'fr-CA',
      'de',
      'fi',
      'es-MX',
      'ja',
      'ko',
      'zh-TW',
      'ar-EG',
      'fa',
      'hi',
      'bn',
      'bg',
      'th',
    ]) {
      for (const withSeconds of [false, true]) {
        const timeFormat = new TimeFormat(locale, withSeconds);
        const times = [0, 5, 12, 21].map((hour) => new Time(hour, 7, withSeconds ? 9 : 0));
        expect(times.map((time) => timeFormat.parse(timeFormat.format(time))))
          .withContext(`${locale} ${timeFormat.format(times[3])}`)
          .toEqual(times);
      }
    }
  });
});

describe('rxg-time-picker', () => {
  const show = (attributes, fields) =>
    render(`<rxg-time-picker ${attributes} />`, RxgTimePickerHarness, fields);

  it('keeps nonsense as typed, and makes its form control invalid until it is mended', async () => {
    const control = new FormControl(new Time(8));
    const { harness } = await show('[formControl]="control" [max]="max"', { control, max: new Time(18) });
    const states = [];
    for (const text of ['soon', '7 pm', '1730']) {
      await harness.enter(text);
      states.push([await harness.getText(), Object.keys(control.errors ?? {}), control.value?.hour]);
    }
    expect(states).toEqual([
      ['soon', ['time'], undefined],
      ['7:00 PM', ['timeNotOffered'], 19],
      ['5:30 PM', [], 17],
    ]);
  });

  it('is picked by keys within its bounds and steps, and Escape takes that back', async () => {
    const value = signal(null);
    const { focus, press, harness } = await show(
      'locale="de" [(value)]="value" [min]="min" [steps]="{ minute: 15 }"',
      { value, min: new Time(10, 20) },
    );
    await focus('[data-part=input]');
    for (const key of ['ArrowDown', 'Enter', 'ArrowDown', 'Enter']) await press(key);
    expect([value(), await harness.isOpen()]).toEqual([new Time(10, 45), false]);
    for (const key of ['ArrowDown', 'End', 'Enter', 'Escape']) await press(key);
    expect(value()).toEqual(new Time(10, 45));
  });

  it('has seconds and a period where asked, and clears', async () => {
    const value = signal(null);
    const { harness } = await show('withSeconds [(value)]="value"', { value });
    for (const cell of [
      ['hour', '03'],
      ['second', '02'],
      ['period', 'PM'],
    ])
      await harness.pick(...cell);
    expect([value(), await harness.getText()]).toEqual([new Time(15, 0, 2), '3:00:02 PM']);
    await harness.clear();
    expect(value()).toBeNull();
  });

  it('goes back on Escape to the time that it had when the app opened it', async () => {
    const value = signal(new Time(8));
    const { focus, press } = await render(
      '<rxg-time-picker [open]="true" [(value)]="value" />',
      RxgTimePickerHarness,
      { value },
    );
    await focus('[data-part=input]');
    for (const key of ['ArrowDown', 'Enter', 'Escape']) await press(key);
    expect(value().toString()).toBe('08:00:00');
  });

  it('does not go back on Escape past a time that the app has set since', async () => {
    const control = new FormControl(new Time(8));
    const { focus, press } = await show('[formControl]="control"', { control });
    await focus('[data-part=input]');
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await press(key);
    control.setValue(new Time(3));
    for (const key of ['ArrowDown', 'Enter', 'Escape']) await press(key);
    expect(control.value).toEqual(new Time(3));
  });
});
