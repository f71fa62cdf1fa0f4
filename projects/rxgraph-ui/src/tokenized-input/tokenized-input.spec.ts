import { signal } from '@angular/core';
import { RxgTokenizedInputHarness } from 'rxgraph-ui/testing';
import { TestScheduler } from 'rxjs/testing';
import { render } from '../controls.fixture';
import { loadSuggestions } from './load-suggestions';

const fields = [{ key: 'key' }, { key: 'value' }];
const tokens = () =>
  signal([
    { key: 'a', value: '1' },
    { key: 'b', value: '2' },
  ]);
const show = (attributes, more = {}, content = '') =>
  render(
    `<rxg-tokenized-input [fields]="fields" ${attributes}>${content}</rxg-tokenized-input>`,
    RxgTokenizedInputHarness,
    { fields, ...more },
  );
const caret = () => `${document.activeElement.dataset.token} ${document.activeElement.dataset.field}`;

describe('loadSuggestions', () => {
  it('waits for typing to pause, cancels a stale answer, and outlives a failure', () => {
    new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(
      ({ cold, expectObservable, expectSubscriptions }) => {
        const slow$ = cold('-----x|', { x: { items: [] } });
        const ask = (answer$) => ({ context: {}, delay: 2, suggest: () => answer$ });
        const asked$ = cold('  aa---b----a', { a: ask(slow$), b: ask(cold('-#')) });
        const states = '       ---l---lf---l----r';
        const subscriptions = ['---^-!', '------------^-----!'];
        const values = Object.fromEntries(
          ['loading', 'failed', 'ready'].map((state) => [state[0], jasmine.objectContaining({ state })]),
        );
        expectObservable(asked$.pipe(loadSuggestions())).toBe(states, values);
        expectSubscriptions(slow$.subscriptions).toBe(subscriptions);
      },
    );
  });
});

