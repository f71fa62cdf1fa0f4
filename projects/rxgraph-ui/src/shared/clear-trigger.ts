import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RxgField } from './field';
import { RxgGlyph } from './glyph';

/** The button that empties a control. */
@Component({
  selector: 'button[rxgClearTrigger]',
  imports: [RxgGlyph],
  template: '<ng-content><rxg-glyph name="cross" /></ng-content>',
  host: {
    type: 'button',
    'data-part': 'clear-trigger',
    '[attr.data-scope]': 'field.scope',
    '[attr.id]': 'field.ids()?.clearTrigger',
    '[attr.aria-label]': 'field.words().clear',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RxgClearTrigger {
  protected readonly field = inject<RxgField<unknown>>(RxgField);
}
