import { Component, signal } from '@angular/core';
import type { Block, Graph } from 'rxgraph';
import { importGraph } from 'rxgraph/io';
import { layout } from 'rxgraph/layout';

@Component({
  selector: 'app-root',
  // eslint-disable-next-line @angular-eslint/prefer-standalone -- this is the app built on NgModules
  standalone: false,
  template: `
    <rxg-graph #view="rxgGraph" style="height: 400px" [blocks]="blocks">
      <ng-template rxgBlock="task" let-block>{{ block.name }}</ng-template>
    </rxg-graph>
    <rxg-tags-input label="Tags" [value]="['nightly']" />
    <button (click)="open(view.graph)">Open</button>
    <output>{{ status() }}</output>
  `,
})
export class App {
  readonly status = signal('');
  readonly blocks: Block[] = [
    { id: 'a', x: 40, y: 40, width: 160, height: 80, style: { fill: '#ff0000' } },
    { id: 'b', x: 340, y: 40, width: 160, height: 80, is: 'task', name: 'Load' },
  ];

  async open(graph: Graph): Promise<void> {
    const { blocks, connections } = await importGraph('digraph { a -> b -> c }', { fileName: 'flow.dot' });
    graph.setEntities({ blocks, connections });
    layout(graph, { algorithm: 'layered' }).subscribe({
      complete: () => this.status.set(`${graph.blocks.size} blocks laid out`),
    });
  }
}
