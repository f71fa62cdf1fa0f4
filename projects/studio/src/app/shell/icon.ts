import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

/** Outlines on a 16-unit grid. The canvas painters draw the same paths. */
export const ICONS = {
  open: 'M2 12.5v-9h4l1.5 2H14v7z',
  save: 'M8 2v8M5 7.5l3 3 3-3M2.5 11v2.5h11V11',
  sun: 'M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5M8 1.5V3M8 13v1.5M1.5 8H3M13 8h1.5M3.4 3.4l1 1M11.6 11.6l1 1M3.4 12.6l1-1M11.6 4.4l1-1',
  moon: 'M13.5 9.5A5.7 5.7 0 0 1 6.5 2.5a5.7 5.7 0 1 0 7 7',
  close: 'M4 4l8 8M12 4l-8 8',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  play: 'M5 3.5v9l7.5-4.5z',
  source: 'M3 4c0-2.7 10-2.7 10 0S3 6.7 3 4v8c0 2.7 10 2.7 10 0V4M3 8c0 2.7 10 2.7 10 0',
  transform: 'M2.5 3h11L9.5 8v5.5l-3-1.5V8z',
  check: 'M8 1.8l5 2V8c0 3-2.5 5.2-5 6.2C5.5 13.2 3 11 3 8V3.8zM5.8 8l1.6 1.6 2.8-3',
  output: 'M2.5 2.5v11h11M5.5 11V8M8.5 11V4.5M11.5 11V6.5',
};

export type IconName = keyof typeof ICONS;

@Component({
  selector: 'studio-icon',
  template: '<svg viewBox="0 0 16 16" aria-hidden="true"><path [attr.d]="path()" /></svg>',
  styles: `
    :host {
      display: inline-flex;
      flex: none;
    }
    svg {
      width: 16px;
      height: 16px;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.4;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Icon {
  readonly name = input.required<IconName>();
  protected readonly path = computed(() => ICONS[this.name()]);
}
