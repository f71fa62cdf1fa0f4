import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl } from '@angular/forms';
import { FIELDS, renderField } from './fields.fixture';

/** The one element that Tab stops at has the focus. */
function expectFocusKept(element) {
  const stops = [...element.querySelectorAll('input, [role=combobox]')].filter(
    (one) => one.tabIndex === 0 && one.type !== 'hidden',
  );
  expect(stops).toEqual([document.activeElement]);
}

for (const field of FIELDS) {
  const { name, value, other, shown, otherShown, edits } = field;

  describe(`${name} that the app writes to`, () => {
    for (const [edit, begin] of Object.entries(edits)) {
      for (const [how, write, written, expected] of [
        ['setValue', (control) => control.setValue(other), other, otherShown],
        ['reset', (control) => control.reset(), null, []],
      ]) {
        it(`drops ${edit} on ${how}, and keeps the focus`, async () => {
          const control = new FormControl(value);
          const view = await renderField(field, '[formControl]="control"', { control });
          await begin(view);
          write(control);
          expect(await shown(view.harness)).toEqual(expected);
          expectFocusKept(view.element);
          expect(view.element.querySelector('rxg-chip[data-highlighted]')).toBeNull();
          await view.press('Escape');
          await view.harness.blur();
          expect([control.value, control.dirty]).toEqual([written, false]);
        });
      }

      it(`drops ${edit} when another value is bound`, async () => {
        const held = signal(value);
        const view = await renderField(field, '[(value)]="held"', { held });
        await begin(view);
        held.set(other);
        expect(await shown(view.harness)).toEqual(otherShown);
        expectFocusKept(view.element);
        await view.press('Escape');
        await view.harness.blur();
        expect(held()).toBe(other);
      });

      for (const how of ['disabled', 'read-only']) {
        it(`drops ${edit} when it becomes ${how}`, async () => {
          const [control, readOnly] = [new FormControl(value), signal(false)];
          const view = await renderField(field, '[formControl]="control" [readOnly]="readOnly()"', {
            control,
            readOnly,
          });
          const { harness, element } = view;
          const before = await shown(harness);
          await begin(view);
          if (how === 'disabled') control.disable();
          else readOnly.set(true);
          expect([await shown(harness), await harness.isOpen()]).toEqual([before, false]);
          await harness.blur();
          control.enable();
          readOnly.set(false);
          expect([
            await shown(harness),
            await harness.isOpen(),
            element.querySelector('[data-focus]'),
          ]).toEqual([before, false, null]);
          expect([control.value, control.dirty]).toEqual([value, false]);
        });
      }
    }

    it('keeps the focus through a native reset', async () => {
      const { harness, element } = await renderField(field, '', {}, '<form ngNoForm>*</form>');
      await field.fill(harness);
      element.querySelector('form').reset();
      expect(await shown(harness)).toEqual([]);
      expectFocusKept(element);
    });

    for (const blank of [null, undefined, '']) {
      for (const binding of ['[(value)]="held"', '[(ngModel)]="held"']) {
        it(`is empty, and can be filled, with ${JSON.stringify(blank)} in ${binding}`, async () => {
          const held = signal(blank);
          const { harness, element } = await renderField(field, binding, { held });
          expect([await shown(harness), element.firstChild.matches('[data-empty]'), held()]).toEqual([
            [],
            true,
            blank,
          ]);
          await field.fill(harness);
          expect(held()).toEqual(value);
        });
      }
    }

    if (field.tag !== 'select') {
      it('reports a value of the wrong type, and leaves it to the app', async () => {
        const errors = [];
        const handleError = ({ message }) => errors.push(message);
        TestBed.configureTestingModule({ providers: [{ provide: ErrorHandler, useValue: { handleError } }] });
        const control = new FormControl('09:30');
        const { harness } = await renderField(field, '[formControl]="control"', { control });
        expect([await shown(harness), control.value]).toEqual([[], '09:30']);
        expect(errors).toEqual([
          jasmine.stringMatching(`<rxg-${field.tag}> has the value "09:30". Give it a`),
        ]);
      });
    }
  });
}
