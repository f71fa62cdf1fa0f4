import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Graph } from 'rxgraph';
import { map, scan, startWith } from 'rxjs';
import { fromGraph } from '../shell/from-graph';
import { Icon } from '../shell/icon';
import { ViewOptions } from './view-options';

/** Undo, redo and the view's switches, for the top bar. */
@Component({
  selector: 'studio-edit-bar',
  imports: [Icon],
  template: `
    <button
      class="button"
      aria-label="Undo"
      title="Undo"
      [attr.aria-disabled]="!canUndo()"
      (click)="graph().history.undo()"
    >
      <studio-icon name="undo" />
    </button>
    <button
      class="button"
      aria-label="Redo"
      title="Redo"
      [attr.aria-disabled]="!canRedo()"
      (click)="graph().history.redo()"
    >
      <studio-icon name="redo" />
    </button>
    <hr />
    @for (option of switches; track option.name) {
      <button
        class="button"
        [title]="option.name"
        [attr.aria-label]="option.name"
        [attr.aria-pressed]="option.on()"
        (click)="option.on.set(!option.on())"
      >
        <studio-icon [name]="option.icon" />
      </button>
    }
    @if (hidden(); as count) {
      <button class="button" (click)="graph().commands.show()">
        <studio-icon name="hide" />Show {{ count }} hidden
      </button>
    }
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 2px;
      padding-left: 8px;
      border-left: 1px solid var(--line);
    }
    hr {
      align-self: stretch;
      margin: 0 6px;
      border: 0;
      border-left: 1px solid var(--line);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditBar {
  readonly graph = input.required<Graph>();

  private readonly options = inject(ViewOptions);
  protected readonly switches = [
    { name: 'Snap to grid', icon: 'grid', on: this.options.snap },
    { name: 'Line jumps', icon: 'jump', on: this.options.lineJumps },
    { name: 'Rulers', icon: 'ruler', on: this.options.rulers },
    { name: 'Minimap', icon: 'map', on: this.options.minimap },
  ] as const;
  protected readonly canUndo = fromGraph(this.graph, ({ history }) => history.canUndo$);
  protected readonly canRedo = fromGraph(this.graph, ({ history }) => history.canRedo$);
  protected readonly hidden = fromGraph(this.graph, ({ changes$, blocks }) =>
    changes$.pipe(
      map((change) =>
        change.blocks.reduce((sum, { before, after }) => sum + +!!after?.hidden - +!!before?.hidden, 0),
      ),
      startWith(blocks.all().filter(({ hidden }) => hidden).length),
      scan((count, step) => count + step),
    ),
  );
}
