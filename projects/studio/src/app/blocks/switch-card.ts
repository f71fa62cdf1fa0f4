import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { Anchor, Block, NewBlock } from 'rxgraph';
import { RxgAnchor } from 'rxgraph/angular';
import { Icon } from '../shell/icon';

const branch = (id: string): Anchor => ({ id, type: 'OUT', inline: true, maxConnections: 1 });

export function switchBlock(): NewBlock {
  const anchors = [{ id: 'in', type: 'IN', inline: true }, branch('case 1'), branch('otherwise')];
  return { is: 'switch', name: 'Switch', width: 168, height: 120, autoSize: 'height', anchors };
}

/** A block that grows with its cases, each of which has an anchor on its own row. */
@Component({
  selector: 'studio-switch-card',
  imports: [Icon, RxgAnchor],
  template: `
    <div class="row head">
      <span class="anchor in" rxgAnchor="in"></span>
      <studio-icon name="switch" />
      <strong data-rxg-name>{{ block().name }}</strong>
      <button class="button" aria-label="Add a case" title="Add a case" (click)="addCase()">
        <studio-icon name="plus" />
      </button>
    </div>
    @for (anchor of cases(); track anchor.id) {
      <div class="row">{{ anchor.id }}<span class="anchor out" [rxgAnchor]="anchor.id"></span></div>
    }
  `,
  styleUrls: ['./card.css', './switch-card.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SwitchCard {
  readonly block = input.required<Block>();
  readonly anchorsChange = output<readonly Anchor[]>();

  protected readonly cases = computed(() => this.block().anchors?.filter(({ type }) => type === 'OUT') ?? []);

  protected addCase(): void {
    const anchors = this.block().anchors ?? [];
    let number = 1;
    while (anchors.some(({ id }) => id === `case ${number}`)) number++;
    this.anchorsChange.emit(anchors.toSpliced(-1, 0, branch(`case ${number}`)));
  }
}
