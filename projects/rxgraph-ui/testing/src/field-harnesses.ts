import { TestKey } from '@angular/cdk/testing';
import { RxgFieldHarness } from './field-harness';

/** An `<rxg-select>`. */
export class RxgSelectHarness extends RxgFieldHarness {
  /** The CSS selector by which a harness loader finds the control. */
  static hostSelector = 'rxg-select';

  /** Clicks the control to open its list, unless that is open already. */
  async open(): Promise<void> {
    if (!(await this.isOpen())) await (await this.locatorFor('[role=combobox]')()).click();
  }

  /**
   * Opens the list and clicks an option, which with `multiple` toggles it. Rejects if the list shows no such
   * option.
   */
  async select(label: string | RegExp): Promise<void> {
    await this.open();
    await this.clickOption(label);
  }

  /** Replaces the search text. Rejects unless the select is `searchable`. */
  async search(text: string): Promise<void> {
    const input = await this.locatorFor('[data-part=input]')();
    await input.clear();
    await input.sendKeys(text);
  }

  /** What the control shows: its value, or its chips and the count of the rest. */
  async getShown(): Promise<string[]> {
    const typed = await (await this.locatorForOptional('[data-part=input]')())?.getProperty<string>('value');
    return [
      ...(await this.textsOf('[data-part=control] :is([data-part=item-text], [data-part=overflow])')),
      typed ?? '',
    ].filter(Boolean);
  }
}

/** An `<rxg-tags-input>`. */
export class RxgTagsInputHarness extends RxgFieldHarness {
  /** The CSS selector by which a harness loader finds the control. */
  static hostSelector = 'rxg-tags-input';

  private readonly input = this.locatorFor('[data-part=input]');

  /** The text that each tag shows, in order. A tag that is being edited is left out. */
  getTags(): Promise<string[]> {
    return this.textsOf('[data-part=item-preview]');
  }

  /** What is typed and not yet a tag. */
  async getText(): Promise<string> {
    return (await this.input()).getProperty('value');
  }

  /** Sends text and keys to the text field, after what is there. */
  async type(...keys: (string | TestKey)[]): Promise<void> {
    await (await this.input()).sendKeys(...keys);
  }

  /** Types a tag and presses Enter. It does not reject if the tag is refused. */
  add(tag: string): Promise<void> {
    return this.type(tag, TestKey.ENTER);
  }

  /** Clicks the remove button of the first tag with this value. Rejects if there is no such button. */
  async remove(tag: string): Promise<void> {
    await (
      await this.locatorFor(`[data-value=${JSON.stringify(tag)}] [data-part=item-delete-trigger]`)()
    ).click();
  }

  /** Double-clicks the tag that shows `tag`, replaces its text and presses Enter. */
  async edit(tag: string, text: string): Promise<void> {
    await (await this.find('[data-part=item-preview]', tag)).dispatchEvent('dblclick');
    const editor = await this.locatorFor('[data-part=item-input]')();
    await editor.setInputValue(text);
    await editor.sendKeys(TestKey.ENTER);
  }
}

/** An `<rxg-time-picker>`. */
export class RxgTimePickerHarness extends RxgFieldHarness {
  /** The CSS selector by which a harness loader finds the control. */
  static hostSelector = 'rxg-time-picker';

  private readonly input = this.locatorFor('[data-part=input]');

  /** What the text field holds: the time in the locale's format, or text that has not been parsed as one. */
  async getText(): Promise<string> {
    return (await this.input()).getProperty('value');
  }

  /** Types in place of what is there, and presses Enter. */
  async enter(text: string): Promise<void> {
    const input = await this.input();
    await input.clear();
    await input.sendKeys(text, TestKey.ENTER);
  }

  /**
   * Opens the popup if it is closed, and clicks a cell. Rejects unless the cell is in or near view in its column.
   */
  async pick(unit: 'hour' | 'minute' | 'second' | 'period', label: string): Promise<void> {
    if (!(await this.isOpen())) await (await this.locatorFor('[data-part=trigger]')()).click();
    await this.rendered();
    await (await this.find(`[data-part=${unit}-cell]`, label)).click();
  }

  /** Clicks the clear button. Rejects if there is none, as when the picker is empty or not editable. */
  async clear(): Promise<void> {
    await (await this.locatorFor('[data-part=clear-trigger]')()).click();
  }
}

/** An `<rxg-tokenized-input>`. */
export class RxgTokenizedInputHarness extends RxgFieldHarness {
  /** The CSS selector by which a harness loader finds the control. */
  static hostSelector = 'rxg-tokenized-input';

  /** The text of each field of each token but the new one. */
  async getTokens(): Promise<string[][]> {
    const tokens: string[][] = [];
    for (const input of await this.locatorForAll('[data-kind=regular] input')())
      (tokens[Number(await input.getAttribute('data-token'))] ??= []).push(
        await input.getProperty<string>('value'),
      );
    return tokens;
  }

  /** Sends text and keys to the field that has the focus, or else to the new token. */
  async type(...keys: (string | TestKey)[]): Promise<void> {
    for (const key of keys) await (await this.locatorFor('input[data-token][tabindex="0"]')()).sendKeys(key);
  }

  /** Types a text into each field of the new token, and finishes it. */
  async add(...texts: string[]): Promise<void> {
    await (await this.locatorFor('[data-kind=new] input')()).focus();
    await this.type(
      ...texts.flatMap((text, i) => [text, i < texts.length - 1 ? TestKey.RIGHT_ARROW : TestKey.ENTER]),
    );
  }

  /** Clicks the remove button of a token, counted from 0. Rejects if it has none. */
  async remove(index: number): Promise<void> {
    await (
      await this.locatorFor(`rxg-chip:has([data-token="${index}"]) [data-part=item-delete-trigger]`)()
    ).click();
  }

  /** Clicks the clear button. Rejects if there is none, as when the control is empty or not editable. */
  async clear(): Promise<void> {
    await (await this.locatorFor('[data-part=clear-trigger]')()).click();
  }
}
