import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Alignment, Graph } from 'rxgraph';
import { filter, map, merge } from 'rxjs';
import { IsolateTools } from '../explore/isolate-tools';
import { fromGraph } from '../shell/from-graph';
import { Icon, type IconName } from '../shell/icon';

interface Tool {
  readonly name: string;
  readonly icon: IconName;
  readonly action: () => unknown;
  readonly pressed?: boolean;
}

const ALIGNMENTS: readonly Alignment[] = ['left', 'center', 'right', 'top', 'middle', 'bottom'];
const KINDS = ['bezier', 'step', 'straight', 'routed'] as const;

/** The tools that suit what is selected, in sections. */
function toolsFor(graph: Graph): Tool[][] {
  const { commands, selection, highlight, settings } = graph;
  const [blocks, connections, groups] = [
    selection.blocks.ids.size,
    selection.connections.ids.size,
    selection.groups.ids.size,
  ];
  const boxes = blocks + groups;
  const when = (condition: unknown, ...tools: Tool[]) => (condition ? tools : []);
  const [first] = blocks === 1 ? selection.blocks.entities : [];
  const trace = (way: 'upstream' | 'downstream'): Tool => ({
    name: `Highlight ${way}`,
    icon: way,
    action: () => highlight[way]([...selection.blocks.ids]),
  });
  const isCollapsed = selection.groups.entities.every(({ collapsed }) => collapsed);

  return [
    when(
      boxes > 1,
      ...ALIGNMENTS.map((icon): Tool => ({
        name: `Align ${icon}`,
        icon,
        action: () => commands.align(icon),
      })),
    ),
    when(
      boxes > 2,
      ...(['horizontal', 'vertical'] as const).map((icon): Tool => ({
        name: `Distribute ${icon}ly`,
        icon,
        action: () => commands.distribute(icon),
      })),
    ),
    when(
      connections && !boxes,
      ...KINDS.map((kind): Tool => ({
        name: `Draw as ${kind}`,
        icon: kind,
        pressed: selection.connections.entities.every(
          (one) => (one.kind ?? settings.connectionKind) === kind,
        ),
        action: () => graph.connections.update(Array.from(selection.connections.ids, (id) => ({ id, kind }))),
      })),
    ),
    [
      ...when(boxes > 1, { name: 'Group', icon: 'group', action: () => commands.group('Group') }),
      ...when(groups || first?.group !== undefined, {
        name: groups ? 'Ungroup' : 'Take out of group',
        icon: 'ungroup',
        action: () => commands.ungroup(),
      }),
      ...when(groups, {
        name: isCollapsed ? 'Expand' : 'Collapse',
        icon: isCollapsed ? 'fit' : 'collapse',
        action: () => commands.toggleCollapse(),
      }),
    ],
    when(first, trace('upstream'), trace('downstream')),
    [
      ...when(boxes, { name: 'Duplicate', icon: 'duplicate', action: () => commands.duplicate() }),
      ...when(blocks, { name: 'Hide', icon: 'hide', action: () => commands.hide() }),
      { name: 'Delete', icon: 'trash', action: () => commands.delete() } satisfies Tool,
    ],
  ].filter((section) => section.length);
}

@Component({
  selector: 'studio-selection-bar',
  imports: [Icon, IsolateTools],
  template: `
    <studio-isolate-tools [graph]="graph()" />
    @for (section of sections(); track $index) {
      <div>
        @for (tool of section; track tool.icon) {
          <button
            class="button"
            [title]="tool.name"
            [attr.aria-label]="tool.name"
            [attr.aria-pressed]="tool.pressed"
            (click)="tool.action()"
          >
            <studio-icon [name]="tool.icon" />
          </button>
        }
      </div>
    }
  `,
  styles: `
    :host,
    div {
      display: flex;
    }
    :host {
      flex-wrap: wrap;
      max-width: calc(100vw - 24px);
      padding: 3px 0;
    }
    div,
    studio-isolate-tools {
      padding: 0 3px;
    }
    :not([hidden]) + div {
      border-left: 1px solid var(--line);
    }
  `,
  host: { class: 'panel', role: 'group', 'aria-label': 'Selection' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SelectionBar {
  readonly graph = input.required<Graph>();

  protected readonly sections = fromGraph(this.graph, (graph) => {
    const { blocks, connections, groups } = graph.selection;
    const settled$ = graph.changes$.pipe(filter(({ origin }) => origin !== 'gesture'));
    return merge(blocks.ids$, connections.ids$, groups.ids$, settled$, graph.gesturing$).pipe(
      map(() => toolsFor(graph)),
    );
  });
}
