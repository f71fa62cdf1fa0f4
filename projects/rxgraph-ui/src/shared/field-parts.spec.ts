import { signal } from '@angular/core';
import { RxgTagsInputHarness } from 'rxgraph-ui/testing';
import { render, until } from '../controls.fixture';
import { FIELDS, renderField } from './fields.fixture';

const OPTIONAL = {
  select: ['placeholder', 'maxVisibleChips'],
  'tags-input': ['placeholder', 'inputValue', 'highlighted', 'max', 'maxLength', 'inputAttributes'],
  'time-picker': ['placeholder', 'locale', 'steps', 'min', 'max'],
  'tokenized-input': ['placeholder', 'defaultTokens', 'debounceDelay'],
};
const LISTS = { select: 'items', 'tags-input': 'autocompleteItems', 'tokenized-input': 'fields' };

/** The ids of each control's own parts, and the `data-part` that each must land on. */
const OWN_IDS = {
  select: [{}, {}],
  'tags-input': [
    { item: (tag, i) => `${tag}${i}`, itemDeleteTrigger: (tag) => `remove-${tag}` },
    { a0: 'item', 'remove-a': 'item-delete-trigger', clear: 'clear-trigger' },
  ],
  'time-picker': [
    { trigger: 'open', column: (unit) => unit },
    { open: 'trigger', minute: 'list', clear: 'clear-trigger' },
  ],
  'tokenized-input': [{}, { clear: 'clear-trigger' }],
};

for (const field of FIELDS) {
  const { name, tag, value } = field;

  describe(`the parts of ${name}`, () => {
    it('have the ids that it is given, and refer to each other by them', async () => {
      const [own, ownParts] = OWN_IDS[tag];
      const ids = {
        label: 'name',
        control: 'box',
        input: 'text',
        clearTrigger: 'clear',
        content: 'popup',
        message: 'line',
        hiddenInput: (i) => `sent-${i}`,
        ...own,
      };
      const attributes = 'id="root" name="n" label="Name" hint="Hint" [ids]="ids" [value]="value"';
      const { element, focus, press } = await renderField(field, attributes, { ids, value });
      await focus('#text');
      await press('ArrowDown');
      await until(() => element.querySelector('[data-part=content]'));
      const parts = {
        root: 'root',
        name: 'label',
        box: 'control',
        popup: 'content',
        line: 'message',
        'sent-0': 'hidden-input',
        ...ownParts,
      };
      expect(Object.keys(parts).map((id) => document.getElementById(id)?.dataset.part)).toEqual(
        Object.values(parts),
      );
      expect(element.querySelector('label').control).toBe(document.activeElement);
      const references = ['aria-describedby', 'aria-labelledby', 'aria-controls'].flatMap((attribute) =>
        [...element.querySelectorAll(`[${attribute}]`)].flatMap((one) =>
          one.getAttribute(attribute).split(' '),
        ),
      );
      expect([references.includes('line'), references.filter((id) => !document.getElementById(id))]).toEqual([
        true,
        [],
      ]);
    });

    for (const blank of [null, undefined, '']) {
      it(`have their defaults for inputs that are ${JSON.stringify(blank)}`, async () => {
        const names = ['inputId', 'ids', 'placement', 'positioning', 'translations', ...OPTIONAL[tag]];
        const held = signal(null);
        const attributes = names.map((name) => `[${name}]="blank"`).join(' ');
        const { harness, element } = await renderField(field, `${attributes} [(value)]="held"`, {
          blank,
          held,
        });
        expect(element.innerHTML).not.toMatch(/[">]\s*(null|undefined)\s*["<]/);
        await field.fill(harness);
        expect([held(), (await field.shown(harness)).length]).toEqual([value, 1]);
      });
    }

    if (LISTS[tag]) {
      it('wait for a list that has not arrived', async () => {
        const { harness } = await render(`<rxg-${tag} label="Name" [${LISTS[tag]}]="null" />`, field.Harness);
        expect(await harness.getLabel()).toBe('Name');
      });
    }
  });
}

describe('text in a right-to-left page', () => {
  /** The characters of an element, from left to right on the screen. */
  function asShown(element) {
    const nodes = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const characters = [];
    while (nodes.nextNode()) {
      [...nodes.currentNode.data].forEach((character, i) => {
        const range = new Range();
        range.setStart(nodes.currentNode, i);
        range.setEnd(nodes.currentNode, i + 1);
        if (/[!-~]/.test(character)) characters.push([range.getBoundingClientRect().x, character]);
      });
    }
    return characters
      .sort(([a], [b]) => a - b)
      .map(([, character]) => character)
      .join('');
  }

  it('keeps its own direction in tokens, tags, chips, options, counts and messages', async () => {
    const template = `<div dir="rtl">
      <rxg-tokenized-input [fields]="[{ key: 'k' }]" [value]="[{ k: '-5' }]" />
      <rxg-select [items]="items" value="-5" />
      <rxg-select multiple [open]="true" maxVisibleChips="1" [items]="items" [value]="['-5', 'x']" />
      <rxg-tags-input [value]="['-5']" [translations]="words" /></div>`;
    const items = [{ value: '-5', label: '-5', meta: '-5' }];
    const words = { refused: (tag) => `לא ${tag}` };
    const { element, harness } = await render(template, RxgTagsInputHarness, { items, words });
    await until(() => element.querySelector('[role=option]'));
    await harness.add('-5');
    const parts =
      '[data-kind=regular] [data-part=value], [data-part=item-text], [data-part=item-meta], rxg-tags-input [data-part=message]';
    expect([...element.querySelectorAll(parts)].map(asShown).filter(Boolean)).toEqual(Array(7).fill('-5'));
    expect(asShown(element.querySelector('[data-part=overflow]'))).toBe('+1more');
  });
});
