import { FormControl, FormGroup } from '@angular/forms';
import { FIELDS, renderField } from './fields.fixture';

for (const field of FIELDS) {
  describe(`${field.name} in a form group`, () => {
    async function show(updateOn) {
      const [control, sent] = [new FormControl(null, { updateOn }), []];
      const around = '<form [formGroup]="group" (ngSubmit)="sent.push(group.value.control)">*</form>';
      const group = new FormGroup({ control });
      const view = await renderField(field, 'formControlName="control"', { group, sent }, around);
      return { ...view, control, sent, form: view.element.querySelector('form') };
    }

    for (const updateOn of ['change', 'blur', 'submit']) {
      it(`submits what it shows while it has the focus, with updateOn ${updateOn}`, async () => {
        const { harness, form, sent } = await show(updateOn);
        await field.fill(harness);
        form.requestSubmit();
        expect(sent).toEqual([field.value]);
      });

      it(`has updated its control on leaving, unless it waits for a submit, with updateOn ${updateOn}`, async () => {
        const { harness, control } = await show(updateOn);
        await field.fill(harness);
        await harness.blur();
        expect([control.value, control.touched]).toEqual(
          updateOn === 'submit' ? [null, false] : [field.value, true],
        );
      });

      it(`submits nothing of an edit that was reset, with updateOn ${updateOn}`, async () => {
        const { harness, control, form, sent } = await show(updateOn);
        await field.fill(harness);
        control.reset();
        form.requestSubmit();
        expect([sent, await field.shown(harness)]).toEqual([[null], []]);
      });
    }

    if (field.tag !== 'time-picker') {
      it('holds an edit back until it is left, with updateOn blur', async () => {
        const { harness, control } = await show('blur');
        await field.fill(harness);
        expect([control.value, control.touched]).toEqual([null, false]);
      });
    }

    if (field.text) {
      it('updates its control on an Enter that it leaves to the form, with updateOn blur', async () => {
        const { harness, control, press } = await show('blur');
        await field.fill(harness);
        expect([await press('Enter'), control.value]).toEqual([true, field.value]);
      });
    }
  });
}
