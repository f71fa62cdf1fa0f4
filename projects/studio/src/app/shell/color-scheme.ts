import { computed, DOCUMENT, effect, inject, Injectable, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { fromEvent, map } from 'rxjs';

/** Light or dark, for the page and so for the graph, which inherits `color-scheme`. */
@Injectable({ providedIn: 'root' })
export class ColorScheme {
  private readonly query = matchMedia('(prefers-color-scheme: dark)');
  private readonly systemDark = toSignal(
    fromEvent(this.query, 'change').pipe(map(() => this.query.matches)),
    {
      initialValue: this.query.matches,
    },
  );
  private readonly chosenDark = signal<boolean | undefined>(undefined);

  readonly dark = computed(() => this.chosenDark() ?? this.systemDark());

  constructor() {
    const { style } = inject(DOCUMENT).documentElement;
    effect(() => (style.colorScheme = this.dark() ? 'dark' : 'light'));
  }

  /** Choosing the opposite of the system's scheme overrides it. Choosing the system's scheme removes the override. */
  toggle(): void {
    const dark = !this.dark();
    this.chosenDark.set(dark === this.systemDark() ? undefined : dark);
  }
}
