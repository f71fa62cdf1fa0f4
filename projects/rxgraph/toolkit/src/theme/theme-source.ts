import { fromEvent, merge, type Observable, Subject, Subscription } from 'rxjs';
import { FontWatch } from './font-watch';
import type { Theme } from './theme';

type Colour = Exclude<keyof Theme, 'fontFamily' | 'direction'>;

/** The light and the dark value of each colour whose variable the app does not set. */
const DEFAULTS: Readonly<Record<Colour, readonly [light: string, dark: string]>> = {
  background: ['#f7f8fa', '#12141a'],
  grid: ['#cfd4de', '#2b303c'],
  blockFill: ['#ffffff', '#1e222c'],
  blockStroke: ['#bcc3d0', '#414959'],
  blockText: ['#1b2130', '#e6e9f0'],
  blockFar: ['#66759a', '#8a9ac0'],
  anchor: ['#7b869c', '#8b96ad'],
  connection: ['#8d97ab', '#69748c'],
  connectionText: ['#4a5469', '#b3bbcc'],
  groupFill: ['#64748b12', '#94a3b80f'],
  groupStroke: ['#64748b55', '#94a3b845'],
  groupText: ['#535e75', '#a5aec2'],
  guide: ['#e5338a', '#ff6fb5'],
  accent: ['#2f62f0', '#6c9bff'],
};

/** The theme where there is no page to read it from. */
export function defaultTheme(dark: boolean): Theme {
  const colours = Object.entries(DEFAULTS).map(([name, values]) => [name, values[dark ? 1 : 0]]);
  return { ...Object.fromEntries(colours), fontFamily: 'sans-serif' } as Theme;
}

/** The CSS value of a theme colour, such as `var(--rxg-block-fill, …)`. */
export function cssColour(name: Colour): string {
  const variable = `--rxg-${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  return `var(${variable}, light-dark(${DEFAULTS[name].join(', ')}))`;
}

/**
 * Reads the theme from CSS. Each colour is set on a hidden element with a short transition, so the
 * browser both resolves it and says when it changes, whatever the cause: a class, a media query, a new stylesheet.
 */
export class ThemeSource {
  theme: Theme;
  readonly fonts: FontWatch;

  private readonly probes = new Map<Colour, HTMLElement>();
  private readonly changed = new Subject<void>();
  private readonly subscription = new Subscription();

  /** Also emits when a font has loaded, since text painted before then is in another one. */
  readonly changed$: Observable<void> = this.changed.asObservable();

  constructor(private readonly root: HTMLElement) {
    const document = root.ownerDocument;
    const holder = document.createElement('div');
    holder.style.cssText = 'position: absolute; visibility: hidden; forced-color-adjust: none';
    for (const name of Object.keys(DEFAULTS) as Colour[]) {
      const probe = holder.appendChild(document.createElement('span'));
      probe.style.cssText = `color: ${cssColour(name)}; transition: color 0.001ms step-start !important`;
      this.probes.set(name, probe);
    }
    // A change of direction moves this margin to the other side, which is a transition too.
    holder.appendChild(document.createElement('div')).style.cssText =
      'margin-inline-start: 1px; transition: margin-left 0.001ms step-start !important';
    // In a shadow root, so that the samples are no part of the page's text.
    const samples = holder.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
    root.append(holder);
    this.fonts = new FontWatch(samples, () => this.refresh());
    this.theme = this.read();

    const transitions$ = merge(fromEvent(holder, 'transitionrun'), fromEvent(holder, 'transitionend'));
    this.subscription.add(
      transitions$.subscribe((event) => {
        // The app may be waiting for a transition of its own on an ancestor.
        event.stopPropagation();
        this.refresh();
      }),
    );
    this.subscription.add(this.fonts.changed$.subscribe(() => this.renew()));
  }

  /** For when no transition can be waited for: the element was hidden, or the answer is needed now. */
  refresh(): void {
    this.fonts.check();
    const theme = this.read();
    if (Object.entries(theme).every(([name, value]) => this.theme[name as keyof Theme] === value)) return;
    this.theme = theme;
    this.changed.next();
  }

  /** Has everything painted again, by making a new theme object: layers compare themes by identity. */
  renew(): void {
    this.theme = this.read();
    this.changed.next();
  }

  destroy(): void {
    this.subscription.unsubscribe();
    this.fonts.destroy();
    this.changed.complete();
  }

  private read(): Theme {
    // An element outside the document has no computed style.
    const colours = Array.from(this.probes, ([name, probe]) => [
      name,
      getComputedStyle(probe).color || DEFAULTS[name][0],
    ]);
    const { fontFamily, direction } = getComputedStyle(this.root);
    const text = { fontFamily: fontFamily || 'sans-serif', direction: direction || 'ltr' };
    return Object.freeze({ ...Object.fromEntries(colours), ...text }) as Theme;
  }
}
