import { Dialog } from '@angular/cdk/dialog';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RxgTimePickerHarness } from 'rxgraph-ui/testing';
import { render, until } from '../controls.fixture';
import { FIELDS, renderField } from './fields.fixture';

for (const field of FIELDS) {
  describe(`the popup of ${field.name}`, () => {
    const pressing =
      (...keys) =>
      async ({ press }) => {
        for (const key of keys) await press(key);
      };
    const dismissed = {
      'its popup': pressing('ArrowDown'),
      ...(field.tag === 'tags-input' && {
        'a highlight': pressing('ArrowLeft'),
        'an editor': () =>
          document.querySelector('cdk-dialog-container rxg-chip').dispatchEvent(new Event('dblclick')),
      }),
    };

    for (const [what, open] of Object.entries(dismissed)) {
      it(`takes the Escape that closes ${what}, and leaves the next to a dialog round it`, async () => {
        const own = `<rxg-${field.tag} ${field.needs} [value]="value" />`;
        const view = await renderField(
          field,
          '',
          { value: field.value },
          `*<ng-template #dialog>${own}</ng-template>`,
        );
        const dialogs = TestBed.inject(Dialog);
        const [node] = view.fixture.debugElement.queryAllNodes((node) => node.references['dialog']);
        dialogs.open(node.references['dialog'], { autoFocus: '[id$=-input]' });
        await until(() => document.activeElement.closest('cdk-dialog-container [data-part=root]'));
        await open(view);
        await view.fixture.whenStable();
        await view.press('Escape');
        expect([dialogs.openDialogs.length, document.querySelector('[data-part=content]')]).toEqual([
          1,
          null,
        ]);
        await view.press('Escape');
        expect(dialogs.openDialogs.length).toBe(0);
      });
    }
  });
}

describe('the place of a popup', () => {
  async function show(attributes, style = 'top: 300px; left: 400px', fields = {}) {
    const template = `<rxg-time-picker style="position: fixed; width: 300px; ${style}" [open]="true" ${attributes} />`;
    const { element } = await render(template, RxgTimePickerHarness, fields);
    const boxOf = (part) => element.querySelector(`[data-part=${part}]`).getBoundingClientRect();
    /** Waits until `measure`, of the popup's box and the control's, gives `expected`. */
    return async (measure, expected) => {
      const read = () => measure(boxOf('content'), boxOf('control')).map((length) => Math.round(length) + 0);
      let frames = 0;
      await until(() => `${read()}` === `${expected}` || ++frames > 60);
      expect(read()).toEqual(expected);
    };
  }

  const PLACES = {
    '': [(popup, box) => [popup.top - box.bottom, popup.left - box.left], [6, 0]],
    'placement="top" [positioning]="{ align: `end`, gutter: 12 }"': [
      (popup, box) => [box.top - popup.bottom, popup.right - box.right],
      [12, 0],
    ],
    '[positioning]="{ align: `center` }"': [
      (popup, box) => [popup.left + popup.right - box.left - box.right],
      [0],
    ],
    '[positioning]="{ sameWidth: true, shift: 9 }"': [
      (popup, box) => [popup.width, popup.left - box.left],
      [300, 9],
    ],
    'dir="rtl" [positioning]="{ shift: 9 }"': [(popup, box) => [box.right - popup.right], [9]],
    'placement="end" [positioning]="{ shift: 9 }"': [
      (popup, box) => [popup.left - box.right, popup.top - box.top],
      [6, 9],
    ],
    'dir="rtl" placement="end"': [(popup, box) => [box.left - popup.right], [6]],
  };
  for (const [attributes, [measure, expected]] of Object.entries(PLACES))
    it(`follows ${attributes || 'the defaults'}`, async () => (await show(attributes))(measure, expected));

  it('flips, slides or stays where there is no room, and moves while it is open', async () => {
    const positioning = signal({});
    const expectPlace = await show(
      'placement="top" [positioning]="positioning()"',
      'top: 50px; left: 400px',
      { positioning },
    );
    await expectPlace((popup, box) => [popup.top - box.bottom], [6]);
    positioning.set({ flip: false, slide: false });
    await expectPlace((popup, box) => [box.top - popup.bottom], [6]);
    positioning.set({ flip: false, overflowPadding: 20 });
    await expectPlace((popup) => [popup.top], [20]);
  });
});
