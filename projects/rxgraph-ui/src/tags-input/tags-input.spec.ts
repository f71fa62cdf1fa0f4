import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RxgTagsInputHarness } from 'rxgraph-ui/testing';
import { render, until } from '../controls.fixture';

const show = (attributes, fields = {}) =>
  render(`<rxg-tags-input ${attributes} />`, RxgTagsInputHarness, fields);

describe('rxg-tags-input', () => {
  it('ends a tag at a delimiter, a pattern or a space', async () => {
    const { harness } = await show('[delimiter]="pattern" tagSubmitKey="space"', { pattern: /[;|]/ });
    await harness.type('a;b|c d,e');
    expect([await harness.getTags(), await harness.getText()]).toEqual([['a', 'b', 'c'], 'd,e']);
  });

  it('takes what it may of a paste, and leaves the rest in the field with the reasons', async () => {
    const reasons = [];
    const { harness, element, fixture } = await show(
      'addOnPaste max="3" maxLength="5" [validateTag]="valid" (valueInvalid)="reasons.push($event.reason)"',
      { reasons, valid: ({ inputValue }) => inputValue !== 'bad' },
    );
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'a, a,bad,toolong\r\nb,,c,d');
    element.querySelector('[data-part=input]').dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
    await fixture.whenStable();
    expect([await harness.getTags(), await harness.getText()]).toEqual([['a', 'b', 'c'], 'a,bad,toolong,d']);
    expect(reasons).toEqual(['duplicate', 'invalidTag', 'tooLong', 'rangeOverflow']);
  });

  it('is invalid once it overflows, if it may', async () => {
    const { harness } = await show('max="1" allowOverflow');
    await harness.type('a,b,');
    expect([await harness.getTags(), await harness.getMessage()]).toEqual([['a', 'b'], 'Keep at most 1.']);
  });

  for (const [dir, back] of [
    ['ltr', 'ArrowLeft'],
    ['rtl', 'ArrowRight'],
  ]) {
    it(`is walked, edited and thinned by the keys, ${dir}`, async () => {
      const value = signal(['a', 'b', 'c', 'd']);
      const { harness, focus, press } = await show(`dir="${dir}" [(value)]="value"`, { value });
      await focus('[data-part=input]');
      for (const key of ['Backspace', back, back, 'Delete', 'Enter']) await press(key);
      document.activeElement.value = 'no';
      await press('Escape');
      expect(value()).toEqual(['a', 'c']);
      await harness.edit('a', ' z ');
      expect(value()).toEqual(['z', 'c']);
    });
  }

  for (const [behavior, tags, text] of [
    ['add', ['x'], ''],
    ['clear', [], ''],
    [undefined, [], 'x'],
  ]) {
    it(`does "${behavior}" with what is typed when it is left`, async () => {
      const { harness } = await show('[blurBehavior]="behavior"', { behavior });
      await harness.type('x');
      await harness.blur();
      expect([await harness.getTags(), await harness.getText()]).toEqual([tags, text]);
    });
  }

  it('completes from what is not yet a tag, and styles and guards single tags', async () => {
    const { harness, element } = await show(
      `[value]="['red']" [autocompleteItems]="['red', 'green', 'blue']" [tagProps]="props"`,
      {
        props: (tag) => (tag === 'red' ? { color: 'red', disabled: true } : undefined),
      },
    );
    await harness.type('re');
    expect(await harness.getOptions()).toEqual(['green']);
    await harness.clickOption('green');
    element.querySelector('[data-part=clear-trigger]').click();
    expect(await harness.getTags()).toEqual(['red']);
    expect(element.querySelector('rxg-chip').style.getPropertyValue('--rxg-tag-color')).toBe('red');
  });

  it('reports each removed tag, when a disabled one moves into its place or none does', async () => {
    const removed = [];
    const { harness, element } = await show(
      `[value]="['a', '#kept', 'b']" [tagProps]="props" (tagRemoved)="removed.push($event)"`,
      { removed, props: (tag) => ({ disabled: tag.startsWith('#') }) },
    );
    element.querySelector('[data-part=clear-trigger]').click();
    expect(await harness.getTags()).toEqual(['#kept']);
    expect(removed).toEqual([
      { tag: 'a', index: 0 },
      { tag: 'b', index: 2 },
    ]);
  });

  it('keeps a refused tag apart from the next, and says that it is refused', async () => {
    const { harness } = await show(`[value]="['a']" maxLength="3"`);
    await harness.type('a,usd,long,c,');
    expect([await harness.getTags(), await harness.getText()]).toEqual([['a', 'usd', 'c'], 'a,long,']);
    expect([await harness.getMessage(), await harness.isInvalid()]).toEqual([
      'a, long cannot be added',
      false,
    ]);
  });

  it('makes a tag of each pasted line, and leaves one line to the text field', async () => {
    const { harness, element } = await show('[delimiter]="null"');
    const paste = (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      const event = new ClipboardEvent('paste', { clipboardData, cancelable: true });
      return element.querySelector('[data-part=input]').dispatchEvent(event);
    };
    expect([paste('one line\n'), paste('New York\r\n\r\nOslo\n')]).toEqual([true, false]);
    expect(await harness.getTags()).toEqual(['New York', 'Oslo']);
  });

  it('stops typing at maxLength, in its text field and its editor, and still takes a delimiter', async () => {
    const reasons = [];
    const { harness, focus, press } = await show(
      'maxLength="3" delimiter="::" (valueInvalid)="reasons.push($event)"',
      { reasons },
    );
    const type = (text) => {
      const field = document.activeElement;
      for (const data of text) {
        const init = { inputType: 'insertText', data, cancelable: true };
        if (!field.dispatchEvent(new InputEvent('beforeinput', init))) continue;
        field.setRangeText(data, field.selectionStart, field.selectionEnd, 'end');
        field.dispatchEvent(new InputEvent('input', init));
      }
    };
    await focus('[data-part=input]');
    type('abcd::ef::');
    expect([await harness.getTags(), reasons]).toEqual([['abc', 'ef'], [{ tag: 'abcd', reason: 'tooLong' }]]);
    for (const key of ['ArrowLeft', 'Enter']) await press(key);
    type('wxyz');
    await press('Enter');
    expect(await harness.getTags()).toEqual(['abc', 'wxy']);
  });

  it('announces to screen readers alone, from inside the control', async () => {
    const { harness, element } = await show('');
    await harness.add('a');
    await until(() => document.body.textContent.includes('Added a'));
    const region = [...document.querySelectorAll('[aria-live]')].find((one) =>
      one.textContent.includes('Added a'),
    );
    const { width, height } = region.getBoundingClientRect();
    expect([width, height, element.contains(region)]).toEqual([1, 1, true]);
  });

  it('closes its editor when code removes a tag, since the tags move', async () => {
    const value = signal(['a', 'b', 'c']);
    const { harness, fixture, focus, press, type } = await show('[(value)]="value"', { value });
    await focus('[data-part=input]');
    for (const key of ['ArrowLeft', 'ArrowLeft', 'Enter']) await press(key);
    await type('edited');
    fixture.debugElement.children[0].componentInstance.clearValue(0);
    expect([await harness.getTags(), document.activeElement.dataset.part]).toEqual([['b', 'c'], 'input']);
  });

  it('tells of a press outside it while it has the focus, and of the focus moving on', async () => {
    const heard = [];
    const outputs = ['pointerDownOutside', 'focusOutside', 'interactOutside']
      .map((name) => `(${name})="heard.push('${name} ' + $event.type)"`)
      .join(' ');
    const template = `<rxg-tags-input ${outputs} /><button (pointerdown)="$event.stopPropagation()"></button>`;
    const { element, focus } = await render(template, RxgTagsInputHarness, { heard });
    const press = (selector) =>
      element.querySelector(selector).dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    press('button');
    await focus('[data-part=input]');
    press('[data-part=control]');
    press('button');
    await focus('button');
    press('button');
    expect(heard).toEqual([
      'pointerDownOutside pointerdown',
      'interactOutside pointerdown',
      'focusOutside focusout',
      'interactOutside focusout',
    ]);
  });

  it('gives its text field attributes, takes them back, and reports those that are its own', async () => {
    const handleError = jasmine.createSpy();
    TestBed.configureTestingModule({ providers: [{ provide: ErrorHandler, useValue: { handleError } }] });
    const given = {
      inputmode: 'email',
      autocomplete: 'email',
      placeholder: 'Address',
      'aria-describedby': 'help',
    };
    const attributes = signal(given);
    const { element, fixture } = await show(
      'hint="Hint" [ids]="{ message: \'hint\' }" [inputAttributes]="attributes()"',
      { attributes },
    );
    const read = () =>
      Object.keys(given).map((name) => element.querySelector('[data-part=input]').getAttribute(name));
    expect(read()).toEqual(['email', 'email', 'Address', 'help hint']);
    attributes.set({ disabled: '' });
    await fixture.whenStable();
    expect([read(), element.querySelector(':disabled')]).toEqual([[null, 'off', '', 'hint'], null]);
    expect(handleError.calls.allArgs().join()).toContain('cannot take "disabled" in inputAttributes');
  });

  it('draws each tag with a template that names no part', async () => {
    const template = `<rxg-tags-input [value]="['a']"><ng-template let-tag let-i="index">{{ i }}#{{ tag }}</ng-template></rxg-tags-input>`;
    const { harness } = await render(template, RxgTagsInputHarness);
    expect(await harness.getTags()).toEqual(['0#a']);
  });

  it('lets each part be wrapped or replaced, and works with them', async () => {
    const wrapped = (part) =>
      `<ng-template rxgTagsPart="${part}" let-usual="default" let-context="context"><div class="${part}"><ng-container *ngTemplateOutlet="usual; context: context" /></div></ng-template>`;
    const content = `${['items', 'item'].map(wrapped).join('')}
      <ng-template rxgTagsPart="input"><input rxgTagsField class="own" placeholder="Own" /></ng-template>
      <ng-template rxgTagsPart="item-input"><input rxgTagEditor /></ng-template>
      <ng-template rxgTagsPart="label" let-label>{{ label }}!</ng-template>
      <ng-template rxgTagsPart="item-text" let-tag>#{{ tag }}</ng-template>
      <ng-template rxgTagsPart="item-delete-trigger" let-index="index">-{{ index }}</ng-template>
      <ng-template rxgTagsPart="suggestion" let-option><b>{{ option.label }}?</b></ng-template>
      @if (true) { <ng-template rxgTagsPart="clear-trigger">None</ng-template> }`;
    const value = signal(['a']);
    const { harness, element } = await render(
      `<rxg-tags-input label="Tags" [autocompleteItems]="['pii']" [(value)]="value">${content}</rxg-tags-input>`,
      RxgTagsInputHarness,
      { value },
    );
    await harness.add('b');
    await harness.edit(/#a/, 'z');
    await harness.type('p');
    await until(() => element.querySelector('b'));
    const texts = ['label', '.items .item rxg-chip', '[data-part=clear-trigger]', 'b'].map((selector) =>
      element.querySelector(selector).textContent.replace(/\s/g, ''),
    );
    expect([value(), texts]).toEqual([
      ['z', 'b'],
      ['Tags!', '#z-0', 'None', 'pii?'],
    ]);
    expect(document.activeElement.matches('.own[placeholder=Own]')).toBe(true);
  });

  it('highlights and edits a tag that is drawn wholly by the app', async () => {
    const template = `<rxg-tags-input [value]="['a']"><ng-template rxgTagsPart="item" let-tag let-on="highlighted"><b>{{ tag }} {{ on }}</b></ng-template></rxg-tags-input>`;
    const { element, fixture } = await render(template, RxgTagsInputHarness);
    const fire = (type) => (
      element.querySelector('b').dispatchEvent(new Event(type, { bubbles: true })),
      fixture.whenStable()
    );
    await fire('pointerdown');
    expect(element.querySelector('b').textContent).toBe('a true');
    await fire('dblclick');
    expect(document.activeElement.value).toBe('a');
  });
});
