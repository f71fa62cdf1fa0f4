import { CdkConnectedOverlay, type ConnectedPosition } from '@angular/cdk/overlay';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  contentChild,
  input,
  TemplateRef,
  viewChild,
} from '@angular/core';

const GAP = 6;
const POSITIONS = (['start', 'end'] as const).flatMap((x): ConnectedPosition[] => [
  { originX: x, originY: 'bottom', overlayX: x, overlayY: 'top', offsetY: GAP },
  { originX: x, originY: 'top', overlayX: x, overlayY: 'bottom', offsetY: -GAP },
]);

/**
 * Shows its template by an anchor, while the focus stays in the control. It is in the browser's top layer but beside
 * the anchor in the page, so it takes on the theme there, works in a modal dialog, and no transform scales it.
 */
@Component({
  selector: 'rxg-popup',
  imports: [CdkConnectedOverlay, NgTemplateOutlet],
  template: `
    <ng-template
      cdkConnectedOverlay
      [cdkConnectedOverlayOrigin]="anchor()"
      [cdkConnectedOverlayOpen]="open()"
      [cdkConnectedOverlayPositions]="positions"
      [cdkConnectedOverlayUsePopover]="{ type: 'parent', element: home }"
      cdkConnectedOverlayPush
      [cdkConnectedOverlayDisableClose]="true"
    >
      <div
        data-part="content"
        data-state="open"
        [attr.data-scope]="scope()"
        (mousedown)="$event.preventDefault()"
        (wheel)="keepWheel($event)"
      >
        <ng-container [ngTemplateOutlet]="content()" />
      </div>
    </ng-template>
    <span #home></span>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgPopup {
  readonly anchor = input.required<HTMLElement>();
  readonly open = input.required<boolean>();
  readonly scope = input.required<string>();

  protected readonly positions = POSITIONS;
  protected readonly content = contentChild.required(TemplateRef);
  private readonly overlay = viewChild.required(CdkConnectedOverlay);

  constructor() {
    // No event tells that a transform has moved the anchor, as a graph's camera does.
    afterRenderEffect((onCleanup) => {
      if (!this.open()) return;
      const [anchor, { overlayRef }] = [this.anchor(), this.overlay()];
      let [request, last] = [0, ''];
      const follow = () => {
        const { clientWidth, clientHeight } = overlayRef.overlayElement;
        const place = JSON.stringify([anchor.getBoundingClientRect(), clientWidth, clientHeight]);
        if (place !== last) {
          (overlayRef.overlayElement.firstElementChild as HTMLElement | null)?.style.setProperty(
            '--rxg-anchor-width',
            `${anchor.getBoundingClientRect().width}px`,
          );
          overlayRef.setDirection(getComputedStyle(anchor).direction as 'ltr' | 'rtl');
          overlayRef.updatePosition();
        }
        last = place;
        request = requestAnimationFrame(follow);
      };
      follow();
      onCleanup(() => cancelAnimationFrame(request));
    });
  }

  protected keepWheel(event: WheelEvent): void {
    if (!event.ctrlKey) event.stopPropagation();
  }
}
