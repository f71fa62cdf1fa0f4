import { ComponentHarness } from '@angular/cdk/testing';

/** An `<rxg-avatar>`. */
export class RxgAvatarHarness extends ComponentHarness {
  /** The CSS selector by which a harness loader finds the control. */
  static hostSelector = 'rxg-avatar';

  /** `loading`, `loaded` or `error`. */
  async getStatus(): Promise<string | null> {
    return (await this.host()).getAttribute('data-state');
  }

  /** The initials or content shown in place of the picture; `undefined` while the picture shows. */
  async getFallback(): Promise<string | undefined> {
    return (await this.locatorForOptional('[data-part=fallback]:not([hidden])')())?.text();
  }
}

/** An `<rxg-carousel>`. */
export class RxgCarouselHarness extends ComponentHarness {
  /** The CSS selector by which a harness loader finds the control. */
  static hostSelector = 'rxg-carousel';

  private readonly indicators = this.locatorForAll('[data-part=indicator]');

  /** The current stop, from 0, as its indicators show; -1 if `indicators` is off. */
  async getIndex(): Promise<number> {
    return (
      await Promise.all((await this.indicators()).map((dot) => dot.matchesSelector('[data-current]')))
    ).indexOf(true);
  }

  /** How many indicators it shows: one for each stop, and none if `indicators` is off. */
  async getStopCount(): Promise<number> {
    return (await this.indicators()).length;
  }

  /** Clicks the indicator of a stop, counted from 0. Rejects if there is no such indicator. */
  async goTo(index: number): Promise<void> {
    await (await this.indicators())[index].click();
  }

  /** Clicks the forward button. It does not wait for the animation. */
  async next(): Promise<void> {
    await (await this.locatorFor('[data-part=next-trigger]')()).click();
  }

  /** Clicks the back button. It does not wait for the animation. */
  async previous(): Promise<void> {
    await (await this.locatorFor('[data-part=prev-trigger]')()).click();
  }
}
