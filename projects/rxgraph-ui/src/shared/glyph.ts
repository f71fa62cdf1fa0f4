import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

const GLYPHS = {
  cross: 'M5 5l6 6M11 5l-6 6',
  down: 'M4.5 6.5 8 10l3.5-3.5',
  clock: 'M8 2.5a5.5 5.5 0 1 0 .01 0M8 5v3l2 1.5',
  previous: 'M10 3.5 5.5 8l4.5 4.5',
  next: 'M6 3.5 10.5 8 6 12.5',
  play: 'M5.5 4v8l6.5-4z',
  pause: 'M6 4v8M10 4v8',
};

/** An SVG icon in the text's colour. */
@Component({
  selector: 'rxg-glyph',
  template: '<svg viewBox="0 0 16 16" aria-hidden="true"><path [attr.d]="path()" /></svg>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgGlyph {
  readonly name = input.required<keyof typeof GLYPHS>();
  protected readonly path = computed(() => GLYPHS[this.name()]);
}
