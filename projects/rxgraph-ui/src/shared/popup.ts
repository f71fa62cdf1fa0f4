import { CdkConnectedOverlay } from '@angular/cdk/overlay';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  inject,
  input,
  signal,
  TemplateRef,
  viewChild,
} from '@angular/core';
import { RxgField } from './field';
import { positionsOf, viewportMarginOf } from './positioning';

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
      [cdkConnectedOverlayOpen]="field.isOpen()"
      [cdkConnectedOverlayPositions]="positions()"
      [cdkConnectedOverlayUsePopover]="{ type: 'parent', element: container }"
      [cdkConnectedOverlayPush]="field.positioning().slide ?? true"
      [cdkConnectedOverlayViewportMargin]="viewportMargin()"
      [cdkConnectedOverlayDisableClose]="true"
    >
      <div
        data-part="content"
        data-state="open"
        [attr.data-scope]="field.scope"
        [attr.id]="field.ids()?.content"
        [style.width]="field.positioning().sameWidth ? 'var(--rxg-anchor-width)' : null"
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

  protected readonly field = inject<RxgField<unknown>>(RxgField);
  private readonly isRightToLeft = signal(false);
  protected readonly positions = computed(() =>
    positionsOf(this.field.placement(), this.field.positioning(), this.isRightToLeft()),
  );
  protected readonly viewportMargin = computed(() => viewportMarginOf(this.field.positioning()));
  protected readonly content = contentChild.required(TemplateRef);
  private readonly overlay = viewChild.required(CdkConnectedOverlay);

  constructor() {
    // No event tells that a transform has moved the anchor, as a graph's camera does.
    afterRenderEffect((onCleanup) => {
      if (!this.field.isOpen()) return;
      // Tracked, so that an open popup moves when its placement changes.
      this.positions();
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
          const direction = getComputedStyle(anchor).direction as 'ltr' | 'rtl';
          this.isRightToLeft.set(direction === 'rtl');
          overlayRef.setDirection(direction);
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
