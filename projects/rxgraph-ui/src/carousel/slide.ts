import { computed, Directive, inject, InjectionToken, type Signal } from '@angular/core';
import type { RxgUiWords } from '../shared/words';

/** The members of a carousel that a slide reads. */
interface CarouselContext {
  readonly slides: Signal<readonly RxgSlide[]>;
  readonly inView: Signal<readonly number[] | undefined>;
  readonly words: Signal<RxgUiWords>;
}

export const CAROUSEL = new InjectionToken<CarouselContext>('the carousel round a slide');

/** Makes its element a slide of the carousel round it. */
@Directive({
  selector: '[rxgSlide]',
  exportAs: 'rxgSlide',
  host: {
    role: 'group',
    'data-scope': 'carousel',
    'data-part': 'item',
    '[attr.aria-roledescription]': 'carousel.words().slide',
    '[attr.aria-label]': 'carousel.words().slideOf(index() + 1, carousel.slides().length)',
    '[attr.data-inview]': "isInView() ? '' : null",
    '[attr.inert]': "isInView() ? null : ''",
  },
})
export class RxgSlide {
  /** @internal */
  protected readonly carousel: CarouselContext = inject(CAROUSEL);

  /** Its position among the carousel's slides, from 0. */
  readonly index: Signal<number> = computed(() => this.carousel.slides().indexOf(this));
  /** Whether it shows in the viewport; `true` until the carousel has measured. A slide out of view is inert. */
  readonly isInView: Signal<boolean> = computed(() => this.carousel.inView()?.includes(this.index()) ?? true);
}
