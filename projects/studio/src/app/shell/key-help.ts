import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { DEFAULT_KEYS, type Graph } from 'rxgraph';
import { Icon } from './icon';

/** The built-in keys, in fewer rows than there are commands. */
const KEYS = [
  ['Arrows', 'Go from block to block'],
  ['N, P, O', 'Next, previous and other connection'],
  ['G, E', 'Go to the group, collapse or expand it'],
  ['Enter, Space', 'Select, add to the selection'],
  ['F2, Esc', 'Into and out of a block’s controls'],
  ['R, double-click', 'Rename'],
  ['Shift + arrows', 'Move'],
  ['Alt + Shift + arrows', 'Resize'],
  ['C', 'Connect, then arrows and Enter'],
  ['Ctrl + A, C, X, V, D', 'Select all, copy, cut, paste, duplicate'],
  ['Ctrl + Z, Shift + Z', 'Undo, redo'],
  ['Ctrl + G, Shift + G', 'Group, ungroup'],
  ['+, −, 0', 'Zoom in, zoom out, fit'],
  ['Shift-drag', 'Select an area'],
  ['Alt-drag', 'Drag a copy'],
];

@Component({
  selector: 'studio-key-help',
  imports: [Icon],
  template: `
    <button class="button" popovertarget="keys" aria-label="Keys" title="Keys">
      <studio-icon name="keys" />
    </button>
    <dl id="keys" class="panel" popover (beforetoggle)="update()">
      @for (row of rows(); track $index) {
        <dt>{{ row[0] }}</dt>
        <dd>{{ row[1] }}</dd>
      }
    </dl>
  `,
  styles: `
    dl:popover-open {
      inset: 56px 12px auto auto;
      display: grid;
      grid-template-columns: auto auto;
      gap: 8px 20px;
      margin: 0;
      padding: 16px 18px;
      color: var(--text);
    }
    dt {
      font-weight: 550;
    }
    dd {
      margin: 0;
      color: var(--text-soft);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class KeyHelp {
  readonly graph = input.required<Graph>();

  protected readonly rows = signal(KEYS);

  /** Lists whatever commands have been added to the graph, after the built-in ones. */
  protected update(): void {
    const added = this.graph()
      .listCommands()
      .filter(({ name, keys }) => keys.length && !Object.hasOwn(DEFAULT_KEYS, name));
    const spelt = (key: string) => key.replace('Mod', 'Ctrl').replace(/\+(?=.)/g, ' + ');
    this.rows.set([...KEYS, ...added.map(({ keys, label }) => [keys.map(spelt).join(', '), label])]);
  }
}
