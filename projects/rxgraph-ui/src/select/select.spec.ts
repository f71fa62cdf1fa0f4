import { signal } from '@angular/core';
import { RxgSelectHarness } from 'rxgraph-ui/testing';
import { render, until } from '../controls.fixture';

const items = ['Apple', 'Apricot', 'Banana', 'Crème', 'Cherry'].map((label) => ({
  value: label,
  label,
  disabled: label === 'Banana',
}));

describe('rxg-select', () => {
  it('is walked by arrows past what is disabled, and by typing the start of a label', async () => {
    const value = signal(null);
    const { focus, press } = await render(
      '<rxg-select [items]="items" [(value)]="value" />',
      RxgSelectHarness,
      { items, value },
    );
    await focus('[role=combobox]');
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']) await press(key);
    expect(value()).toBe('Crème');
    for (const key of ['c', 'h', 'Enter', 'Home', 'Escape']) await press(key);
    expect([value(), await press('Escape')]).toEqual(['Cherry', true]);
  });

  it('filters whatever the accents, and shows its value again when left', async () => {
    const { harness } = await render(
      `<rxg-select searchable [items]="items" [value]="'Apple'" />`,
      RxgSelectHarness,
      { items },
    );
    await harness.search('REME');
    expect(await harness.getOptions()).toEqual(['Crème']);
    await harness.blur();
    expect(await harness.getShown()).toEqual(['Apple']);
  });

  it('toggles several, counts those beyond its chips, and drops the last on Backspace', async () => {
    const value = signal(['gone']);
    const { harness, press } = await render(
      '<rxg-select multiple [items]="items" [(value)]="value" />',
      RxgSelectHarness,
      { items, value },
    );
    for (const label of ['Apple', 'Cherry', 'Banana', 'Apricot', 'Cherry']) await harness.select(label);
    expect(await harness.getShown()).toEqual(['gone', 'Apple', '+1 more']);
    await press('Backspace');
    expect(value()).toEqual(['gone', 'Apple']);
  });

  it('opens 10,000 options at the chosen one, with few of them in the page', async () => {
    const many = Array.from({ length: 10_000 }, (_, i) => ({ value: `${i}`, label: `Row ${i}` }));
    const { harness } = await render(`<rxg-select [items]="many" [value]="'7000'" />`, RxgSelectHarness, {
      many,
    });
    await harness.open();
    await until(async () => (await harness.getOptions()).includes('Row 7000'));
    expect((await harness.getOptions()).length).toBeLessThan(30);
  });

  const few = () => ['a', 'b', 'c'].map((value) => ({ value, label: value }));

  it('stays on its option when the items are refreshed', async () => {
    const [items, value] = [signal(few()), signal(null)];
    const { focus, press } = await render(
      '<rxg-select [items]="items()" [(value)]="value" />',
      RxgSelectHarness,
      { items, value },
    );
    await focus('[role=combobox]');
    for (const key of ['ArrowDown', 'ArrowDown']) await press(key);
    items.set([{ value: 'new', label: 'new' }, ...few()]);
    await press('Enter');
    expect(value()).toBe('b');
  });

  it('takes an empty text for no choice, and stays shut in a disabled fieldset', async () => {
    const template = '<fieldset disabled><rxg-select value="" [items]="items" /></fieldset>';
    const { harness, element } = await render(template, RxgSelectHarness, { items: few() });
    element.querySelector('[data-part=indicator]').click();
    expect([await harness.isOpen(), !!element.querySelector('[data-empty]')]).toEqual([false, true]);
  });

  it('keeps its text through a reset, and is emptied by deleting it', async () => {
    const value = signal('b');
    const template = '<form><rxg-select searchable [items]="items" [(value)]="value" /></form>';
    const { harness, element, focus } = await render(template, RxgSelectHarness, { items: few(), value });
    const input = element.querySelector('[role=combobox]');
    input.form.reset();
    expect(input.value).toBe('b');
    await focus('[role=combobox]');
    input.value = '';
    input.dispatchEvent(new Event('input'));
    await harness.blur();
    expect(value()).toBe(null);
  });

  it('hides its list while it is scrolled out of sight', async () => {
    const template =
      '<div style="height: 60px; overflow: auto"><rxg-select [items]="items" /><p style="height: 500px"></p></div>';
    const { harness, element } = await render(template, RxgSelectHarness, { items: few() });
    const isSeen = () =>
      element.querySelector('[data-part=content]').checkVisibility({ visibilityProperty: true });
    element.scrollIntoView();
    await harness.open();
    expect(isSeen()).toBe(true);
    element.firstChild.scrollTop = 300;
    await until(() => !isSeen());
  });

  it('selects its label after a pick, an Escape, a click and a new value, so that typing starts a new search', async () => {
    const value = signal(null);
    const template = '<rxg-select searchable [items]="items" [(value)]="value" />';
    const { focus, press, type, fixture } = await render(template, RxgSelectHarness, { items, value });
    await focus('[role=combobox]');
    const input = document.activeElement;
    const selected = [];
    for (const step of [
      async () => (await type('ch'), press('Enter')),
      async () => (await type('ap'), press('Escape')),
      () => (input.setSelectionRange(2, 2), input.click()),
      () => value.set('Apple'),
    ]) {
      await step();
      await fixture.whenStable();
      selected.push(input.value.slice(input.selectionStart, input.selectionEnd));
    }
    expect(selected).toEqual(['Cherry', 'Cherry', 'Cherry', 'Apple']);
  });

  it('shows its placeholder in the soft colour, and a value in the colour of text', async () => {
    const select = (more) => `<rxg-select placeholder="Pick" [items]="items" ${more} />`;
    const template = `<div style="--rxg-ui-text: blue; --rxg-ui-text-soft: red">${['', 'value="Apple"', 'searchable'].map(select).join('')}</div>`;
    const { element } = await render(template, RxgSelectHarness, { items });
    const [empty, filled] = element.querySelectorAll('[data-part=item-text]');
    const styles = [[empty], [filled], [element.querySelector('[data-part=input]'), '::placeholder']];
    expect(styles.map((of) => getComputedStyle(...of).color)).toEqual([
      'rgb(255, 0, 0)',
      'rgb(0, 0, 255)',
      'rgb(255, 0, 0)',
    ]);
  });
});
