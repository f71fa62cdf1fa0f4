import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** A bar over the graph. Its content, such as a button to cancel, follows the bar. */
@Component({
  selector: 'studio-progress-panel',
  template: `
    <div class="panel">
      <label>
        {{ label() }}
        <!-- With no value it shows only that work is going on. -->
        <progress [attr.value]="progress() || null"></progress>
      </label>
      <ng-content />
    </div>
  `,
  styles: `
    :host {
      position: absolute;
      top: 12px;
      left: 50%;
      translate: -50%;
    }
    div,
    label {
      display: flex;
      align-items: center;
      gap: 10px;
      white-space: nowrap;
    }
    div {
      padding: 4px;
    }
    label {
      padding: 6px 10px;
    }
    progress {
      accent-color: var(--accent);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProgressPanel {
  readonly label = input.required<string>();
  readonly progress = input.required<number>();
}
