import {
  type BaseHarnessFilters,
  ComponentHarness,
  type ComponentHarnessConstructor,
  HarnessPredicate,
  type TestElement,
} from '@angular/cdk/testing';

/** Which controls to find. */
export interface RxgFieldFilters extends BaseHarnessFilters {
  /** Matches the visible label: the whole of it for a string. An `aria-label` is not looked at. */
  readonly label?: string | RegExp;
}

/** What the harnesses of all controls with a value share. */
export abstract class RxgFieldHarness extends ComponentHarness {
  /** Makes a query for the controls of this kind that match `filters`, to pass to a harness loader. */
  static with<T extends RxgFieldHarness>(
    this: ComponentHarnessConstructor<T>,
    filters: RxgFieldFilters = {},
  ): HarnessPredicate<T> {
    return new HarnessPredicate(this, filters).addOption('label', filters.label, (field, label) =>
      HarnessPredicate.stringMatches(field.getLabel(), label),
    );
  }

  /** The text of its visible label, or `''` if it has none. */
  async getLabel(): Promise<string> {
    return (await this.textsOf('[data-part=label]'))[0] ?? '';
  }

  /** The text below the control, such as its hint or its error; `''` if there is none. */
  async getMessage(): Promise<string> {
    return (await this.textsOf('[data-part=message]'))[0];
  }

  /** Whether it is disabled, by its input or by its form control. */
  isDisabled(): Promise<boolean> {
    return this.matches('[data-disabled]');
  }

  /** Whether its `readOnly` input is set. Being disabled does not count. */
  isReadOnly(): Promise<boolean> {
    return this.matches('[data-readonly]');
  }

  /** Whether it shows as invalid. An error from a form's validator shows only once the control is touched. */
  isInvalid(): Promise<boolean> {
    return this.matches('[data-invalid]');
  }

  /** Whether its popup shows. */
  isOpen(): Promise<boolean> {
    return this.matches(':has([data-part=content])');
  }

  /** The labels in its popup. Of a long list, only the rows in or near view are there. */
  async getOptions(): Promise<string[]> {
    await this.rendered();
    return this.textsOf('[role=option] [data-part=item-text]');
  }

  /** Clicks the first option with this label in the open popup. Rejects if it shows none. */
  async clickOption(label: string | RegExp): Promise<void> {
    await this.rendered();
    await (await this.find('[role=option] [data-part=item-text]', label)).click();
  }

  /** Takes the focus out of the control. */
  async blur(): Promise<void> {
    await (await this.locatorForOptional(':focus')())?.blur();
    await this.rendered();
  }

  protected async textsOf(selector: string): Promise<string[]> {
    return Promise.all((await this.locatorForAll(selector)()).map((element) => element.text()));
  }

  protected async find(selector: string, text: string | RegExp): Promise<TestElement> {
    for (const element of await this.locatorForAll(selector)())
      if (await HarnessPredicate.stringMatches(element.text(), text)) return element;
    throw new Error(`There is no ${String(text)} among: ${(await this.textsOf(selector)).join(', ')}.`);
  }

  /** Waits for a virtually scrolled list, which renders its rows in the frames after it opens. */
  protected async rendered(): Promise<void> {
    await this.forceStabilize();
    await new Promise((resolve) => setTimeout(resolve, 50));
    await this.forceStabilize();
  }

  private async matches(selector: string): Promise<boolean> {
    return (await this.host()).matchesSelector(selector);
  }
}
