import { signal } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { provideRxgUiWords } from '../public-api';
import { FIELDS, renderField } from './fields.fixture';

for (const field of FIELDS) {
  const { name, fill, text, value, submitted } = field;

  describe(`${name} as a field`, () => {
    it('is a form control: written, read, touched, judged and disabled', async () => {
      const control = new FormControl(null, Validators.required);
      const { harness, focus } = await renderField(field, '[formControl]="control" error="Needed"', {
        control,
      });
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
      const { harness, element, fixture } = await renderField(
        field,
        'name="n" required',
        {},
        '<form>*</form>',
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
      const { element, fixture } = await renderField(field, '[value]="value"', { value }, '<form>*</form>');
      const texts = () => [...element.querySelectorAll('[data-part=input]')].map((input) => input.value);
      const before = texts();
      element.querySelector('form').reset();
      await fixture.whenStable();
      expect(texts()).toEqual(before);
    });

    if (text) {
      for (const [how, finish] of Object.entries({
        Enter: (input) => input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true })),
        leaving: (input) => input.blur(),
      })) {
        it(`has what is typed ready for a native form at once, on ${how}`, async () => {
          const { element, focus, type } = await renderField(
            field,
            'blurBehavior="add" name="n" required',
            {},
            '<form>*</form>',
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
        const { harness, focus, press, type } = await renderField(
          field,
          'keyMap="windows" [formControl]="control"',
          { control },
        );
        await focus('[id$=-input]');
        await type(text);
        control.reset();
        await press('z', { ctrlKey: true });
        expect(document.activeElement.value).toBe('');
        await harness.blur();
        expect(control.value).toBe(null);
      });
    }

    it('takes no key while it is read-only', async () => {
      const held = signal(value);
      const { harness, focus, press, element } = await renderField(field, 'readOnly [(value)]="held"', {
        held,
      });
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
