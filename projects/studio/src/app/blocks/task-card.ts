import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { Block } from 'rxgraph';
import { Icon } from '../shell/icon';
import { STATUS_COLOURS, type Task, TASK_KINDS, taskOf } from './task';

/** A task, zoomed in. */
@Component({
  selector: 'studio-task-card',
  imports: [Icon],
  template: `
    <div class="head">
      <span class="badge" [style.color]="kind().colour"><studio-icon [name]="task().kind" /></span>
      <strong data-rxg-name>{{ block().name }}</strong>
      <span class="kind">{{ kind().title }}</span>
    </div>
    <code>{{ task().detail }}</code>
    <div class="foot">
      <span class="status" [style.--dot]="statusColour()">{{ task().status }}</span>
      <label>
        Retries
        <input
          #retries
          type="number"
          min="0"
          max="9"
          [value]="task().retries"
          (change)="setRetries(retries)"
        />
      </label>
      <button
        class="button"
        aria-label="Mark as running"
        title="Mark as running"
        (click)="edited.emit({ status: 'running' })"
      >
        <studio-icon name="play" />
      </button>
    </div>
  `,
  styleUrls: ['./card.css', './task-card.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TaskCard {
  readonly block = input.required<Block>();
  readonly edited = output<Partial<Task>>();

  protected readonly task = computed(() => taskOf(this.block()));
  protected readonly kind = computed(() => TASK_KINDS[this.task().kind]);
  protected readonly statusColour = computed(() => STATUS_COLOURS[this.task().status]);

  protected setRetries(field: HTMLInputElement): void {
    if (field.value && field.reportValidity()) this.edited.emit({ retries: field.valueAsNumber });
    else field.valueAsNumber = this.task().retries;
  }
}
