import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import type { Camera } from 'rxgraph';
import { map, switchMap } from 'rxjs';
import { Icon } from '../shell/icon';

@Component({
  selector: 'studio-zoom-bar',
  imports: [Icon],
  template: `
    <button class="button" aria-label="Zoom out" (click)="camera().zoomBy(1 / 1.6, flight)">
      <studio-icon name="minus" />
    </button>
    <span>{{ percent() }}%</span>
    <button class="button" aria-label="Zoom in" (click)="camera().zoomBy(1.6, flight)">
      <studio-icon name="plus" />
    </button>
    <button class="button" aria-label="Fit to view" (click)="camera().zoomTo('all', flight)">
      <studio-icon name="fit" />
    </button>
  `,
  styles: `
    :host {
      position: absolute;
      bottom: 12px;
      left: 12px;
      display: flex;
      align-items: center;
      padding: 3px;
    }
    span {
      width: 42px;
      font-variant-numeric: tabular-nums;
      text-align: center;
    }
  `,
  host: { class: 'panel' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ZoomBar {
  readonly camera = input.required<Camera>();

  protected readonly flight = { duration: 280, padding: 56, maxScale: 1 };
  protected readonly percent = toSignal(
    toObservable(this.camera).pipe(
      switchMap(({ state$ }) => state$),
      map(({ scale }) => Number((scale * 100).toFixed(scale < 0.02 ? 1 : 0))),
    ),
  );
}
