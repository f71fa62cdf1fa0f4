import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  input,
  linkedSignal,
  output,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';

/** The loading state of an avatar's picture. With no `src` it is `error`. */
export type RxgAvatarStatus = 'loading' | 'loaded' | 'error';

/** The first letter of the first word and of the last. */
function initialsOf(name: string): string {
  const words = name
    .replace(/@.*/, '')
    .split(/[\s._-]+/)
    .filter(Boolean);
  const first = (word: string) => [...new Intl.Segmenter().segment(word)][0].segment;
  return [...words.slice(0, 1), ...words.slice(1).slice(-1)].map(first).join('');
}

/** A picture of someone. Until it has loaded, and if it cannot, it shows its content, or else their initials. */
@Component({
  selector: 'rxg-avatar',
  exportAs: 'rxgAvatar',
  template: `
    <span data-scope="avatar" data-part="fallback" [hidden]="status() === 'loaded'"
      ><ng-content>{{ initials() }}</ng-content></span
    >
    @if (src(); as src) {
      <img
        #image
        data-scope="avatar"
        data-part="image"
        alt=""
        draggable="false"
        [src]="src"
        [hidden]="status() !== 'loaded'"
        (load)="setStatus('loaded')"
        (error)="setStatus('error')"
      />
    }
  `,
  styleUrl: './avatar.css',
  host: {
    'data-scope': 'avatar',
    'data-part': 'root',
    '[attr.role]': "name() ? 'img' : null",
    '[attr.aria-label]': 'name() || null',
    '[attr.data-state]': 'status()',
    '[attr.data-size]': 'size()',
    '[attr.data-shape]': 'shape()',
    '[attr.data-variant]': 'variant()',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgAvatar {
  /** The URL of the picture. With none, the fallback shows and `status` is `error`. */
  readonly src = input<string | null>();
  /** Gives the initials, and is what a screen reader says. With none, the avatar has no role and no label. */
  readonly name = input('', { transform: (name: string | null | undefined) => name ?? '' });
  /** 32, 36, 40, 48 or 64 pixels across; `sm` by default. `--rxg-avatar-size` overrides it. */
  readonly size = input<'xs' | 'sm' | 'md' | 'lg' | 'xl'>('sm');
  /** A circle (`full`, the default), or a square with rounded or sharp corners. */
  readonly shape = input<'full' | 'rounded' | 'square'>('full');
  /** The look of the fallback: tinted (`subtle`, the default), filled with the accent colour, or only a border. */
  readonly variant = input<'subtle' | 'solid' | 'outline'>('subtle');
  /** Emits when the picture has loaded or failed. It does not emit for `loading`, or when there is no `src`. */
  readonly statusChange = output<RxgAvatarStatus>();

  private readonly state = linkedSignal((): RxgAvatarStatus => (this.src() ? 'loading' : 'error'));
  private readonly image = viewChild<ElementRef<HTMLImageElement>>('image');

  /** Whether the picture is loading, loaded or failed. A new `src` sets it back to `loading`. */
  readonly status = this.state.asReadonly();
  /** @internal */
  protected readonly initials = computed(() => initialsOf(this.name()));

  constructor() {
    // In a server-rendered page, the image may have loaded before its listeners were attached.
    afterRenderEffect(() => {
      const image = this.image()?.nativeElement;
      if (image?.complete) untracked(() => this.setStatus(image.naturalWidth ? 'loaded' : 'error'));
    });
  }

  /** @internal */
  protected setStatus(status: RxgAvatarStatus): void {
    if (status === this.state()) return;
    this.state.set(status);
    this.statusChange.emit(status);
  }
}
