import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { RxgGlyph } from './glyph';

/** A value among several, with a button that removes it. The keys do that through its control, so it is no tab stop. */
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
  /** With none it has no button. */
  readonly removeLabel = input<string | false>(false);
  readonly removed = output();
}
