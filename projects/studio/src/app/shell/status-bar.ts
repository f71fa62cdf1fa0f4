import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Graph } from 'rxgraph';
import { map, merge } from 'rxjs';
import { FrameMeter } from './frame-meter';
import { fromGraph } from './from-graph';

const counted = (count: number, noun: string) =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function summaryOf({ blocks, connections, groups, selection }: Graph): string {
  const selected = selection.blocks.ids.size + selection.connections.ids.size + selection.groups.ids.size;
  const parts = [counted(blocks.size, 'block'), counted(connections.size, 'connection')];
  if (groups.size) parts.push(counted(groups.size, 'group'));
  if (selected) parts.push(`${selected.toLocaleString('en')} selected`);
  return parts.join(' · ');
}

@Component({
  selector: 'studio-status-bar',
  imports: [FrameMeter],
  template: `
    <span data-testid="summary">{{ summary() }}</span>
    <span class="hint">Wheel to zoom · drag to pan · Shift-drag to select · drop a file to open it</span>
    <ng-content />
    <span class="level" data-testid="level">{{ level() }}</span>
    <studio-frame-meter [graph]="graph()" />
  `,
  styles: `
    :host {
      display: flex;
      gap: 20px;
      padding: 6px 14px;
      border-top: 1px solid var(--line);
      color: var(--text-soft);
      font-size: 12px;
      font-variant-numeric: tabular-nums;
      white-space: nowrap;
    }
    .hint {
      flex: 1;
      overflow: hidden;
      text-align: center;
      text-overflow: ellipsis;
    }
    .level {
      text-transform: capitalize;
    }
    studio-frame-meter {
      min-width: 140px;
      text-align: right;
    }
    @media (width < 700px) {
      :host {
        flex-wrap: wrap;
        row-gap: 2px;
      }
      .hint,
      .level,
      studio-frame-meter {
        display: none;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StatusBar {
  readonly graph = input.required<Graph>();

  protected readonly level = fromGraph(this.graph, ({ camera }) => camera.level$);
  protected readonly summary = fromGraph(this.graph, (graph) => {
    const { blocks, connections, groups } = graph.selection;
    return merge(graph.changes$, blocks.ids$, connections.ids$, groups.ids$).pipe(
      map(() => summaryOf(graph)),
    );
  });
}
