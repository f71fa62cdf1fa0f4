import { signal } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { Time } from '@internationalized/date';
import {
  RxgSelectHarness,
  RxgTagsInputHarness,
  RxgTimePickerHarness,
  RxgTokenizedInputHarness,
} from 'rxgraph-ui/testing';
import { render } from '../controls.fixture';
import { provideRxgUiWords } from '../public-api';

const CONTROLS = [
  ['select', RxgSelectHarness, `[items]="[{ value: 'a', label: 'A' }]"`, (it) => it.select('A'), 'a', 'a'],
  ['tags-input', RxgTagsInputHarness, '', (it) => it.add('a'), ['a'], 'a'],
  ['time-picker', RxgTimePickerHarness, '', (it) => it.enter('9:5'), new Time(9, 5), '09:05'],
  [
    'tokenized-input',
    RxgTokenizedInputHarness,
    `[fields]="[{ key: 'k' }]"`,
    (it) => it.add('a'),
    [{ k: 'a' }],
    '{"k":"a"}',
  ],
];

for (const [name, Harness, needs, fill, value, submitted] of CONTROLS) {
  describe(`rxg-${name} as a field`, () => {
    it('is a form control: written, read, touched, judged and disabled', async () => {
      const control = new FormControl(null, Validators.required);
      const { harness, focus } = await render(
        `<rxg-${name} ${needs} [formControl]="control" error="Needed" />`,
        Harness,
        { control },
      );
      await focus('[id$=-input]');
      expect(await harness.isInvalid()).toBe(false);
      await harness.blur();
      expect([control.touched, await harness.isInvalid(), await harness.getMessage()]).toEqual([
        true,
        true,
        'Needed',
      ]);
      await fill(harness);
      expect([control.value, await harness.isInvalid()]).toEqual([value, false]);
      control.reset();
      control.disable();
      expect([
        await harness.isDisabled(),
        await (await harness.host()).matchesSelector('[data-empty]'),
      ]).toEqual([true, true]);
    });

    it('is checked, submitted and reset by a native form, in the words provided', async () => {
      const words = [provideRxgUiWords({ required: 'Obligatoire' })];
      const { harness, element, fixture } = await render(
        `<form><rxg-${name} ${needs} name="n" required /></form>`,
        Harness,
        {},
        words,
      );
      const form = element.querySelector('form');
      expect(form.querySelector(':invalid').validationMessage).toBe('Obligatoire');
      await fill(harness);
      expect([form.checkValidity(), [...new FormData(form)]]).toEqual([true, [['n', submitted]]]);
      form.reset();
      await fixture.whenStable();
      expect([...new FormData(form)]).toEqual([]);
    });

    it('still shows its value after a native reset that changes nothing', async () => {
      const { element, fixture } = await render(
        `<form><rxg-${name} ${needs} [value]="value" /></form>`,
        Harness,
        { value },
      );
      const texts = () => [...element.querySelectorAll('[data-part=input]')].map((input) => input.value);
      const before = texts();
      element.querySelector('form').reset();
      await fixture.whenStable();
      expect(texts()).toEqual(before);
    });

    if (name !== 'select') {
      const type = async (text) => {
        document.activeElement.value = text;
        document.activeElement.dispatchEvent(new Event('input'));
      };
      const text = name === 'time-picker' ? '9:5' : 'a';

      for (const [how, finish] of Object.entries({
        Enter: (input) => input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true })),
        leaving: (input) => input.blur(),
      })) {
        it(`has what is typed ready for a native form at once, on ${how}`, async () => {
          const { element, focus } = await render(
            `<form><rxg-${name} ${needs} blurBehavior="add" name="n" required /></form>`,
            Harness,
          );
          const form = element.querySelector('form');
          await focus('[id$=-input]');
          await type(text);
          await finish(document.activeElement);
          expect([form.checkValidity(), [...new FormData(form)]]).toEqual([true, [['n', submitted]]]);
        });
      }

      it('forgets what was being typed, and its undo steps, when its form control is reset', async () => {
        const control = new FormControl(null);
        const { harness, focus, press, fixture } = await render(
          `<rxg-${name} ${needs} keyMap="windows" [formControl]="control" />`,
          Harness,
          { control },
        );
        await focus('[id$=-input]');
        await type(text);
        await fixture.whenStable();
        control.reset();
        await press('z', { ctrlKey: true });
        expect(document.activeElement.value).toBe('');
        await harness.blur();
        expect(control.value).toBe(null);
      });
    }

    it('takes no key while it is read-only', async () => {
      const held = signal(value);
      const { harness, focus, press, element } = await render(
        `<rxg-${name} ${needs} readOnly [(value)]="held" />`,
        Harness,
        { held },
      );
      await focus('[id$=-input]');
      for (const key of ['Backspace', 'ArrowDown', 'Enter', 'ArrowLeft', 'Delete']) await press(key);
      expect([held(), await harness.isOpen(), element.querySelector('[data-part$=-trigger]')]).toEqual([
        value,
        false,
        null,
      ]);
    });
  });
}
