import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, input, output, type TemplateRef } from '@angular/core';
import { RxgField } from './field';
import { RxgGlyph } from './glyph';

/** One value of several, with a remove button. That is no tab stop, since the control handles removal by keyboard. */
@Component({
  selector: 'rxg-chip',
  imports: [NgTemplateOutlet, RxgGlyph],
  template: `
    <ng-content />
    @if (removeLabel(); as label) {
      <button
        type="button"
        tabindex="-1"
        data-part="item-delete-trigger"
        [attr.data-scope]="scope"
        [attr.id]="removeId()"
        [attr.aria-label]="label"
        (mousedown)="$event.preventDefault()"
        (click)="$event.stopPropagation(); removed.emit()"
        (dblclick)="$event.stopPropagation()"
      >
        @if (removeTemplate(); as template) {
          <ng-container *ngTemplateOutlet="template; context: removeContext()" />
        } @else {
          <rxg-glyph name="cross" />
        }
      </button>
    }
  `,
  host: { 'data-part': 'item-preview', '[attr.data-scope]': 'scope' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgChip {
  /** The accessible name of the remove button. With `false` there is no button. */
  readonly removeLabel = input<string | false>(false);
  readonly removeId = input<string>();
  /** The content of the remove button. */
  readonly removeTemplate = input<TemplateRef<unknown>>();
  readonly removeContext = input<object>();
  readonly removed = output();

  protected readonly scope = inject(RxgField).scope;
}
