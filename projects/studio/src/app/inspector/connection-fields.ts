import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Connection, ConnectionStyle, Graph, StoredConnection } from 'rxgraph';
import { LineSelect } from './line-select';
import { sharedValue } from './shared-value';

const ENDS = [
  { end: 'source', title: 'Start' },
  { end: 'target', title: 'End' },
] as const;

/** With no marker named, `style.arrow` decides. */
function markerAt(end: 'source' | 'target', style: ConnectionStyle | undefined): string {
  const arrow = style?.arrow ?? 'target';
  return style?.[`${end}Marker`] ?? (arrow === end || arrow === 'both' ? 'arrow' : 'none');
}

/** The markers, end labels, dashes and animation of the selected connections. */
@Component({
  selector: 'studio-connection-fields',
  imports: [LineSelect],
  template: `
    @for (end of ends(); track end.title) {
      <studio-line-select
        [label]="end.title + ' marker'"
        [field]="end.markerField"
        [value]="end.marker"
        (picked)="setStyle(end.markerField, $event)"
      />
    }
    <div class="row">
      @for (end of ends(); track end.title) {
        <label>
          {{ end.title }} label
          <input
            #text
            class="field"
            [placeholder]="end.label === null ? 'Mixed' : ''"
            [value]="end.label ?? ''"
            (change)="setLabel(end.labelField, text.value)"
          />
        </label>
      }
    </div>
    <studio-line-select label="Dashes" field="dash" [value]="dash()" (picked)="setStyle('dash', $event)" />
    <label class="switch">
      <input
        #box
        type="checkbox"
        [checked]="animated()"
        [indeterminate]="animated() === null"
        (change)="setStyle('animated', box.checked || undefined)"
      />
      Animated
    </label>
  `,
  styleUrl: './fields.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConnectionFields {
  readonly graph = input.required<Graph>();
  readonly connections = input.required<readonly StoredConnection[]>();

  protected readonly ends = computed(() =>
    ENDS.map(({ end, title }) => ({
      title,
      markerField: `${end}Marker` as const,
      labelField: `${end}Label` as const,
      marker: sharedValue(this.connections(), ({ style }) => markerAt(end, style)),
      label: sharedValue(this.connections(), (connection) => connection[`${end}Label`] ?? ''),
    })),
  );
  protected readonly dash = computed(() =>
    sharedValue(this.connections(), ({ style, dashed }) => style?.dash ?? (dashed ? 'dashed' : 'solid')),
  );
  protected readonly animated = computed(() =>
    sharedValue(this.connections(), ({ style }) => style?.animated === true),
  );

  protected setStyle(field: keyof ConnectionStyle, value: string | true | undefined): void {
    this.update(({ style }) => ({ style: { ...style, [field]: value } }));
  }

  protected setLabel(field: 'sourceLabel' | 'targetLabel', text: string): void {
    this.update(() => ({ [field]: text.trim() || undefined }));
  }

  /** Reads each afresh, since a gesture may have moved its label since the input was set. */
  private update(fieldsOf: (connection: Connection) => Partial<Connection>): void {
    const { connections } = this.graph();
    connections.update(
      this.connections()
        .flatMap(({ id }) => connections.get(id) ?? [])
        .map((connection) => ({ ...fieldsOf(connection), id: connection.id })),
    );
  }
}
