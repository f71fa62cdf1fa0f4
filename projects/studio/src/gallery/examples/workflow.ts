import { ChangeDetectionStrategy, Component, DestroyRef, inject } from '@angular/core';
import { Graph, splicing } from 'rxgraph';
import type { Anchor, Block, Connection, Id, StoredConnection } from 'rxgraph';
import { RxGraphModule } from 'rxgraph/angular';
import { makeRoom } from 'rxgraph/layout';
import { map, Subject, switchMap, takeWhile, timer } from 'rxjs';

type Meta = { kind: string; status?: string };
type Step = Block<Meta>;

/** The colour of each type of port. */
const TYPES: Record<string, string> = { ticket: '#7358e8', text: '#12a594' };
/** The colour and icon of each kind of step. */
const KINDS: Record<string, [string, string]> = {
  Webhook: ['#e8890c', 'M9 1.5 3 9h4.5L7 14.5 13 7H8.5z'],
  'Language model': ['#d6549a', 'M8 1q1 6 7 7-6 1-7 7-1-6-7-7 6-1 7-7'],
  Message: ['#3f78f5', 'M14 2 2 6.5l5 2.5 2.5 5zL7 9'],
  Script: ['#27a262', 'M5 4.5 1.5 8 5 11.5m6-7L14.5 8 11 11.5'],
};
const CARD = { is: 'card', width: 232, height: 68 };
const RUNNING = { animated: true, stroke: '#3f78f5', width: 2 };

function port(id: string, side: Anchor['side'], meta: string, label = meta): Anchor {
  const type = id === 'in' ? 'IN' : 'OUT';
  return { id, type, side, meta, label, style: { fill: TYPES[meta] } };
}
function step(name: string, kind: string, x: number, y: number, from = '', to = '') {
  const ports = [port('in', 'top', from), port('out', 'bottom', to)];
  const anchors = ports.filter(({ meta }) => meta);
  const style = { stroke: KINDS[kind][0] };
  return { ...CARD, id: name, name, x, y, anchors, style, meta: { kind } };
}
function link(sourceBlockId: Id, targetBlockId: Id, sourceAnchorId = 'out') {
  return { sourceBlockId, sourceAnchorId, targetBlockId, targetAnchorId: 'in' };
}

const blocks: Step[] = [
  step('New ticket', 'Webhook', 144, 0, '', 'ticket'),
  {
    ...{ id: 'Urgent?', name: 'Urgent?', x: 180, y: 156, width: 160, height: 96 },
    style: { shape: 'diamond', fill: '#7358e81f', stroke: '#7358e8', fontWeight: 600 },
    anchors: [
      port('in', 'top', 'ticket'),
      port('yes', 'left', 'ticket', 'yes'),
      port('no', 'right', 'ticket', 'no'),
    ],
  },
  step('Summarise', 'Language model', 0, 310, 'ticket', 'text'),
  step('Draft a reply', 'Language model', 288, 310, 'ticket', 'text'),
  step('Page on-call', 'Message', 0, 470, 'text'),
  step('Send email', 'Message', 288, 470, 'text'),
  step('Translate', 'Script', 144, 590, 'text', 'text'),
];
const connections = [
  link('New ticket', 'Urgent?'),
  link('Urgent?', 'Summarise', 'yes'),
  link('Urgent?', 'Draft a reply', 'no'),
  link('Summarise', 'Page on-call'),
  link('Draft a reply', 'Send email'),
];

