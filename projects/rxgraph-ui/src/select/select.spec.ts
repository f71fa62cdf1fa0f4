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
});
