import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { Block, Connection, GraphCore, Target } from 'rxgraph';
import { RxgGraph, RxgZoomControls } from 'rxgraph/angular';
import { colourBy, colourLegend, isolate, overview } from 'rxgraph/explore';

const TEAMS = ['Billing', 'Search', 'Shipping', 'Accounts', 'Catalogue', 'Support'];
const SIZE = 91;

/** A team's services lie in a spiral round its gateway. */
function servicesOf(team: string, t: number): Block<string>[] {
  return Array.from({ length: SIZE }, (_, i) => ({
    id: t * SIZE + i,
    name: `${team} ${i || 'gateway'}`,
    x: 2600 * Math.cos(t * 1.047) + 115 * Math.sqrt(i) * Math.cos(i * 2.4),
    y: 2600 * Math.sin(t * 1.047) + 115 * Math.sqrt(i) * Math.sin(i * 2.4),
    width: 140,
    height: 40,
    meta: team,
  }));
}

/** Each service calls nine more, and each gateway the next team's too. */
function callerOf(id: number): number {
  const i = id % SIZE;
  return i ? id - i + Math.floor((i - 1) / 9) : (id + SIZE) % (SIZE * TEAMS.length);
}

@Component({
  selector: 'studio-exploring',
  imports: [RxgGraph, RxgZoomControls],
  template: `
    <rxg-graph
      #view="rxgGraph"
      fit
      [blocks]="blocks"
      [connections]="connections"
      [layers]="layers"
      [settings]="{ readonly: true, connectionKind: 'straight' }"
      (graphDblclick)="isolate(view.graph, $event.detail.target)"
    >
      <rxg-zoom-controls />
    </rxg-graph>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Exploring {
  readonly blocks = TEAMS.flatMap(servicesOf);
  readonly connections: Connection[] = this.blocks.map((_, id) => ({
    sourceBlockId: callerOf(id),
    targetBlockId: id,
  }));
  readonly layers = [
    overview(),
    colourBy<string>(({ meta }) => meta, { title: 'Team' }),
    colourLegend(),
  ];

  isolate(graph: GraphCore, target: Target | undefined): void {
    if (target?.kind === 'block') isolate(graph, { around: [target.id] });
  }
}