@Component({
  selector: 'studio-workflow',
  imports: [RxGraphModule],
  template: `
    <rxg-graph fit [graph]="graph">
      <ng-template
        rxgBlock="card"
        [rxgBlockOf]="blocks"
        let-block
        let-selected="selected"
      >
        @let meta = block.meta!;
        <div class="tile" [class.selected]="selected" [attr.data-status]="meta.status">
          <svg viewBox="0 0 16 16" [style.color]="kinds[meta.kind][0]">
            <path [attr.d]="kinds[meta.kind][1]" />
          </svg>
          <p>
            <b data-rxg-name>{{ block.name }}</b> {{ meta.kind }}
          </p>
          <small>{{ meta.status ?? 'Ready' }}</small>
        </div>
        @for (port of block.anchors; track port.id) {
          <span class="anchor" [rxgAnchor]="port.id" [style.color]="port.style?.fill">
            <small>{{ port.label }}</small>
          </span>
        }
      </ng-template>
      <ng-template rxgConnectionLabel unlabelled let-line>
        <button class="panel" aria-label="Insert step" (click)="insert(line)">+</button>
      </ng-template>
      <button class="readout button primary" (click)="runs.next()">Run</button>
      <rxg-zoom-controls />
    </rxg-graph>
  `,
  styles: `
    .tile {
      box-shadow: var(--shadow);
    }
    [data-status='Running'] {
      --status: var(--accent);
      border-color: var(--accent);
    }
    [data-status='Done'] {
      --status: var(--good);
    }
    svg {
      flex: 0 0 36px;
      padding: 9px;
      border-radius: 9px;
      background: color-mix(in srgb, currentColor 15%, transparent);
      fill: none;
      stroke: currentColor;
      stroke-width: 1.4;
      stroke-linejoin: round;
    }
    p {
      flex: 1;
      overflow: hidden;
      color: var(--text-soft);
      font-size: 12px;
      white-space: nowrap;
    }
    b {
      display: block;
      overflow: hidden;
      color: var(--text);
      font-size: 14px;
      text-overflow: ellipsis;
    }
    small {
      color: var(--status, var(--text-soft));
      font-size: 11px;
    }
    .anchor {
      border: 0;
      background: currentColor;
      small {
        position: absolute;
        inset: 7px auto auto 14px;
      }
      &[data-side='top'] small {
        top: -15px;
      }
      &[data-rxg-connect='refused'] {
        background: var(--text-soft);
        opacity: 0.35;
      }
    }
    .panel {
      width: 22px;
      padding: 0;
      border-color: var(--line-strong);
      line-height: 20px;
      cursor: pointer;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Workflow {
  readonly blocks = blocks;
  readonly kinds = KINDS;
  readonly runs = new Subject<void>();
  readonly graph = new Graph<Meta>({
    blocks,
    connections,
    layers: [splicing(), makeRoom({ spacing: 92 })],
  });

  constructor() {
    this.graph.updateSettings({
      traceHtml: true,
      schematicScale: 0.15,
      canRename: ({ kind }) => kind === 'block',
      canResize: false,
      canEditWaypoints: false,
      connectionKind: 'step',
      canConnect: (line) =>
        line.sourceBlockId !== line.targetBlockId &&
        this.typeAt(line, 'source') === this.typeAt(line, 'target'),
    });
    // What a feed changes is no undo step.
    this.graph.feed(this.runs.pipe(switchMap((_, i) => this.run(i % 2 === 0))));
    inject(DestroyRef).onDestroy(() => this.graph.destroy());
  }

  typeAt(line: Connection, end: 'source' | 'target') {
    const anchors = this.graph.blocks.get(line[`${end}BlockId`])?.anchors;
    return String(anchors?.find(({ id }) => id === line[`${end}AnchorId`])?.meta);
  }

  insert(line: StoredConnection) {
    const { graph } = this;
    const [id, type] = [graph.createId('blocks'), this.typeAt(line, 'source')];
    const target = graph.blocks.get(line.targetBlockId) as Step;
    // In the target's place, which makeRoom then clears.
    const x = target.x + (target.width - CARD.width) / 2;
    graph.history.batch(() => {
      graph.blocks.add({ ...step('New step', 'Script', x, target.y, type, type), id });
      graph.connections.update({ id: line.id, targetBlockId: id });
      graph.connections.add(link(id, target.id));
    });
    graph.selection.select({ blocks: [id] });
    graph.focus.set({ kind: 'block', id });
    graph.runCommand('rename');
  }

  /** A pretend run, as patches. It goes one step further each second. */
  run(isUrgent: boolean) {
    const { blocks, connections } = this.graph;
    const statuses = new Map<Id | undefined, string>();
    const isDue = (line: Connection) =>
      statuses.has(line.sourceBlockId) &&
      !statuses.has(line.targetBlockId) &&
      line.sourceAnchorId !== (isUrgent ? 'no' : 'yes');
    const withStatus = ({ id, meta }: Step) =>
      meta ? { id, meta: { ...meta, status: statuses.get(id) } } : { id };
    return timer(0, 1000).pipe(
      map((second) => {
        const due = connections.all().filter(isDue);
        for (const id of statuses.keys()) statuses.set(id, 'Done');
        for (const line of due) statuses.set(line.targetBlockId, 'Running');
        if (second === 0) statuses.set('New ticket', 'Running');
        const update = connections.all().map((line) => {
          return { id: line.id, style: due.includes(line) ? RUNNING : undefined };
        });
        return {
          blocks: { update: blocks.all().map(withStatus) },
          connections: { update },
        };
      }),
      takeWhile(() => [...statuses.values()].includes('Running'), true),
    );
  }
}
