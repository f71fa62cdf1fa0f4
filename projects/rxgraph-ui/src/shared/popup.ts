import { CdkConnectedOverlay, type ConnectedPosition } from '@angular/cdk/overlay';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  input,
  TemplateRef,
  viewChild,
} from '@angular/core';

const GAP = 6;
const positionsOn = (sides: readonly ('bottom' | 'top')[]) =>
  (['start', 'end'] as const).flatMap((x) =>
    sides.map((side): ConnectedPosition => ({
      originX: x,
      originY: side,
      overlayX: x,
      overlayY: side === 'top' ? 'bottom' : 'top',
      offsetY: side === 'top' ? -GAP : GAP,
    })),
  );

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
      [cdkConnectedOverlayPositions]="positions()"
      [cdkConnectedOverlayUsePopover]="{ type: 'parent', element: container }"
      cdkConnectedOverlayPush
      [cdkConnectedOverlayDisableClose]="true"
    >
      <div
        data-part="content"
        data-state="open"
        [attr.data-scope]="scope()"
        (mousedown)="$event.preventDefault()"
        (wheel)="stopWheelPropagation($event)"
      >
        <ng-container [ngTemplateOutlet]="content()" />
      </div>
    </ng-template>
    <span #container></span>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgPopup {
  readonly anchor = input.required<HTMLElement>();
  readonly open = input.required<boolean>();
  readonly scope = input.required<string>();
  readonly placement = input.required<'bottom' | 'top'>();

  protected readonly positions = computed(() =>
    positionsOn(this.placement() === 'top' ? ['top', 'bottom'] : ['bottom', 'top']),
  );
  protected readonly content = contentChild.required(TemplateRef);
  private readonly overlay = viewChild.required(CdkConnectedOverlay);

  constructor() {
    // No event tells that a transform has moved the anchor, as a graph's camera does.
    afterRenderEffect((onCleanup) => {
      if (!this.open()) return;
      const [anchor, { overlayRef }] = [this.anchor(), this.overlay()];
      let [request, last] = [0, ''];
      const trackAnchor = () => {
        const { clientWidth, clientHeight } = overlayRef.overlayElement;
        const geometry = JSON.stringify([anchor.getBoundingClientRect(), clientWidth, clientHeight]);
        if (geometry !== last) {
          (overlayRef.overlayElement.firstElementChild as HTMLElement | null)?.style.setProperty(
            '--rxg-anchor-width',
            `${anchor.getBoundingClientRect().width}px`,
          );
          overlayRef.setDirection(getComputedStyle(anchor).direction as 'ltr' | 'rtl');
          overlayRef.updatePosition();
        }
        last = geometry;
        request = requestAnimationFrame(trackAnchor);
      };
      trackAnchor();
      // Nothing clips the top layer, so the popup would stay visible after its anchor has scrolled out of view.
      const anchorVisibility = new IntersectionObserver((entries) => {
        overlayRef.overlayElement.style.visibility = entries[entries.length - 1].isIntersecting
          ? ''
          : 'hidden';
      });
      anchorVisibility.observe(anchor);
      onCleanup(() => (cancelAnimationFrame(request), anchorVisibility.disconnect()));
    });
  }

  protected stopWheelPropagation(event: WheelEvent): void {
    if (!event.ctrlKey) event.stopPropagation();
  }
}
