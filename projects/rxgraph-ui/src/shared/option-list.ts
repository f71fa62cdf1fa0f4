import { CdkFixedSizeVirtualScroll, CdkVirtualForOf, CdkVirtualScrollViewport } from '@angular/cdk/scrolling';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
  type TemplateRef,
  viewChild,
} from '@angular/core';
import { flag } from './control';
import { RxgField } from './field';
import type { RxgOption } from './options';

const [ROW_HEIGHT, MAX_HEIGHT] = [32, 240];

/** A virtually scrolled listbox. The control that owns it handles the keyboard. */
@Component({
  selector: 'rxg-option-list',
  imports: [CdkVirtualScrollViewport, CdkFixedSizeVirtualScroll, CdkVirtualForOf, NgTemplateOutlet],
  template: `
    <cdk-virtual-scroll-viewport
      role="listbox"
      tabindex="-1"
      data-part="list"
      [attr.data-scope]="scope"
      [id]="listId()"
      [attr.aria-label]="label()"
      [attr.aria-multiselectable]="multiple() || null"
      [itemSize]="rowHeight"
      [minBufferPx]="120"
      [maxBufferPx]="240"
      [style.height.px]="height()"
    >
      <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -->
      <div
        *cdkVirtualFor="let option of options(); index as index; trackBy: byIndex"
        role="option"
        [id]="listId() + '-' + index"
        [attr.data-scope]="scope"
        [attr.data-part]="part()"
        [style.height.px]="rowHeight"
        [attr.aria-selected]="isSelected()(option)"
        [attr.aria-disabled]="option.disabled || null"
        [attr.aria-posinset]="index + 1"
        [attr.aria-setsize]="options().length"
        [attr.data-selected]="flag(isSelected()(option))"
        [attr.data-disabled]="flag(option.disabled)"
        [attr.data-highlighted]="flag(index === active())"
        (click)="option.disabled ? null : picked.emit(option)"
      >
        @if (template(); as template) {
          <ng-container *ngTemplateOutlet="template; context: { $implicit: option }" />
        } @else {
          <ng-container *ngTemplateOutlet="$any(option.icon) ?? null; context: { $implicit: option }" />
          <span data-part="item-text" [attr.data-scope]="scope">{{ option.label }}</span>
          @if (option.meta) {
            <span data-part="item-meta" [attr.data-scope]="scope">{{ option.meta }}</span>
          }
        }
      </div>
    </cdk-virtual-scroll-viewport>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgOptionList<Option extends RxgOption> {
  readonly options = input.required<readonly Option[]>();
  readonly listId = input.required<string>();
  readonly label = input.required<string>();
  readonly part = input('option');
  readonly active = input(-1);
  /** The row to keep in view, if it is not the active one. */
  readonly scrollToIndex = input<number>();
  readonly multiple = input(false);
  readonly isSelected = input<(option: Option) => boolean>(() => false);
  readonly template = input<TemplateRef<unknown>>();
  readonly picked = output<Option>();

  protected readonly scope = inject(RxgField).scope;
  protected readonly rowHeight = ROW_HEIGHT;
  protected readonly flag = flag;
  protected readonly byIndex = (index: number): number => index;
  protected readonly height = computed(() => Math.min(this.options().length * ROW_HEIGHT, MAX_HEIGHT));
  private readonly viewport = viewChild.required(CdkVirtualScrollViewport);

  constructor() {
    afterRenderEffect((onCleanup) => {
      const [viewport, height, count] = [this.viewport(), this.height(), this.options().length];
      const top = Math.min(Math.max(this.scrollToIndex() ?? this.active(), 0), count) * ROW_HEIGHT;
      // The viewport sets its content size a moment after it is rendered, and cannot be scrolled until then.
      const request = requestAnimationFrame(() => {
        const { scrollTop } = viewport.elementRef.nativeElement;
        viewport.checkViewportSize();
        viewport.scrollToOffset(Math.max(Math.min(scrollTop, top), top + ROW_HEIGHT - height));
      });
      onCleanup(() => cancelAnimationFrame(request));
    });
  }
}