describe('rxg-tokenized-input', () => {
  it('fills fields from suggestions, given at once or by a promise, and formats and judges the token', async () => {
    const value = signal([]);
    const { harness, focus } = await show(
      '[(value)]="value" [suggest]="suggest" [formatToken]="format" [validateToken]="validate"',
      {
        value,
        suggest: ({ key }) =>
          key === 'key'
            ? { items: ['Status', 'User'].map((label) => ({ label, value: { key: label } })) }
            : Promise.resolve({ items: [{ label: 'Me', value: { value: 'me' } }] }),
        format: (token) => ({ ...token, value: token.value.toUpperCase() }),
        validate: (token) => !token.value && { value: 'Give a value.' },
      },
    );
    await focus('input[data-token]');
    await harness.type('SE');
    expect(await harness.getOptions()).toEqual(['User']);
    await harness.clickOption('User');
    await harness.clickOption('Me');
    await harness.type('half');
    await harness.blur();
    expect([value(), await harness.getMessage()]).toEqual([
      [
        { key: 'User', value: 'ME' },
        { key: 'half', value: '' },
      ],
      'Give a value.',
    ]);
  });

  const MAPS = {
    mac: { token: { metaKey: true }, field: { altKey: true }, main: { metaKey: true } },
    windows: { token: { ctrlKey: true, altKey: true }, field: { ctrlKey: true }, main: { ctrlKey: true } },
  };
  for (const [map, held] of Object.entries(MAPS)) {
    it(`moves, deletes, undoes and redoes by the keys of ${map}`, async () => {
      const value = tokens();
      const { focus, press } = await show(`keyMap="${map}" [(value)]="value"`, { value });
      await focus('input[data-token]');
      await press('ArrowLeft', held.token);
      await press('ArrowLeft', held.field);
      expect(caret()).toBe('0 value');
      const keys = [];
      for (const [key, more] of [
        ['Backspace', held.token],
        ['z', held.main],
        ['Z', { ...held.main, shiftKey: true }],
      ]) {
        await press(key, more);
        keys.push(
          value()
            .map((token) => token.key)
            .join(''),
        );
      }
      expect(keys).toEqual(['b', 'ab', 'b']);
      await press('Enter', held.main);
      expect(caret()).toBe('1 key');
      await press('Escape');
      expect(document.activeElement).toBe(document.body);
    });
  }

  it('drops a token that was emptied, keeps typing through an echo, and clears to its defaults', async () => {
    const value = tokens();
    const { harness, element, focus } = await show(
      `[(value)]="value" [defaultTokens]="[{ key: 'z', value: '9' }]"`,
      { value },
    );
    for (const input of element.querySelectorAll('[data-token="0"]')) {
      input.focus();
      input.value = '';
      input.dispatchEvent(new Event('input'));
    }
    await focus('[data-token="1"]');
    expect([await harness.getTokens(), caret()]).toEqual([[['b', '2']], '0 value']);
    await harness.clear();
    expect(value()).toEqual([{ key: 'z', value: '9' }]);
  });

  it('serves as tags, with a special key, read-only fields and placeholders', async () => {
    const value = signal([]);
    const action = ({ event, focus, onFocus }) => (
      event.preventDefault(),
      onFocus({ ...focus, idx: focus.idx + 1 })
    );
    const { harness, press, element } = await show(
      '[(value)]="value" [transformTokens]="lock" [placeholder]="placeholder"',
      {
        value,
        fields: [{ key: 'tag', specialKeysActions: [{ key: ' ', action }] }],
        lock: (all) => all.map((one) => ({ value: one, options: { readOnlyFields: ['tag'] } })),
        placeholder: (kind) => (kind === 'new' ? 'More' : undefined),
      },
    );
    for (const tag of ['x', 'y']) {
      await harness.type(tag);
      await press(' ');
    }
    await press('Backspace');
    expect([
      value(),
      [...element.querySelectorAll('[data-token]')].map((input) => input.readOnly || input.placeholder),
    ]).toEqual([[{ tag: 'x' }], [true, 'More']]);
  });

  it('lets each part be wrapped or replaced', async () => {
    const wrapped = (part) =>
      `<ng-template rxgTokenPart="${part}" let-usual="default" let-context="context"><div class="${part}"><ng-container *ngTemplateOutlet="usual; context: context" /></div></ng-template>`;
    const content = `${['wrapper', 'list', 'token', 'suggestions'].map(wrapped).join('')}
      <ng-template rxgTokenPart="field" let-field let-idx="idx"><input class="own" [rxgTokenField]="field.key" [idx]="idx" /></ng-template>
      <ng-template rxgTokenPart="suggestion" let-item><b>{{ item.label }}!</b></ng-template>`;
    const value = tokens();
    const { harness, element } = await show(
      '[(value)]="value" [suggest]="suggest"',
      { value, suggest: () => ({ items: [{ label: 'Hi', value: {} }] }) },
      content,
    );
    await harness.add('c', '3');
    await harness.getOptions();
    expect(element.querySelectorAll('.wrapper .list .token .own').length).toBe(7);
    expect([value().length, element.querySelector('.suggestions b').textContent]).toEqual([3, 'Hi!']);
  });

  it('finishes a token when Tab goes to Clear, which spares those that are not removable', async () => {
    const value = signal([{ k: 'fixed' }]);
    const guard = (tokens) =>
      tokens.map((value) => ({ value, options: { notRemovable: value.k === 'fixed' } }));
    const template = `<rxg-tokenized-input [fields]="[{ key: 'k' }]" [transformTokens]="guard" [(value)]="value" />`;
    const { harness, focus } = await render(template, RxgTokenizedInputHarness, { value, guard });
    await harness.type('half');
    await focus('[data-part=clear-trigger]');
    expect(value()).toEqual([{ k: 'fixed' }, { k: 'half' }]);
    await harness.clear();
    expect(value()).toEqual([{ k: 'fixed' }]);
  });

  it('stops loading when the answer is nothing', async () => {
    const template = `<rxg-tokenized-input [fields]="[{ key: 'k' }]" [suggest]="suggest" />`;
    const { harness, focus } = await render(template, RxgTokenizedInputHarness, {
      suggest: async () => undefined,
    });
    await focus('[data-part=input]');
    expect(await harness.isOpen()).toBe(false);
  });

  it('does not undo its way back to an earlier record', async () => {
    const value = tokens();
    const { harness, fixture, focus, press } = await show('keyMap="windows" [(value)]="value"', { value });
    await harness.add('c', '3');
    await harness.blur();
    value.set([{ key: 'other', value: '9' }]);
    await fixture.whenStable();
    await focus('input[data-token]');
    await press('z', { ctrlKey: true });
    expect(value()).toEqual([{ key: 'other', value: '9' }]);
  });
});
