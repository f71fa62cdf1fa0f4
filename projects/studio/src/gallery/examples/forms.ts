import { ChangeDetectionStrategy, Component } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import {
  FormControl,
  FormRecord,
  ReactiveFormsModule,
  type ValidatorFn,
  Validators,
} from '@angular/forms';
import { RxGraphModule } from 'rxgraph/angular';

const required: ValidatorFn = (control) => Validators.required(control);

@Component({
  selector: 'studio-forms',
  imports: [RxGraphModule, ReactiveFormsModule],
  template: `
    <rxg-graph fit [blocks]="blocks" [connections]="connections" [formGroup]="form">
      <ng-template rxgBlock let-block let-selected="selected">
        <div class="tile" [class.selected]="selected">
          <b>{{ block.id }}</b>
          <input
            class="field"
            size="12"
            [attr.aria-label]="block.id"
            [formControlName]="block.id"
          />
        </div>
      </ng-template>
      <output class="readout">The form is {{ status() }}</output>
    </rxg-graph>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Forms {
  readonly blocks = ['Queue', 'Topic'].map((id, i) => ({
    id,
    x: 80 * i,
    y: 130 * i,
    width: 220,
    height: 64,
  }));
  readonly connections = [{ sourceBlockId: 'Queue', targetBlockId: 'Topic' }];
  // The controls live here, since a block's view is dropped when it leaves the screen.
  readonly form = new FormRecord({
    Queue: new FormControl('orders', required),
    Topic: new FormControl('', required),
  });
  readonly status = toSignal(this.form.statusChanges, {
    initialValue: this.form.status,
  });
}
