import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import type { Time } from '@internationalized/date';
import type { Block } from 'rxgraph';
import { RxgUiModule } from 'rxgraph-ui';
import { RxGraphModule } from 'rxgraph/angular';

@Component({
  selector: 'studio-controls',
  imports: [RxGraphModule, RxgUiModule],
  template: `
    <rxg-graph fit [blocks]="blocks" [settings]="{ scaleMax: 1.5 }">
      <ng-template rxgBlock>
        <form>
          <header>
            <rxg-avatar name="Data platform" variant="solid" />Nightly export
          </header>
          <rxg-select label="Table" searchable [items]="tables" [(value)]="table" />
          <rxg-select label="Formats" multiple [items]="formats" [(value)]="chosen" />
          <rxg-tags-input
            label="Tags"
            maxLength="16"
            [inputAttributes]="{ autocapitalize: 'off', spellcheck: 'false' }"
            [autocompleteItems]="['costly', 'nightly', 'pii']"
            [(value)]="tags"
          />
          <rxg-time-picker label="Start" [steps]="{ minute: 5 }" [(value)]="start" />
          <rxg-tokenized-input
            label="Only rows where"
            [fields]="[{ key: 'column' }, { key: 'is' }]"
            [suggest]="suggest"
            [(value)]="filters"
          />
        </form>
      </ng-template>
    </rxg-graph>
  `,
  styles: `
    form {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 10px;
      padding: 14px;
      border: 1px solid var(--line-strong);
      border-radius: 10px;
      background: var(--surface);
    }
    header {
      display: flex;
      align-items: center;
      gap: 10px;
      font-weight: 600;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class ControlsExample {
  protected readonly blocks: Block[] = [
    { id: 'export', x: 0, y: 0, width: 320, height: 400, autoSize: 'height' },
  ];
  protected readonly tables = Array.from({ length: 10_000 }, (_, i) => ({
    value: `t${i}`,
    label: `Table ${i}`,
    meta: `${i % 97} MB`,
  }));
  protected readonly formats = ['CSV', 'JSON', 'Parquet', 'Avro'].map((label) => ({
    value: label,
    label,
  }));
  // A view comes and goes with the camera, so the values live here.
  protected readonly table = signal<string | null>('t42');
  protected readonly chosen = signal<readonly string[]>(['CSV', 'JSON', 'Avro']);
  protected readonly tags = signal<readonly string[]>(['nightly']);
  protected readonly start = signal<Time | null>(null);
  protected readonly filters = signal<readonly { column: string; is: string }[]>([
    { column: 'region', is: 'north' },
  ]);
  protected readonly suggest = ({ key }: { key: string }) => ({
    items:
      key === 'column'
        ? ['region', 'status'].map((column) => ({ label: column, value: { column } }))
        : [],
  });
}
