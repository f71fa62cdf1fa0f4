import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Graph } from 'rxgraph';
import { RxgPaletteItem } from 'rxgraph/angular';
import { NEW_BLOCKS, NEW_SHAPES } from '../blocks/new-blocks';
import { Icon } from '../shell/icon';
import { Preview, shapePicture } from '../shell/preview';

@Component({
  selector: 'studio-palette',
  imports: [Icon, Preview, RxgPaletteItem],
  template: `
    @for (item of items; track item.title) {
      <button
        [rxgPaletteItem]="item.block"
        [rxgPaletteFor]="graph()"
        [attr.aria-label]="'Add ' + item.title"
        title="Drag in, or click to add"
      >
        <studio-icon [name]="item.icon" [style.color]="item.colour" />{{ item.title }}
      </button>
    }
    <hr />
    @for (item of shapes; track item.title) {
      <button
        [rxgPaletteItem]="item.block"
        [rxgPaletteFor]="graph()"
        [attr.aria-label]="'Add ' + item.title"
        title="Drag in, or click to add"
      >
        <studio-preview [picture]="item.picture" />{{ item.title }}
      </button>
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      gap: 2px;
      padding: 6px 5px;
      overflow: hidden auto;
      border-right: 1px solid var(--line);
    }
    button {
      display: grid;
      justify-items: center;
      gap: 5px;
      padding: 9px 4px 7px;
      border: 0;
      border-radius: 8px;
      background: none;
      color: var(--text-soft);
      font-size: 11px;
      cursor: grab;
      user-select: none;
    }
    button:hover {
      background: var(--surface-sunken);
      color: var(--text);
    }
    studio-icon,
    studio-preview {
      scale: 1.2;
    }
    hr {
      margin: 4px 6px;
      border: 0;
      border-top: 1px solid var(--line);
    }
  `,
  host: { role: 'group', 'aria-label': 'New blocks' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Palette {
  readonly graph = input.required<Graph>();
  protected readonly items = NEW_BLOCKS;
  protected readonly shapes = NEW_SHAPES.map((item) => ({
    ...item,
    picture: shapePicture(item.block.style.shape),
  }));
}
