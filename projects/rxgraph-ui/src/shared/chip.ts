import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { RxgGlyph } from './glyph';

/** One value of several, with a remove button. That is no tab stop, since the control handles removal by keyboard. */
@Component({
  selector: 'rxg-chip',
  imports: [RxgGlyph],
  template: `
    <ng-content />
    @if (removeLabel(); as label) {
      <button
        type="button"
        tabindex="-1"
        data-part="item-delete-trigger"
        [attr.data-scope]="scope()"
        [attr.aria-label]="label"
        (mousedown)="$event.preventDefault()"
        (click)="$event.stopPropagation(); removed.emit()"
        (dblclick)="$event.stopPropagation()"
      >
        <rxg-glyph name="cross" />
      </button>
    }
  `,
  host: { 'data-part': 'item-preview', '[attr.data-scope]': 'scope()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgChip {
  readonly scope = input.required<string>();
  /** The accessible name of the remove button. With `false` there is no button. */
  readonly removeLabel = input<string | false>(false);
  readonly removed = output();
}
