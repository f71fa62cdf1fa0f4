import { AngularApp } from '../page/angular-app';
import { ChangeDetectionStrategy, Component, inject, Injector, Input } from '@angular/core';
import {
  initializeModel,
  type Model,
  type ModelAdapter,
  NgDiagramComponent,
  type NgDiagramConfig,
  NgDiagramModelService,
  NgDiagramNodeTemplateMap,
  NgDiagramService,
  NgDiagramViewportService,
  type Node,
  provideNgDiagram,
} from 'ng-diagram';
import 'ng-diagram/styles.css';
import { layeredGraph, type Scene, sceneOf } from '../page/scene';
import { frameWhen, type View } from '../page/library-adapter';
import { registerAdapter } from '../page/rendering-benchmark';

@Component({
  template: '<div class="card" [style.background]="node.data.fill">{{ node.data.name }}</div>',
  styles: ':host { display: block; width: 100%; height: 100%; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Card {
  // eslint-disable-next-line @angular-eslint/prefer-signals -- Compiled in the page, where only decorators are seen.
  @Input() node!: Node<{ name: string; fill?: string }>;
}

@Component({
  imports: [NgDiagramComponent],
  providers: [provideNgDiagram()],
  template: '<ng-diagram [model]="model" [config]="config" [nodeTemplateMap]="templates" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Root {
  readonly injector = inject(Injector);
  readonly diagram = inject(NgDiagramService);
  readonly nodes = inject(NgDiagramModelService);
  readonly viewport = inject(NgDiagramViewportService);
  model: ModelAdapter | undefined;
  protected readonly templates = new NgDiagramNodeTemplateMap([['card', Card as never]]);
  protected readonly config: NgDiagramConfig = { virtualization: { enabled: true }, zoom: { min: 0.001 } };
}

const app = new AngularApp(Root);
const checked = (change: Promise<void>) => change.then(() => app.check());

/** Each node has its size, so none is measured. */
function prepare({ blocks, connections }: Scene): (host: HTMLElement, view: View) => Promise<void> {
  const model: Partial<Model> = {
    nodes: blocks.map(({ id, name, x, y, width, height }) => {
      return {
        id,
        type: 'card',
        position: { x, y },
        size: { width, height },
        autoSize: false,
        data: { name },
      };
    }),
    edges: connections.map(({ id, sourceBlockId: source, targetBlockId: target }) => {
      return { id, source, target, routing: 'bezier', data: {} };
    }),
  };
  return async (host, viewport) => {
    app.show(
      host,
      (root) => (root.model = initializeModel({ ...model, metadata: { viewport } }, root.injector)),
    );
    await frameWhen(() => app.root.diagram.isInitialized() && !!host.querySelector('.card'));
  };
}

registerAdapter({
  warmUp: async () => {
    await app.start();
    await prepare(sceneOf(layeredGraph(20)))(document.querySelector('#host') as HTMLElement, {
      x: 0,
      y: 0,
      scale: 1,
    });
  },
  prepare,
  setView: ({ x, y, scale }) => checked(app.root.viewport.setViewport(x, y, scale)),
  moveBlock: (id, x, y) => checked(app.root.nodes.updateNode(id, { position: { x, y } })),
  recolour: (blocks) => {
    const { nodes } = app.root;
    return checked(
      nodes.updateNodes(
        blocks.map(({ id, fill }) => ({ id, data: { ...nodes.getNodeById(id)?.data, fill } })),
      ),
    );
  },
  settle: () => frameWhen(() => true),
});
