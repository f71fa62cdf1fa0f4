import { Time } from '@internationalized/date';
import {
  RxgSelectHarness,
  RxgTagsInputHarness,
  RxgTimePickerHarness,
  RxgTokenizedInputHarness,
} from 'rxgraph-ui/testing';
import { render } from '../controls.fixture';

const ITEMS = `[items]="[{ value: 'a', label: 'A' }, { value: 'b', label: 'B' }]"`;
const typing = (selector, text) => async (view) => (await view.focus(selector), view.type(text));
const pressing =
  (...keys) =>
  async (view) => {
    await view.focus('[id$=-input]');
    for (const key of keys) await view.press(key);
  };

const select = {
  tag: 'select',
  Harness: RxgSelectHarness,
  needs: ITEMS,
  fill: (harness) => harness.select('A'),
  value: 'a',
  submitted: 'a',
  other: 'b',
  shown: (harness) => harness.getShown(),
  otherShown: ['B'],
  edits: { 'an open list': pressing('ArrowDown') },
};
const searches = { 'a search': typing('[id$=-input]', 'zz'), 'deleted text': typing('[id$=-input]', '') };

/**
 * Each form control, and how to use it: `fill` gives it `value`, `other` is another record's, and each of `edits`
 * leaves an edit of `value` unfinished.
 */
export const FIELDS = [
  { ...select, name: 'a select' },
  { ...select, name: 'a searchable select', needs: `searchable ${ITEMS}`, edits: searches },
  {
    ...select,
    name: 'a multiple select',
    needs: `multiple searchable ${ITEMS}`,
    value: ['a'],
    other: ['b'],
    edits: { 'a search': searches['a search'] },
  },
  {
    name: 'a tags input',
    tag: 'tags-input',
    Harness: RxgTagsInputHarness,
    needs: `[autocompleteItems]="['offered']"`,
    fill: (harness) => harness.add('a'),
    text: 'a',
    value: ['a'],
    submitted: 'a',
    other: ['b'],
    shown: (harness) => harness.getTags(),
    otherShown: ['b'],
    edits: {
      'an open editor': async (view) => (await pressing('ArrowLeft', 'Enter')(view), view.type('edited')),
      'a highlighted tag': pressing('ArrowLeft'),
    },
  },
  {
    name: 'a time picker',
    tag: 'time-picker',
    Harness: RxgTimePickerHarness,
    needs: '',
    fill: (harness) => harness.enter('9:5'),
    text: '9:5',
    value: new Time(9, 5),
    submitted: '09:05',
    other: new Time(7),
    shown: async (harness) => [await harness.getText()].filter(Boolean),
    otherShown: ['7:00 AM'],
    edits: { 'typed text': typing('[id$=-input]', '11:11'), 'open columns': pressing('ArrowDown') },
  },
  {
    name: 'a tokenized input',
    tag: 'tokenized-input',
    Harness: RxgTokenizedInputHarness,
    needs: `[fields]="[{ key: 'k' }]" [suggest]="suggest"`,
    fill: (harness) => harness.add('a'),
    text: 'a',
    value: [{ k: 'a' }],
    submitted: '{"k":"a"}',
    other: [{ k: 'b' }, { k: 'c' }],
    shown: async (harness) => (await harness.getTokens()).flat(),
    otherShown: ['b', 'c'],
    edits: {
      'a new token': typing('[id$=-input]', 'half'),
      'an edited token': typing('[data-token="0"]', 'edited'),
    },
  },
];

/** Shows one of `FIELDS` with these attributes, in place of the `*` in `around`. */
export function renderField({ tag, needs, Harness }, attributes, fields = {}, around = '*', providers = []) {
  const suggest = () => ({ items: [{ label: 'offered', value: {} }] });
  const template = around.replace('*', () => `<rxg-${tag} ${needs} ${attributes} />`);
  return render(template, Harness, { suggest, ...fields }, providers);
}
