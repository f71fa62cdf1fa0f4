import {
  afterNextRender,
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChildren,
  DestroyRef,
  type ElementRef,
  forwardRef,
  inject,
  input,
  linkedSignal,
  model,
  NgZone,
  numberAttribute,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import EmblaCarousel, { type EmblaCarouselType } from 'embla-carousel';
import { flag, RxgControl } from '../shared/control';
import { RxgGlyph } from '../shared/glyph';
import { orDefault } from '../shared/or-default';
import { CAROUSEL, RxgSlide } from './slide';

/** Ids for the parts of a carousel. The root and the slides are your own elements, and take an `id` attribute. */
export interface RxgCarouselIds {
  /** The element that clips the slides. */
  readonly viewport?: string;
  /** The parent of the slides. */
  readonly itemGroup?: string;
  /** The row of buttons. */
  readonly control?: string;
  /** The back button. */
  readonly prevTrigger?: string;
  /** The forward button. */
  readonly nextTrigger?: string;
  /** The button that starts and stops autoplay. */
  readonly autoplayTrigger?: string;
  /** The parent of the indicators. */
  readonly indicatorGroup?: string;
  /** The indicator of each stop, from 0. */
  readonly indicator?: (index: number) => string;
}

/** Slides to swipe or step through. Each is an element inside it with `rxgSlide`. */
@Component({
  selector: 'rxg-carousel',
  exportAs: 'rxgCarousel',
  imports: [RxgGlyph],
  providers: [{ provide: CAROUSEL, useExisting: forwardRef(() => RxgCarousel) }],
  templateUrl: './carousel.html',
  styleUrl: './carousel.css',
  host: {
    role: 'group',
    'data-scope': 'carousel',
    '[attr.aria-roledescription]': 'words().carousel',
    '[attr.data-loop]': 'flag(loop())',
    '[attr.data-orientation]': 'orientation()',
    '[style.--rxg-slide-spacing]': 'spacing()',
    '[style.--rxg-slide-size]':
      "slidesPerView() === 'auto' ? 'auto' : 'calc((100% + ' + spacing() + ') / ' + slidesPerView() + ' - ' + spacing() + ')'",
    '(keydown)': 'onKey($event)',
    '(mouseenter)': 'hovered.set(true)',
    '(mouseleave)': 'hovered.set(false)',
    '(focusin)': 'onFocus($event)',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgCarousel extends RxgControl {
  /**
   * The current stop (snap point), from 0; two-way. With several slides in view there may be fewer stops than
   * slides.
   */
  readonly index = model(0);
  /** The axis along which slides move; `horizontal` by default. A vertical carousel needs a height. */
  readonly orientation = input('horizontal', {
    transform: orDefault<'horizontal' | 'vertical'>('horizontal'),
  });
  /** Where in the viewport the current slide comes to rest; `start` by default. */
  readonly align = input('start', { transform: orDefault<'start' | 'center' | 'end'>('start') });
  /** How many slides fill the viewport; 1 by default. With `auto`, each slide keeps its own size. */
  readonly slidesPerView = input(1, { transform: orDefault<number | 'auto'>(1) });
  /** The gap between slides, as a CSS length; `0px` by default. */
  readonly spacing = input('0px', { transform: orDefault('0px') });
  /** Whether the first slide follows the last; off by default. */
  readonly loop = input(false, { transform: booleanAttribute });
  /** Milliseconds at each stop; 0, the default, for no autoplay. After the last stop it returns to the first. */
  readonly autoplay = input(0, { transform: numberAttribute });
  /** Whether to show a button for each stop, between the arrows; on by default. */
  readonly indicators = input(true, { transform: booleanAttribute });
  /** The `id` of each of its parts, for `aria-` attributes or tests of your own. */
  readonly ids = input<RxgCarouselIds | null>();

  private readonly zone = inject(NgZone);
  private readonly viewport = viewChild.required<ElementRef<HTMLElement>>('viewport');
  private readonly embla = signal<EmblaCarouselType | undefined>(undefined);
  private readonly playing = linkedSignal(() => this.autoplay() > 0);
  private readonly state = signal<{ stops: number; previous: boolean; next: boolean; inView?: number[] }>({
    stops: 0,
    previous: false,
    next: false,
  });

  /** @internal */
  readonly slides = contentChildren(RxgSlide);
  /** @internal */
  readonly inView = computed(() => this.state().inView);
  /** @internal */
  protected readonly hovered = signal(false);
  /** @internal */
  protected readonly stops = computed(() => Array.from({ length: this.state().stops }, (_, i) => i));
  /** @internal */
  protected readonly flag = flag;

  /**
   * Whether autoplay is running. A press on the slides or keyboard focus stops it, and it starts stopped if the
   * user prefers reduced motion. Hovering only suspends it, and leaves this `true`.
   */
  readonly isAutoplay = this.playing.asReadonly();
  /** Whether there is a stop before this one, counting round the end with `loop`. `false` until it is rendered. */
  readonly canScrollPrev = computed(() => this.state().previous);
  /** Whether there is a stop after this one, counting round the end with `loop`. `false` until it is rendered. */
  readonly canScrollNext = computed(() => this.state().next);

  constructor() {
    super();
    afterNextRender(() => this.start());
    inject(DestroyRef).onDestroy(() => this.embla()?.destroy());
    afterRenderEffect(() => {
      const [embla, options] = [this.embla(), this.options()];
      // Tracked, so that a change to any of these measures the slides again.
      void [this.spacing(), this.slidesPerView(), this.slides()];
      untracked(() => embla?.reInit({ ...options, startIndex: this.index() || 0 }));
    });
    afterRenderEffect(() => {
      const index = this.index() || 0;
      untracked(() => {
        const embla = this.embla();
        if (!embla?.scrollSnapList().length || embla.selectedScrollSnap() === index) return;
        this.scrollTo(index);
        this.index.set(embla.selectedScrollSnap());
      });
    });
    afterRenderEffect((onCleanup) => {
      const [next, delay] = [this.canScrollNext() ? this.index() + 1 : 0, this.autoplay() || 4000];
      if (!this.playing() || this.hovered()) return;
      const timer = setTimeout(() => this.scrollTo(next), delay);
      onCleanup(() => clearTimeout(timer));
    });
  }

  /** How far it has scrolled, from 0 at the first stop to 1 at the end. It is not a signal. */
  get scrollProgress(): number {
    return this.embla()?.scrollProgress() ?? 0;
  }

  /**
   * Goes to a stop. An index out of range is clamped, or wraps with `loop`. `jump` skips the animation, and is on
   * by default if the user prefers reduced motion.
   */
  scrollTo(index: number, jump = prefersReducedMotion()): void {
    this.zone.runOutsideAngular(() => this.embla()?.scrollTo(index, jump));
  }

  /** Goes one stop forward. At the last it stays, unless `loop` is on. */
  scrollToNext(): void {
    this.scrollTo(this.index() + 1);
  }

  /** Goes one stop back. At the first it stays, unless `loop` is on. */
  scrollToPrevious(): void {
    this.scrollTo(this.index() - 1);
  }

  /** Starts autoplay, at 4 seconds a stop if `autoplay` is 0. */
  play(): void {
    this.playing.set(true);
  }

  /** Stops autoplay until `play()` is called or `autoplay` changes. */
  pause(): void {
    this.playing.set(false);
  }

  /**
   * Keyboard focus stops autoplay, unless it is on the autoplay button.
   * @internal
   */
  protected onFocus({ target }: FocusEvent): void {
    if ((target as Element).matches(':focus-visible:not([data-part=autoplay-trigger])')) this.pause();
  }

  /** @internal */
  protected onKey(event: KeyboardEvent): void {
    const target = event.target as Element;
    const step =
      this.orientation() === 'horizontal'
        ? this.arrowDirection(event)
        : +(event.key === 'ArrowDown') - +(event.key === 'ArrowUp');
    if (!step || event.defaultPrevented || target.matches('input, textarea, select, [contenteditable]'))
      return;
    event.preventDefault();
    // A slide that leaves the view becomes inert, and would lose the focus.
    if (target.closest('[data-part=item]')) this.viewport().nativeElement.focus({ preventScroll: true });
    this.scrollTo(this.index() + step);
  }

  private options() {
    const isHorizontal = this.orientation() === 'horizontal';
    const direction = isHorizontal && this.isRightToLeft() ? 'rtl' : 'ltr';
    const containScroll = this.align() === 'start' && 'trimSnaps';
    return {
      axis: isHorizontal ? 'x' : 'y',
      direction,
      align: this.align(),
      loop: this.loop(),
      containScroll,
      inViewThreshold: 0.1,
    } as const;
  }

  private start(): void {
    const embla = EmblaCarousel(this.viewport().nativeElement, {
      ...this.options(),
      startIndex: this.index() || 0,
    });
    const syncState = () => {
      const [stops, inView] = [embla.scrollSnapList().length, embla.slidesInView()];
      this.state.set({
        stops,
        previous: embla.canScrollPrev(),
        next: embla.canScrollNext(),
        inView: inView.length ? inView : undefined,
      });
      if (stops) this.index.set(embla.selectedScrollSnap());
    };
    embla
      .on('select', syncState)
      .on('reInit', syncState)
      .on('slidesInView', syncState)
      .on('pointerDown', () => this.pause());
    const dirObserver = new MutationObserver((changes) => {
      if (changes.some(({ target }) => target.contains(this.host)))
        embla.reInit({ ...this.options(), startIndex: this.index() || 0 });
    });
    dirObserver.observe(this.host.ownerDocument, { subtree: true, attributeFilter: ['dir'] });
    embla.on('destroy', () => dirObserver.disconnect());
    this.embla.set(embla);
    if (prefersReducedMotion()) this.pause();
  }
}

function prefersReducedMotion(): boolean {
  return typeof matchMedia !== 'undefined' && matchMedia('(prefers-reduced-motion: reduce)').matches;
}
