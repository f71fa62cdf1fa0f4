import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

/** Outlines on a 16-unit grid. */
const ICONS = {
  open: 'M2 12.5v-9h4l1.5 2H14v7z',
  save: 'M8 2v8M5 7.5l3 3 3-3M2.5 11v2.5h11V11',
  share:
    'M6.8 9.2l2.4-2.4M7.3 4.5l1.1-1.1a3 3 0 0 1 4.2 4.2l-1.1 1.1M8.7 11.5l-1.1 1.1a3 3 0 0 1-4.2-4.2l1.1-1.1',
  sun: 'M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5M8 1.5V3M8 13v1.5M1.5 8H3M13 8h1.5M3.4 3.4l1 1M11.6 11.6l1 1M3.4 12.6l1-1M11.6 4.4l1-1',
  moon: 'M13.5 9.5A5.7 5.7 0 0 1 6.5 2.5a5.7 5.7 0 1 0 7 7',
  close: 'M4 4l8 8M12 4l-8 8',
  plus: 'M8 3v10M3 8h10',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  play: 'M5 3.5v9l7.5-4.5z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  previous: 'M4 10l4-4 4 4',
  next: 'M4 6l4 4 4-4',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  grid: 'M5.5 2v12M10.5 2v12M2 5.5h12M2 10.5h12',
  jump: 'M1.5 9.5H5a3 3 0 0 1 6 0h3.5M8 2v2.2M8 9v5',
  ruler: 'M1.5 5h13v6h-13zM4.5 5v2.5M8 5v3.5M11.5 5v2.5',
  map: 'M2 3h12v10H2zM8 8h4v3H8z',
  keys: 'M1.5 4h13v8h-13zM4 6.5h.1M6.6 6.5h.1M9.3 6.5h.1M11.9 6.5h.1M5 9.5h6',
  front: 'M2.5 2.5h11M8 13.5v-8M5 8.5l3-3 3 3',
  back: 'M2.5 13.5h11M8 2.5v8M5 7.5l3 3 3-3',
  left: 'M2.5 2v12M5 4h8v3H5zM5 9h5v3H5z',
  center: 'M8 2v2M8 7v2M8 12v2M3.5 4h9v3h-9zM5.5 9h5v3h-5z',
  right: 'M13.5 2v12M3 4h8v3H3zM6 9h5v3H6z',
  top: 'M2 2.5h12M4 5h3v8H4zM9 5h3v5H9z',
  middle: 'M2 8h2M7 8h2M12 8h2M4 3.5h3v9H4zM9 5.5h3v5H9z',
  bottom: 'M2 13.5h12M4 3h3v8H4zM9 6h3v5H9z',
  horizontal: 'M2.5 2v12M13.5 2v12M6 5h4v6H6z',
  vertical: 'M2 2.5h12M2 13.5h12M5 6h6v4H5z',
  bezier: 'M2 12.5c8 0 4-9 12-9',
  step: 'M2 12.5h6v-9h6',
  routed: 'M1.5 12.5h2.5v-9h8v9h2.5M6.5 8h3v4.5h-3z',
  layout: 'M1.5 6.5h4v3h-4zM10.5 2h4v3h-4zM10.5 11h4v3h-4zM5.5 8H8M10.5 3.5H8v9h2.5',
  tree: 'M6 1.5h4v3H6zM1.5 11.5h4v3h-4zM10.5 11.5h4v3h-4zM8 4.5V8M3.5 11.5V8h9v3.5',
  radial:
    'M6.5 8a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0M8 6.5v-5M9.3 8.8l4.3 2.5M6.7 8.8l-4.3 2.5M8 9.5v5M9.3 7.2l4.3-2.5M6.7 7.2 2.4 4.7',
  organic:
    'M8 6.5a1.5 1.5 0 1 0 .1 0M3 2a1.3 1.3 0 1 0 .1 0M13.5 4a1.3 1.3 0 1 0 .1 0M6 12.3a1.3 1.3 0 1 0 .1 0M4 4.3l3 2.7M9.5 7.3l2.8-1.4M7.5 9.5l-1 2.8',
  export: 'M8 10V2M5 4.5l3-3 3 3M2.5 9v4.5h11V9',
  straight: 'M2.5 12.5l11-9',
  group: 'M2 2h12v12H2zM5 5h3v2.5H5zM8.5 9H11v2H8.5z',
  ungroup: 'M2 2h7v5.5H2zM7 10h7v4H7z',
  collapse: 'M6 2.5V6H2.5M13.5 6H10V2.5M10 13.5V10h3.5M2.5 10H6v3.5',
  upstream: 'M10 8H2M5 5 2 8l3 3M10 6h4v4h-4z',
  downstream: 'M6 8h8M11 5l3 3-3 3M2 6h4v4H2z',
  isolateUpstream: 'M10.5 6h4v4h-4zM10.5 8h-9M1.5 3h3L8 8l-3.5 5h-3',
  isolateAround: 'M6 6h4v4H6zM1.5 3.5 6 7M1.5 12.5 6 9M14.5 3.5 10 7M14.5 12.5 10 9',
  isolateDownstream: 'M1.5 6h4v4h-4zM5.5 8h9M14.5 3h-3L8 8l3.5 5h3',
  isolateBetween: 'M1 6.5h3v3H1zM12 6.5h3v3h-3zM4 7c2-4.5 6-4.5 8 0M4 9c2 4.5 6 4.5 8 0',
  colour: 'M8 1.8C6 4.5 3.8 7 3.8 9.8a4.2 4.2 0 0 0 8.4 0C12.2 7 10 4.5 8 1.8M6 10a2 2 0 0 0 2 2',
  duplicate: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
  cut: 'M5 2l5.5 9M11 2l-5.5 9M4 14a1.7 1.7 0 1 1 .1 0M12 14a1.7 1.7 0 1 1 .1 0',
  paste: 'M5.5 3.5H3.5v10h9v-10h-2M5.5 2h5v3h-5z',
  hide: 'M1.5 8C4 3 12 3 14.5 8 12 13 4 13 1.5 8M3 13.5l10-11',
  trash: 'M2.5 4h11M6 4V2.5h4V4M4 4l.7 9.5h6.6L12 4',
  switch: 'M2 8h4l3-4h5M6 8l3 4h5',
  note: 'M3 2.5h10v7l-4 4H3zM9 13.5v-4h4M5.5 5.5h5',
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
