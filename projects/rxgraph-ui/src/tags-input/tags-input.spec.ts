import { signal } from '@angular/core';
import { RxgTagsInputHarness } from 'rxgraph-ui/testing';
import { render } from '../controls.fixture';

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
});
