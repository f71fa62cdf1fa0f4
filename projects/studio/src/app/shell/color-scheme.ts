import { DOCUMENT, effect, inject, Injectable, signal } from '@angular/core';

/** Light or dark, for the page and so for the graph, which inherits `color-scheme`. It starts as the system's. */
@Injectable({ providedIn: 'root' })
export class ColorScheme {
  readonly dark = signal(matchMedia('(prefers-color-scheme: dark)').matches);

  constructor() {
    const { style } = inject(DOCUMENT).documentElement;
    effect(() => (style.colorScheme = this.dark() ? 'dark' : 'light'));
  }
}
