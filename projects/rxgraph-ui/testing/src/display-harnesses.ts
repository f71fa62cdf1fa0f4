import { ComponentHarness } from '@angular/cdk/testing';

/** An `<rxg-avatar>`. */
export class RxgAvatarHarness extends ComponentHarness {
  static hostSelector = 'rxg-avatar';

  /** `loading`, `loaded` or `error`. */
  async getStatus(): Promise<string | null> {
    return (await this.host()).getAttribute('data-state');
  }

  /** `undefined` while the picture shows. */
  async getFallback(): Promise<string | undefined> {
    return (await this.locatorForOptional('[data-part=fallback]:not([hidden])')())?.text();
  }
}

/** An `<rxg-carousel>`. */
export class RxgCarouselHarness extends ComponentHarness {
  static hostSelector = 'rxg-carousel';

  private readonly indicators = this.locatorForAll('[data-part=indicator]');

  /** The stop that it is at, as its indicators show. */
  async getIndex(): Promise<number> {
    return (
      await Promise.all((await this.indicators()).map((dot) => dot.matchesSelector('[data-current]')))
    ).indexOf(true);
  }

  async getStopCount(): Promise<number> {
    return (await this.indicators()).length;
  }

  async goTo(index: number): Promise<void> {
    await (await this.indicators())[index].click();
  }

  async next(): Promise<void> {
    await (await this.locatorFor('[data-part=next-trigger]')()).click();
  }

  async previous(): Promise<void> {
    await (await this.locatorFor('[data-part=prev-trigger]')()).click();
  }
}
